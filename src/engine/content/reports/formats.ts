import { ArgumentError } from '../../evaluate/context.ts';
import { localised, type Field as DateField } from '../../evaluate/dates/fields.ts';
import { parseDatePattern } from '../../evaluate/dates/pattern.ts';
import { isNumeric, printNumber, toNumeric } from '../../evaluate/decimal.ts';
import type { Regional } from '../../evaluate/interpreter.ts';
import { applyNumberMask, localeSymbols, parseNumberMask } from '../../evaluate/number-mask.ts';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import { describe, textOf } from '../../evaluate/values.ts';
import { isCount, needsNumbers } from './aggregates.ts';
import type { Aggregate, Column, Format, Report, Value } from './model.ts';
import type { Field } from './rows.ts';
import { asDate, remembering } from './values.ts';

/** Numbers are filled with zeros up to this many places. Those that have more keep them. */
const MOST_FILLED_PLACES = 4;
const MOST_PLACES = 30;

const DATE = localised({ dateStyle: 'medium' });
const MINUTES = localised({ dateStyle: 'medium', timeStyle: 'short' });
const SECONDS = localised({ dateStyle: 'medium', timeStyle: 'medium' });

function asTyped(value: Value): string {
  return textOf(value) ?? '';
}

function numberFormat(text: string, locale: string, currency?: string): Format {
  const mask = parseNumberMask(text);
  const symbols = { ...localeSymbols(locale), ...(currency !== undefined && { currency }) };
  return remembering((value) => {
    const number = toNumeric(value);
    return number === undefined ? asTyped(value) : applyNumberMask(number, mask, symbols).text;
  });
}

function dateFormat(write: DateField, { locale, timeZone }: Regional): Format {
  return remembering((value) => {
    const date = asDate(value, timeZone);
    return date ? write(date, locale) : asTyped(value);
  });
}

/** A number mask or a date pattern. The first value of `field` that doesn't suit it is reported. */
export function readMask(
  reader: ValueReader,
  field: Field | undefined,
  regional: Regional,
  currency: string | undefined,
): Format | undefined {
  const text = reader.text();
  if (text === undefined) return undefined;
  const isForNumbers = /[90]/.test(text) && field?.kind !== 'date';
  try {
    const format = isForNumbers
      ? numberFormat(text, regional.locale, currency)
      : dateFormat(parseDatePattern(text), regional);
    if (field) checkValues(field, isForNumbers);
    return format;
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    reader.warn(`can't be used: ${error.message}`);
    return undefined;
  }
}

function checkValues({ values, kind, isFormatted, placeOf }: Field, needsNumber: boolean): void {
  if (kind === (needsNumber ? 'number' : 'date') || isFormatted) return;
  const read = needsNumber ? toNumeric : asDate;
  const odd = values.findIndex((value) => value !== undefined && read(value) === undefined);
  if (odd < 0) return;
  const wanted = needsNumber ? 'a number such as 1234.5' : 'a date such as 2025-03-09';
  placeOf(odd).warn(`is ${describe(values[odd])}, but its column's format needs ${wanted}.`);
}

function placesOf({ values }: Field): number {
  let most = 0;
  for (const value of new Set(values)) {
    const text = isNumeric(value) ? printNumber(value) : asTyped(value).trim();
    most = Math.max(most, /\.(\d+)$/.exec(text)?.[1]?.length ?? 0);
  }
  return Math.min(most, MOST_PLACES);
}

/** With grouped digits, and from `least` to `most` decimal places. */
function amountFormat(least: number, most: number, locale: string): Format {
  return numberFormat(`FM999G990D${'0'.repeat(least).padEnd(most, '9')}`, locale);
}

function datesFormat({ values }: Field, regional: Regional): Format {
  const times = [...new Set(values)].map(
    (value) => asDate(value, regional.timeZone)?.clock.getTime() ?? 0,
  );
  const allAre = (unit: number): boolean => times.every((time) => time % unit === 0);
  if (allAre(86_400_000)) return dateFormat(DATE, regional);
  return dateFormat(allAre(60_000) ? MINUTES : SECONDS, regional);
}

/** Whole numbers may be years or ids, and numbers as text may be codes: only a sum shows that they are amounts. */
export function columnFormat(column: Column, report: Report, regional: Regional): Format {
  const { field, mask } = column;
  if (mask) return mask;
  if (field.kind === 'date') return datesFormat(field, regional);
  const isAmount =
    report.aggregates.some((of) => of.column === column && needsNumbers(of.function)) ||
    (field.kind === 'number' &&
      field.values.some((value) => isNumeric(value) && printNumber(value).includes('.')));
  if (isAmount) {
    const places = placesOf(field);
    return amountFormat(places > MOST_FILLED_PLACES ? 2 : places, places, regional.locale);
  }
  const { yes, no } = report.words;
  return (value) => {
    if (typeof value === 'boolean') return value ? yes : no;
    return asTyped(value);
  };
}

export function aggregateFormat(of: Aggregate, report: Report, regional: Regional): Format {
  const { column, mask } = of;
  if (mask) return mask;
  if (!column || isCount(of.function)) return amountFormat(0, 0, regional.locale);
  if (column.mask ?? !needsNumbers(of.function)) return columnFormat(column, report, regional);
  const places = placesOf(column.field);
  const filled = places > MOST_FILLED_PLACES ? 2 : places;
  if (of.function === 'avg')
    return amountFormat(Math.max(2, filled), Math.max(2, places), regional.locale);
  return amountFormat(filled, places + Number(of.function === 'median'), regional.locale);
}
