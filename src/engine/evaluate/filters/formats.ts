import { ArgumentError } from '../context.ts';
import { inTimeZone, isLocale, isTimeZone, parseDateTime } from '../dates/date-time.ts';
import { parseDatePattern } from '../dates/pattern.ts';
import { toNumeric } from '../decimal.ts';
import {
  applyNumberMask,
  localeSymbols,
  parseNumberMask,
  type NumberSymbols,
} from '../number-mask.ts';
import { describe, isNothing, textOf } from '../values.ts';
import type { Filter } from './filter.ts';

/** Those that AOP lists. */
const MASKS = [
  'FML999G999G999G999G990D00',
  'FML999G999G999G999G990',
  '999G999G999G999G990D00',
  '999G999G999G999G990D0000',
  '999G999G999G999G999G999G990',
  '999G999G999G999G990D00MI',
  'S999G999G999G999G990D00',
  '999G999G999G999G990D00PR',
  'FML999G999G999G999G990PR',
];

const DATE_PATTERNS = [
  'D MMMM YYYY',
  'MMMM D, YYYY',
  'dddd, MMMM D',
  'DD/MM/YYYY',
  'MM/DD/YYYY',
  'DD.MM.YYYY',
  'YYYY-MM-DD',
  'DD-MON-YYYY',
  'YYYY-MM-DD HH:mm',
];

function parseSeparators(text: string): Partial<NumberSymbols> {
  const [decimal, group = '', ...rest] = Array.from(text);
  if (rest.length > 0) {
    throw new ArgumentError(
      `"${text}" should be two characters: the decimal mark, then the group mark, as in ",.".`,
    );
  }
  return decimal ? { decimal, group } : {};
}

export const formatFilter: Filter = {
  help: 'A number under an Oracle mask, with optional separators and currency sign.',
  takes: 'number',
  gives: 'text',
  example: 'price|format:"FML999G990D00":",.":"€"',
  parameters: [
    { kind: 'text', check: parseNumberMask, suggestions: MASKS },
    { kind: 'text', check: parseSeparators, suggestions: ['.,', ',.', ', '] },
    { kind: 'text', suggestions: ['$', '€', '£'] },
  ],
  required: 1,
  apply(input, [mask, separators, currency], context) {
    if (isNothing(input) || input === '') return input;
    const number = toNumeric(input);
    if (number === undefined) {
      context.report(
        'wrong-type',
        `A number mask needs a number, but got ${describe(input)}. Give it as 1234.5, with no grouping.`,
      );
      return textOf(input);
    }
    const symbols = {
      ...localeSymbols(context.locale),
      ...parseSeparators(textOf(separators) ?? ''),
    };
    if (typeof currency === 'string') symbols.currency = currency;
    const { text, overflows } = applyNumberMask(
      number,
      parseNumberMask(textOf(mask) ?? ''),
      symbols,
    );
    if (overflows) {
      context.report(
        'mask-too-short',
        `${text} has more digits than the mask; Oracle would print ###. Add 9s to the front of the mask.`,
      );
    }
    return text;
  },
};

/** The arguments after a date pattern are told apart by their looks, so either may be left out. */
function parseZoneOrLocale(text: string): { zone?: string; locale?: string } {
  if (text === '') return {};
  const locale = text.replace('_', '-');
  if (/^[a-z]{2,3}(-|$)/.test(locale) && isLocale(locale)) return { locale };
  if (isTimeZone(text)) return { zone: text };
  throw new ArgumentError(
    `"${text}" is neither a time zone such as "Europe/Paris" nor a locale such as "fr-FR".`,
  );
}

export const formatDateFilter: Filter = {
  help: 'A date in a moment, Java or Oracle pattern, with optional time zone and locale.',
  takes: 'date',
  gives: 'text',
  example: 'due|formatDate:"D MMMM YYYY"',
  parameters: [
    { kind: 'text', check: parseDatePattern, suggestions: DATE_PATTERNS },
    { kind: 'text', check: parseZoneOrLocale },
    { kind: 'text', check: parseZoneOrLocale },
  ],
  required: 1,
  apply(input, [pattern, first, second], context) {
    if (isNothing(input) || input === '') return input;
    const date = typeof input === 'string' ? parseDateTime(input) : undefined;
    if (!date) {
      context.report(
        'wrong-type',
        `A date pattern needs a date, but got ${describe(input)}. Give it as 2025-03-09 or 2025-03-09T14:30.`,
      );
      return textOf(input);
    }
    const { zone = context.timeZone, locale = context.locale } = {
      ...parseZoneOrLocale(textOf(first) ?? ''),
      ...parseZoneOrLocale(textOf(second) ?? ''),
    };
    return parseDatePattern(textOf(pattern) ?? '')(zone ? inTimeZone(date, zone) : date, locale);
  },
};
