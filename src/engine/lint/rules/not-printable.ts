import { fitOf, type Demand } from '../../analysis/facts.ts';
import { spellPath } from '../../analysis/respell.ts';
import { describeShape } from '../../data/schema/describe.ts';
import { isOnly, TEXT_KINDS } from '../../data/schema/shape.ts';
import { replaceWith, shorten, toReview } from '../../diagnostics/finding.ts';
import type { Tag } from '../../syntax/tag.ts';
import type { Rule, RuleFinding } from '../rule.ts';

function report({ shape, span, by }: Demand, { text, expression, subject }: Tag): RuleFinding {
  const code = 'not-printable';
  if (by)
    return {
      code,
      span,
      message: `Text can't be joined with ${describeShape(shape)}. Name one of its values.`,
    };
  const start = `${shorten(text)} is ${describeShape(shape)}, which can't be printed.`;
  if (!shape.kinds.has('list')) {
    const [field] = shape.fields.keys();
    const example =
      field === undefined
        ? ''
        : `, as in ${shorten(`${subject}.${spellPath([field])}`.replace('.this[', '['))}`;
    return { code, span, message: `${start} Name one of its fields${example}.` };
  }
  const isJoinable = shape.item && isOnly(shape.item, ...TEXT_KINDS, 'number');
  const isPath = expression?.kind === 'name' || expression?.kind === 'member';
  if (!isJoinable || !isPath) return { code, span, message: `${start} Loop over it.` };
  const fix = replaceWith(
    'Join the items with commas',
    { start: expression.end, end: expression.end },
    '.join(", ")',
  );
  return {
    code,
    span,
    message: `${start} Loop over it, or use join(", ").`,
    fixes: [toReview(fix)],
  };
}

export const notPrintable: Rule = {
  check: ({ analysis }) =>
    analysis.facts.flatMap(({ tag, demands }) =>
      demands
        .filter((demand) => demand.need === 'printable' && fitOf(demand) === 'never')
        .map((demand) => report(demand, tag)),
    ),
};
