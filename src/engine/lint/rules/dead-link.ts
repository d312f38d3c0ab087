import { shorten } from '../../diagnostics/finding.ts';
import type { Tag } from '../../syntax/tag.ts';
import { linkTag, targetTag } from '../../tags/internal-link.ts';
import type { Rule } from '../rule.ts';

/** Absent where the data decides. */
function fixedIdOf({ id, expression }: Tag): string | undefined {
  const source = id ?? expression;
  if (source?.kind === 'number') return source.digits;
  return source?.kind === 'literal' ? String(source.value) : undefined;
}

export const deadLink: Rule = {
  check({ analysis, included }) {
    const targetIds = [...analysis.facts, ...included]
      .filter(({ tag }) => tag.definition === targetTag)
      .map(({ tag }) => fixedIdOf(tag));
    const mayArrive = (id: string | undefined): boolean =>
      targetIds.some((target) => target === undefined || id === undefined || target === id);
    return analysis.facts
      .filter(({ tag }) => tag.definition === linkTag && !tag.problem && !mayArrive(fixedIdOf(tag)))
      .map(({ tag }) => ({
        code: 'dead-link',
        message: `${shorten(tag.text)} leads nowhere. Add a target tag with the same id where it should lead.`,
        span: tag,
      }));
  },
};
