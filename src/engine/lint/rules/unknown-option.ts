import { occurrencesOf } from '../../analysis/data-places.ts';
import { spanOfNode } from '../../data/json-document.ts';
import { sampleOf } from '../../data/schema/shape.ts';
import { shorten } from '../../diagnostics/finding.ts';
import type { Rule } from '../rule.ts';
import { usageOf } from '../usage.ts';

/** A key that no tag reads, and that is nearly the name of an option. */
export const unknownOption: Rule = {
  source: 'data',
  check(context) {
    const { data, shape, trials } = context.evidence;
    if (!data) return [];
    return usageOf(context).misspeltOptions.flatMap(({ field, meant, of }) =>
      trials.remember(
        JSON.stringify(['unknown-option', field.id, meant, of.facts.tag.text]),
        () => {
          const keys = occurrencesOf(data, sampleOf(shape), field).map(({ key }) =>
            spanOfNode(key),
          );
          const edits = keys.map((span) => ({ ...span, text: JSON.stringify(meant) }));
          const message = `"${field.name}" is not an option of ${shorten(of.facts.tag.text)}. Did you mean "${meant}"?`;
          const span = data.json.keySpan(field.dataPath ?? []);
          return [
            {
              code: 'unknown-option',
              message,
              span,
              fixes: [{ title: `Change to ${meant}`, edits }],
            },
          ];
        },
      ),
    );
  },
};
