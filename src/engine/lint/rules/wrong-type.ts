import { fitOf, type Demand } from '../../analysis/facts.ts';
import { describeShape } from '../../data/schema/describe.ts';
import { DATE_KINDS, isOnly, isTextKind } from '../../data/schema/shape.ts';
import type { Rule } from '../rule.ts';

function explain({ need, shape, by }: Demand): string | undefined {
  const got = describeShape(shape);
  const isText = [...shape.kinds.keys()].some(isTextKind);
  const other = 'Correct the data or the tag.';
  switch (need) {
    case 'operand':
    case 'number': {
      if (isOnly(shape, 'list') && need === 'operand')
        return `"${by}" needs a number, but this is a list. For the number of its items, add .length.`;
      if (isOnly(shape, ...DATE_KINDS) && by === 'format')
        return `"format" is for numbers, and this is a date. Use formatDate.`;
      const who = /^[-+*/%]$/.test(by) ? 'Arithmetic' : `"${by}"`;
      return `${who} needs a number, but this is ${got}. ${isText ? 'Give it as 1234.5, with no grouping or sign of currency.' : other}`;
    }
    case 'ordered':
      return `"${by}" can't compare ${got}. Name one of its values.`;
    case 'indexed':
      return `[${by}] picks an item of a list, but this is ${got}. Remove it.`;
    case 'date':
      return `"${by}" needs a date, but this is ${got}. Give it as 2025-03-09 or 2025-03-09T14:30.`;
    case 'list':
      return `"${by}" needs a list, but this is ${got}. Name a list before the "|".`;
    case 'printable':
    case 'condition':
      return undefined;
    default:
      return `${by}() doesn't work on ${got}. ${other}`;
  }
}

/** An operator, filter or method that can't work on any value that it will get. */
export const wrongType: Rule = {
  check: ({ analysis }) =>
    analysis.facts.flatMap(({ demands, joinedNumbers }) => [
      ...demands.flatMap((demand) => {
        const message = fitOf(demand) === 'never' && explain(demand);
        return message ? { code: 'wrong-type' as const, message, span: demand.span } : [];
      }),
      ...joinedNumbers.map(({ text, operand }) => ({
        code: 'wrong-type' as const,
        message: isOnly(text, 'number-text')
          ? `This is ${describeShape(text)}, so "+" joins the digits and doesn't add. Give it without quotes in the data, or multiply it by 1.`
          : `"+" can't add to a date, and only joins the texts. Give the other date in the data.`,
        span: operand,
      })),
    ]),
};
