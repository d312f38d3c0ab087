import type { Reference } from '../../analysis/facts.ts';
import { namesNear } from '../../analysis/suggest.ts';
import { isSlip } from '../../diagnostics/spelling.ts';
import type { Rule } from '../rule.ts';

function mayBeMissing({ field, holder }: Reference): boolean {
  // Where the schema requires the field, its absence is marked in the data.
  if (field?.schemaPaths && !field.isOptional) return false;
  return field?.isPatchy === true || (holder !== undefined && holder.kinds.size > 1);
}

/** A field that only some records or items have, where the tag runs for one that lacks it. */
export const missingField: Rule = {
  check: ({ analysis, evidence }) =>
    analysis.facts.flatMap(({ tag, block, references }) =>
      references.filter(mayBeMissing).flatMap((reference) => {
        const { node, name, holder } = reference;
        const places = node && evidence.trials.of(tag, block).missing.get(node.end - tag.start);
        if (!places) return [];
        const { open, close, isPlaceholder } = analysis.parsed.delimiters;
        const test = isPlaceholder ? '' : `, or test it with ${open}#${name}${close}`;
        const twin = (holder ? namesNear(name, holder) : []).find(
          (other) => other !== name && isSlip(other, name),
        );
        const remedy =
          twin === undefined
            ? `Add it, as null if it has no value${test}.`
            : `The data has "${twin}" too: is that a slip?`;
        return {
          code: 'missing-field',
          message: `"${name}" is missing from ${places}, so nothing is printed there. ${remedy}`,
          span: reference,
        };
      }),
    ),
};
