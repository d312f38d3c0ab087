import { ArgumentError } from '../context.ts';
import { memoize } from '../memoize.ts';
import type { Field } from './fields.ts';
import { parseLetterPattern } from './letter-pattern.ts';
import { isOraclePattern, parseOraclePattern } from './oracle-pattern.ts';

/** Turns an Oracle, Java or moment pattern into a function that writes a date. */
export const parseDatePattern = memoize((pattern: string): Field => {
  function literal(text: string): string {
    if (text === 'T' || !/[a-z]/i.test(text)) return text;
    throw new ArgumentError(
      `"${text}" means nothing in the date pattern "${pattern}". Write a pattern such as "DD MMMM YYYY", with other words in [brackets].`,
    );
  }

  const parts = isOraclePattern(pattern)
    ? parseOraclePattern(pattern.replace(/[[\]]/g, '"'), literal)
    : parseLetterPattern(pattern, literal);
  return (value, locale) =>
    parts.map((part) => (typeof part === 'string' ? part : part(value, locale))).join('');
});
