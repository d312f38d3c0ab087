import { ArgumentError } from '../../../evaluate/context.ts';
import { parseDateTime } from '../../../evaluate/dates/date-time.ts';
import type { Field } from '../../../evaluate/dates/fields.ts';
import { parseOraclePattern } from '../../../evaluate/dates/oracle-pattern.ts';
import { parseDatePattern } from '../../../evaluate/dates/pattern.ts';
import { isNumericText } from '../../../evaluate/decimal.ts';
import { memoize } from '../../../evaluate/memoize.ts';
import {
  applyNumberMask,
  localeSymbols,
  parseNumberMask,
  type NumberSymbols,
} from '../../../evaluate/number-mask.ts';
import { describe } from '../../../evaluate/values.ts';
import { readNumber } from '../../import/values/numbers.ts';
import { asDate, asNumber, asText, storeDate, storeNumber, type Present } from '../values.ts';
import { strict, type SqlFunction } from './definition.ts';
import { readMaskedDate } from './read-date.ts';

const LANGUAGES: Record<string, string> = {
  AMERICAN: 'en-US',
  ENGLISH: 'en-GB',
  DANISH: 'da',
  DUTCH: 'nl',
  FRENCH: 'fr',
  GERMAN: 'de',
  ITALIAN: 'it',
  POLISH: 'pl',
  PORTUGUESE: 'pt',
  SPANISH: 'es',
  SWEDISH: 'sv',
};

function setting(settings: Present | undefined, name: string): string | undefined {
  if (settings === undefined) return undefined;
  const [, quoted, bare] =
    new RegExp(String.raw`NLS_${name}\s*=\s*(?:['"](.*?)['"]|(\S+))`, 'i').exec(asText(settings)) ??
    [];
  return quoted ?? bare;
}

function dateLocale(locale: string, settings: Present | undefined): string {
  const language = setting(settings, 'DATE_LANGUAGE');
  const found = language === undefined ? locale : LANGUAGES[language.toUpperCase()];
  if (found) return found;
  throw new ArgumentError(
    `Galley doesn't know the date language ${language ?? ''}. Leave it out, and set the locale instead.`,
  );
}

function symbolsFor(locale: string, settings: Present | undefined): NumberSymbols {
  const usual = localeSymbols(locale);
  const [decimal = usual.decimal, group = usual.group] =
    setting(settings, 'NUMERIC_CHARACTERS') ?? '';
  return { decimal, group, currency: setting(settings, 'CURRENCY') ?? usual.currency };
}

/** In SQL a mask is Oracle's, unless it has an element that only the templates' patterns know. */
const dateWriter = memoize((mask: string): Field => {
  if (/MMM|dddd|EEE/.test(mask)) return parseDatePattern(mask);
  const parts = parseOraclePattern(mask, (text) => {
    if (!/[a-z]/i.test(text)) return text;
    throw new ArgumentError(
      `"${text}" means nothing in the date mask "${mask}". Write a mask such as DD Month YYYY, with other words in double quotes.`,
    );
  });
  return (date, locale) =>
    parts.map((part) => (typeof part === 'string' ? part : part(date, locale))).join('');
});

function misfit(value: Present, mask: Present): ArgumentError {
  return new ArgumentError(
    `The mask "${mask}" doesn't fit ${describe(value)}. Correct the one or the other.`,
  );
}

const toChar = strict('value, mask?, settings?', 'text', ([value, mask, settings], { locale }) => {
  if (mask === undefined) return asText(value);
  if (typeof value === 'string' && !isNumericText(value) && !/^(FM)?[LS$]*[09]/i.test(asText(mask)))
    return dateWriter(asText(mask))(asDate(value), dateLocale(locale, settings));
  const symbols = symbolsFor(locale, settings);
  return applyNumberMask(asNumber(value), parseNumberMask(asText(mask)), symbols).text;
});

/** A column that was read as numbers or dates on import has nothing left for a mask to do. */
const toNumber = strict('text, mask?, settings?', 'number', ([value, mask, settings], site) => {
  if (mask !== undefined) parseNumberMask(asText(mask));
  if (mask === undefined || typeof value === 'number') return storeNumber(asNumber(value));
  const hasOwnMarks = /[DG]/i.test(asText(mask));
  const mark = hasOwnMarks && symbolsFor(site.locale, settings).decimal === ',' ? ',' : '.';
  const digits = readNumber(value.trim().replace(/^<(.*)>$/, '-$1'))?.[mark];
  if (digits === undefined) throw misfit(value, mask);
  return storeNumber(asNumber(digits));
});

const toDate = strict('text, mask?, settings?', 'date', ([value, mask, settings], site) => {
  if (mask === undefined || site.types[0] === 'date') return storeDate(asDate(value));
  const text = asText(value);
  const date =
    readMaskedDate(text, asText(mask), dateLocale(site.locale, settings)) ?? parseDateTime(text);
  if (!date) throw misfit(value, mask);
  return storeDate(date);
});

export const conversions = {
  TO_CHAR: toChar,
  TO_NUMBER: toNumber,
  TO_DATE: toDate,
  TO_TIMESTAMP: toDate,
} satisfies Record<string, SqlFunction>;
