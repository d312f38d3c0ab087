import type { Reference } from '../../analysis/facts.ts';
import { withClosingTag } from '../../analysis/respell.ts';
import type { Rule } from '../rule.ts';

function mayFallThrough({ field, holder, holders, name, form }: Reference): boolean {
  const isElsewhere = holders.some((other) => other !== holder && other.fields.has(name));
  return form === 'name' && field?.isPatchy === true && isElsewhere;
}

/** Looking a name up in outer scopes is meant for names that no item has. */
export const outerValue: Rule = {
  check: ({ analysis, evidence }) =>
    analysis.facts.flatMap(({ tag, block, references }) =>
      references.filter(mayFallThrough).flatMap(({ node, name, start, end }) => {
        const items = node && evidence.trials.of(tag, block).borrowing.get(node.end - tag.start);
        if (!items) return [];
        const edits = withClosingTag(
          [{ start, end, text: `this.${name}` }],
          tag,
          analysis.blocks.openedBy(tag)?.close,
        );
        return {
          code: 'outer-value',
          message: `"${name}" is missing from ${items}, so the one from outside the loop is used there. Write this.${name} for the item's own, or ../${name} for the outer one.`,
          span: { start, end },
          fixes: [{ title: `Change to this.${name}`, edits, needsReview: true }],
        };
      }),
    ),
};
