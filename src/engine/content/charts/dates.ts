import { parseDateTime } from '../../evaluate/dates/date-time.ts';
import { toDouble, toNumeric } from '../../evaluate/decimal.ts';
import type { TimeUnit } from './model.ts';

/** What a number stands for on a scale of time: seconds since 1970, or a spreadsheet's day. */
export type DateNumbers = 'unix' | 'serial';

export const TIME_UNITS: readonly TimeUnit[] = ['days', 'months', 'years'];

const MILLISECONDS_PER_DAY = 86_400_000;
const DAY_OF_1970 = 25_569;
/** 31 December 9999. */
const LAST_DAY = 2_958_465;
/** Spreadsheets count a 29 February 1900, which there never was. */
const FALSE_LEAP_DAY = 60;
/** As seconds, this would lie beyond the year 5000. */
const LEAST_MILLISECONDS = 1e11;

function dayOfInstant(milliseconds: number): number {
  const day = milliseconds / MILLISECONDS_PER_DAY + DAY_OF_1970;
  return day < FALSE_LEAP_DAY + 1 ? day - 1 : day;
}

function uncheckedDay(value: unknown, numbers: DateNumbers): number | undefined {
  const numeric = toNumeric(value);
  if (numeric === undefined) {
    const date = typeof value === 'string' ? parseDateTime(value) : undefined;
    return date && dayOfInstant(date.clock.getTime());
  }
  const number = toDouble(numeric);
  if (numbers === 'serial') return number;
  return dayOfInstant(Math.abs(number) < LEAST_MILLISECONDS ? number * 1000 : number);
}

/** A spreadsheet's day number for a date or a number, if it has one. */
export function toDay(value: unknown, numbers: DateNumbers): number | undefined {
  const day = uncheckedDay(value, numbers);
  return day !== undefined && day >= 0 && day < LAST_DAY + 1 ? day : undefined;
}

/** The longest unit that keeps the days apart, but none longer than that between labels. */
export function baseUnitOf(days: readonly number[], labelUnit: TimeUnit = 'years'): TimeUnit {
  const sorted = days.toSorted((a, b) => a - b);
  const gaps = sorted.slice(1).map((day, index) => day - (sorted[index] ?? 0));
  const areApart = (least: number): boolean => gaps.length > 0 && gaps.every((gap) => gap >= least);
  if (labelUnit === 'years' && areApart(365)) return 'years';
  return labelUnit !== 'days' && areApart(28) ? 'months' : 'days';
}

export function usualDateCode(days: readonly number[], labelUnit?: TimeUnit): string {
  return (labelUnit ?? baseUnitOf(days)) === 'days' ? 'd mmm yy' : 'mm/yy';
}
