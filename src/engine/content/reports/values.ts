import { inTimeZone, parseDateTime, type DateTime } from '../../evaluate/dates/date-time.ts';
import { isNumeric, toNumeric, type Numeric } from '../../evaluate/decimal.ts';
import type { Value } from './model.ts';

const LEADING_SIGN_OF_CODE = /^\s*(0\d|\+)/;

/** Text counts if it spells a number and doesn't start as a postcode or a phone number does. */
export function asNumber(value: Value): Numeric | undefined {
  if (typeof value !== 'string') return isNumeric(value) ? value : undefined;
  return LEADING_SIGN_OF_CODE.test(value) ? undefined : toNumeric(value);
}

export function asDate(value: unknown, timeZone?: string): DateTime | undefined {
  const date = typeof value === 'string' ? parseDateTime(value) : undefined;
  return date && timeZone ? inTimeZone(date, timeZone) : date;
}

/** Works each different value out once. A column of a long report has few. */
export function remembering<T>(compute: (value: Value) => T): (value: Value) => T {
  const results = new Map<Value, T>();
  return (value) => {
    const known = results.get(value);
    if (known !== undefined) return known;
    const result = compute(value);
    results.set(value, result);
    return result;
  };
}
