/**
 * How values are held in SQLite. Empty text is null. A date is ISO text, with no time at midnight, so that
 * dates sort as texts. A number that a double can't hold exactly is the text of its digits.
 */
import Big from 'big.js';
import { ArgumentError } from '../../evaluate/context.ts';
import { parseDateTime, type DateTime } from '../../evaluate/dates/date-time.ts';
import { offset } from '../../evaluate/dates/fields.ts';
import { Decimal, printNumber, toNumeric, type Numeric } from '../../evaluate/decimal.ts';
import { describe } from '../../evaluate/values.ts';

export type Present = string | number;
export type Value = Present | null;

/** `unknown` is that of null, of a mixture, and of a column of a table that isn't there. */
export type ValueType = 'text' | 'number' | 'date' | 'list' | 'unknown';

export const EXACT_DIGITS = 15;
const SHORT_YEAR = /^(\d\d?[- ][a-z]{3}[- ])(\d\d)(?![\d:])/i;

/** Ordinary amounts are whole numbers of these parts, and so need no decimal arithmetic. */
export const PARTS = 10_000;

/** An ordinary amount as a whole number of `PARTS`. Any other value gives NaN. */
export function inParts(value: Present): number {
  if (typeof value !== 'number' || Math.abs(value) >= 1e10) return NaN;
  const parts = Math.round(value * PARTS);
  return parts / PARTS === value ? parts : NaN;
}

/** Drops what a quotient has beyond the digits that a double is sure of. */
export function withoutNoise(number: number): number {
  const isClean = Number.isInteger(number) || !Number.isNaN(inParts(number));
  return isClean ? number : Number(number.toPrecision(EXACT_DIGITS));
}

/** A rounded number is known by its spare digits. One that has none by chance gets them. */
function storeRounded({ big }: Decimal): number {
  const number = big.toNumber();
  if (!Number.isFinite(number) || Number.isInteger(number) || withoutNoise(number) !== number)
    return number;
  // With far fewer digits, it is a rounding undone, as in 1 / 3 * 1.5.
  return new Big(number).c.length < EXACT_DIGITS - 2 ? number : number * (1 + Number.EPSILON);
}

export function storeNumber(number: Numeric): Present {
  if (typeof number !== 'number')
    return number.isExact ? printNumber(number) : storeRounded(number);
  if (Number.isNaN(number)) throw new ArgumentError('The number is too large. Check the formula.');
  return Math.abs(number) < 10 ** EXACT_DIGITS ? number : printNumber(number);
}

export function asNumber(value: Present): Numeric {
  if (typeof value === 'number' && Number.isFinite(value))
    return withoutNoise(value) === value ? value : new Decimal(new Big(value), false);
  const number = toNumeric(value);
  if (number !== undefined) return number;
  throw new ArgumentError(
    `A number is needed here, but this is ${describe(value)}. Write it like 1234.5, or read it with to_number and a mask.`,
  );
}

export function asText(value: Present): string {
  return typeof value === 'string' ? value : printNumber(withoutNoise(value));
}

/** ISO, or Oracle's usual DD-MON-RR, in which two digits are a year from 1950 to 2049. */
export function dateIn(text: string): DateTime | undefined {
  const withCentury = (_all: string, start: string, year: string): string =>
    `${start}${Number(year) < 50 ? 20 : 19}${year}`;
  return parseDateTime(text) ?? parseDateTime(text.trim().replace(SHORT_YEAR, withCentury));
}

export function asDate(value: Present): DateTime {
  const date = typeof value === 'string' ? dateIn(value) : undefined;
  if (date) return date;
  throw new ArgumentError(
    `A date is needed here, but this is ${describe(value)}. Write it like 2027-03-09, or read it with to_date and a mask.`,
  );
}

export function storeDate(date: DateTime): string {
  const year = date.clock.getUTCFullYear();
  if (!(year >= 1 && year <= 9999))
    throw new ArgumentError('The date lies outside the years 1 to 9999. Check the formula.');
  const text = date.clock.toISOString().replace(/(\.000)?Z$/, '');
  return date.offset === undefined
    ? text.replace(/T00:00:00$/, '')
    : text + offset(':', 'Z')(date, 'en-US');
}
