import type { Comparison } from '../../analysis/facts.ts';
import { withClosingTag } from '../../analysis/respell.ts';
import { describeChoices, describeShape } from '../../data/schema/describe.ts';
import { isOnly, TEXT_KINDS } from '../../data/schema/shape.ts';
import { asGuess, shorten } from '../../diagnostics/finding.ts';
import { closestName } from '../../diagnostics/spelling.ts';
import { isNumericText } from '../../evaluate/decimal.ts';
import { comparisons } from '../../evaluate/operators.ts';
import type { Rule } from '../rule.ts';

function explain({
  shape,
  value,
  isStrict,
  isConverted,
}: Comparison): { message: string; meant?: string } | undefined {
  const typed = shorten(JSON.stringify(value));
  const isEqual = comparisons.get(isStrict ? '===' : '==');
  const { choices } = shape;
  // Comparing with an empty text is how a template asks whether there is a value at all.
  if (
    choices &&
    value !== '' &&
    !choices.some(
      (choice) => isEqual?.(choice, value) === true || (!isStrict && String(choice) === value),
    )
  ) {
    const texts = choices.filter((choice) => typeof choice === 'string');
    const meant = closestName(String(value), texts);
    const remedy = meant === undefined ? 'Compare with one of those.' : `Did you mean "${meant}"?`;
    return {
      message: `This is never ${typed}: the schema allows ${describeChoices(choices)}. ${remedy}`,
      meant,
    };
  }
  const isOtherType =
    typeof value === 'string'
      ? isOnly(shape, 'number', 'boolean')
      : isOnly(shape, ...TEXT_KINDS) && !isOnly(shape, 'empty-text');
  const isWord = typeof value === 'string' && value !== '' && !isNumericText(value);
  if (!isOtherType || !(isStrict || (isWord && !isConverted))) return undefined;
  let remedy = typeof value === 'string' ? 'Leave the quotes out.' : 'Put it in quotes.';
  if (isWord && !/^(true|false)$/.test(value)) remedy = 'Correct the data or the tag.';
  return {
    message: `This compares ${describeShape(shape)} with ${typed}, so the two are never equal. ${remedy}`,
  };
}

/** A comparison with a value outside the field's `enum`, or a strict one with a value of another type. */
export const neverEqual: Rule = {
  check: ({ analysis }) =>
    analysis.facts.flatMap((facts) =>
      facts.comparisons.flatMap((comparison) => {
        const { message, meant } = explain(comparison) ?? {};
        if (!message) return [];
        const { start, end } = comparison.span;
        const text = JSON.stringify(meant ?? '');
        const edits = withClosingTag(
          [{ start, end, text }],
          facts.tag,
          analysis.blocks.openedBy(facts.tag)?.close,
        );
        const fixes =
          meant === undefined
            ? []
            : [asGuess({ title: `Change to ${text}`, edits }, String(comparison.value), meant)];
        return { code: 'never-equal', message, span: { start, end }, fixes };
      }),
    ),
};
