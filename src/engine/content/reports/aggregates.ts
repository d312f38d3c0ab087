import {
  add,
  compareNumbers,
  divide,
  multiply,
  toNumeric,
  type Numeric,
} from '../../evaluate/decimal.ts';
import { describe } from '../../evaluate/values.ts';
import type { Aggregate, AggregateFunction, Value } from './model.ts';
import { ranksOf } from './ordering.ts';
import type { Field } from './rows.ts';

const PARTS = 10_000;
/** A double holds any 15 digits. */
const MOST_PARTS = 1e15;

export function isCount(name: AggregateFunction): boolean {
  return name === 'count' || name === 'countDistinct';
}

export function needsNumbers(name: AggregateFunction): boolean {
  return name === 'sum' || name === 'avg' || name === 'median';
}

/** A total that left a value out would look right and be wrong, so it refuses. */
function numbersOf({ values, placeOf }: Field, rows: number[]): Numeric[] {
  return rows.map(
    (row) =>
      toNumeric(values[row]) ??
      placeOf(row).refuse(
        `is ${describe(values[row])}, but the report calculates with this column. Give a number such as 1234.5, or null.`,
      ),
  );
}

/** Most amounts are a whole number of ten-thousandths, and those add up exactly without decimal arithmetic. */
function sum(numbers: Numeric[]): Numeric {
  let parts = 0;
  let rest: Numeric = 0;
  for (const number of numbers) {
    const own = typeof number === 'number' ? Math.round(number * PARTS) : NaN;
    if (own / PARTS === number && Math.abs(own) + Math.abs(parts) < MOST_PARTS) parts += own;
    else rest = add(rest, number);
  }
  return add(rest, multiply(parts, 1 / PARTS));
}

function average(numbers: Numeric[]): Numeric {
  return divide(sum(numbers), numbers.length);
}

function median(numbers: Numeric[]): Numeric {
  const half = numbers.length / 2;
  return average(numbers.toSorted(compareNumbers).slice(Math.ceil(half) - 1, Math.floor(half) + 1));
}

/** As in SQL, nulls are left out, and all but a count of nothing is nothing. */
export function aggregate(of: Aggregate, rows: number[], locale: string): Value {
  const field = of.column?.field;
  if (!field) return rows.length;
  const given = rows.filter((row) => field.values[row] !== undefined);
  if (of.function === 'count') return given.length;
  if (given.length === 0) return isCount(of.function) ? 0 : undefined;
  if (of.function === 'sum') return sum(numbersOf(field, given));
  if (of.function === 'avg') return average(numbersOf(field, given));
  if (of.function === 'median') return median(numbersOf(field, given));

  const values = given.map((row) => field.values[row]);
  const ranks = ranksOf(values, locale, { direction: of.function === 'max' ? 'desc' : 'asc' });
  return of.function === 'countDistinct' ? new Set(ranks).size : values[ranks.indexOf(0)];
}
