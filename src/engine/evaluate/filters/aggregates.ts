import type { CallContext } from '../context.ts';
import { add, compareNumbers, divide, toNumeric, type Numeric } from '../decimal.ts';
import { describe, isNothing, textOf } from '../values.ts';
import { itemsOf, readKeys, type Filter } from './filter.ts';

/** The values to aggregate. Empty ones are skipped unless the arguments say to count them. */
function valuesOf(
  input: unknown,
  [key, countsNulls, standIn = 0]: unknown[],
  context: CallContext,
): unknown[] {
  const keepsNulls = ['true', '1'].includes(textOf(countsNulls) ?? '');
  const isEmpty = (value: unknown): boolean => isNothing(value) || value === '';
  const values = readKeys(itemsOf(input, context) ?? [], key, context);
  if (keepsNulls) return values.map((value) => (isEmpty(value) ? standIn : value));
  return values.filter((value) => !isEmpty(value));
}

function numbersAmong(values: unknown[], context: CallContext): Numeric[] {
  return values.flatMap((value) => {
    const number = toNumeric(value);
    if (number === undefined) {
      context.report(
        'wrong-type',
        `The list holds ${describe(value)} where a number belongs, so it is left out. Correct the data.`,
      );
    }
    return number ?? [];
  });
}

function sum(numbers: Numeric[]): Numeric {
  return numbers.reduce((total, number) => add(total, number), 0);
}

function average(numbers: Numeric[]): Numeric | undefined {
  return numbers.length === 0 ? undefined : divide(sum(numbers), numbers.length);
}

/** Of numbers; or of texts if none is a number, which finds the first or last ISO date. */
function extreme(values: unknown[], sign: 1 | -1, context: CallContext): unknown {
  if (values.every((value) => typeof value === 'string' && toNumeric(value) === undefined)) {
    return values.toSorted().at(sign === 1 ? -1 : 0);
  }
  return numbersAmong(values, context).reduce<Numeric | undefined>(
    (best, number) =>
      best === undefined || sign * compareNumbers(number, best) > 0 ? number : best,
    undefined,
  );
}

function aggregate(
  name: string,
  help: string,
  gives: 'number' | 'key',
  reduce: (values: unknown[], context: CallContext) => unknown,
): Filter {
  return {
    example: `items|${name}:"price"`,
    help,
    takes: 'list',
    gives,
    parameters: [
      { kind: 'key', needsNumbers: gives === 'number' },
      { kind: 'value' },
      { kind: 'value' },
    ],
    required: 0,
    apply: (input, args, context) => reduce(valuesOf(input, args, context), context),
  };
}

export const sumFilter = aggregate(
  'sum',
  'The total of a key over all items.',
  'number',
  (values, context) => sum(numbersAmong(values, context)),
);
export const avgFilter = aggregate(
  'avg',
  'The average of a key over the items that have a value.',
  'number',
  (values, context) => average(numbersAmong(values, context)),
);
export const minFilter = aggregate(
  'min',
  'The least value of a key, or the first date.',
  'key',
  (values, context) => extreme(values, -1, context),
);
export const maxFilter = aggregate(
  'max',
  'The greatest value of a key, or the last date.',
  'key',
  (values, context) => extreme(values, 1, context),
);
