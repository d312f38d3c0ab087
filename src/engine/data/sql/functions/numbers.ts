import Big from 'big.js';
import { ArgumentError } from '../../../evaluate/context.ts';
import * as decimal from '../../../evaluate/decimal.ts';
import type { Numeric } from '../../../evaluate/decimal.ts';
import {
  asNumber,
  EXACT_DIGITS,
  inParts,
  PARTS,
  storeNumber,
  withoutNoise,
  type Present,
} from '../values.ts';
import { daysBetween, roundDate, shiftDate, truncateDate } from './dates.ts';
import { asWhole, strict, type SqlFunction } from './definition.ts';

const MOST_PLACES = 200;

function onNumbers(operate: (left: Numeric, right: Numeric) => Numeric): SqlFunction {
  return strict('number, number', 'number', ([left, right = 0]) =>
    storeNumber(operate(asNumber(left), asNumber(right))),
  );
}

/** `quickly` gives the result in parts of `scale`, which is exact while it has few digits. */
function onAmounts(
  operate: (left: Numeric, right: Numeric) => Numeric,
  quickly: (left: number, right: number) => number,
  scale: number,
): SqlFunction {
  return strict('number, number', 'number', ([left, right = 0]) => {
    const parts = quickly(inParts(left), inParts(right));
    return Math.abs(parts) < 10 ** EXACT_DIGITS
      ? parts / scale
      : storeNumber(operate(asNumber(left), asNumber(right)));
  });
}

function signOf(number: Numeric): number {
  return Math.sign(decimal.compareNumbers(number, 0));
}

function rounded(value: Present, places: number, mode: Big.RoundingMode): Present {
  const bounded = Math.max(-MOST_PLACES, Math.min(MOST_PLACES, places));
  const digits = decimal.toBig(asNumber(value)).round(bounded, mode).toFixed();
  return storeNumber(decimal.toNumeric(digits) ?? NaN);
}

function towards(direction: 1 | -1): SqlFunction {
  return strict('number', 'number', ([value]) =>
    rounded(value, 0, signOf(asNumber(value)) === direction ? Big.roundUp : Big.roundDown),
  );
}

function inDoubles(parameters: string, compute: (...args: number[]) => number): SqlFunction {
  return strict(parameters, 'number', (args) => {
    const result = compute(...args.map((value) => decimal.toDouble(asNumber(value ?? 0))));
    if (Number.isFinite(result)) return storeNumber(withoutNoise(result));
    throw new ArgumentError(`There is no result for ${args.join(' and ')}. Check the formula.`);
  });
}

const quotient = onNumbers((left, right) => {
  if (signOf(right) !== 0) return decimal.divide(left, right);
  throw new ArgumentError('This divides by zero. Write the divisor as nullif(divisor, 0).');
});

export const operators = {
  '+': onAmounts(decimal.add, (a, b) => a + b, PARTS),
  '-': onAmounts(decimal.subtract, (a, b) => a - b, PARTS),
  '*': onAmounts(decimal.multiply, (a, b) => a * b, PARTS * PARTS),
  '/': quotient,
  'date +': strict('date, days', 'date', ([date, days = 0]) => shiftDate(date, days, 1)),
  'date -': strict('date, days', 'date', ([date, days = 0]) => shiftDate(date, days, -1)),
  'date - date': strict('date, date', 'number', ([to, from = '']) => daysBetween(from, to)),
};

/** SQLite would sort digits after every number. */
export function extreme(sign: 1 | -1): (one: Present, other: Present) => Present {
  return (one, other) =>
    decimal.compareNumbers(asNumber(one), asNumber(other)) * sign < 0 ? other : one;
}

export const extremes = {
  MIN: strict('number, …', 'number', (args) => (args as Present[]).reduce(extreme(-1))),
  MAX: strict('number, …', 'number', (args) => (args as Present[]).reduce(extreme(1))),
};

/** SQLite's own running sum, less the noise that amounts of that size can leave. */
export const cleanSum = strict('sum, size', 'number', ([sum, size = 0]) =>
  Number(size) === 0 ? 0 : rounded(sum, 14 - Math.floor(Math.log10(Number(size))), Big.roundHalfUp),
);

export const numberFunctions: Record<string, SqlFunction> = {
  MOD: onNumbers((left, right) => (signOf(right) === 0 ? left : decimal.remainder(left, right))),
  ROUND: strict('number or date, places or unit?', 'first', ([value, unit], { types }) =>
    types[0] === 'date'
      ? roundDate(value, unit)
      : rounded(value, asWhole(unit ?? 0), Big.roundHalfUp),
  ),
  TRUNC: strict('number or date, places or unit?', 'first', ([value, unit], { types }) =>
    types[0] === 'date'
      ? truncateDate(value, unit)
      : rounded(value, asWhole(unit ?? 0), Big.roundDown),
  ),
  CEIL: towards(1),
  FLOOR: towards(-1),
  SIGN: strict('number', 'number', ([value]) => signOf(asNumber(value))),
  ABS: strict('number', 'number', ([value]) => {
    const number = asNumber(value);
    return storeNumber(decimal.multiply(number, signOf(number)));
  }),
  POWER: inDoubles('number, exponent', Math.pow),
  SQRT: inDoubles('number', Math.sqrt),
};
