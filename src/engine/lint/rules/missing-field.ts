import type { Reference } from '../../analysis/facts.ts';
import type { Rule } from '../rule.ts';

function mayBeMissing({ field, holder }: Reference): boolean {
  return field?.isPatchy === true || (holder !== undefined && holder.kinds.size > 1);
}

/** A field that only some records or items have, where the tag runs for one that lacks it. */
export const missingField: Rule = {
  check: ({ analysis, evidence }) =>
    analysis.facts.flatMap(({ tag, block, references }) =>
      references.filter(mayBeMissing).flatMap((reference) => {
        const { node, name } = reference;
        const places = node && evidence.trials.of(tag, block).missing.get(node.end - tag.start);
        if (!places) return [];
        const { open, close } = analysis.parsed.delimiters;
        return {
          code: 'missing-field',
          message: `"${name}" is missing from ${places}, so nothing is printed there. Add it, as null if it has no value, or test it with ${open}#${name}${close}.`,
          span: reference,
        };
      }),
    ),
};
