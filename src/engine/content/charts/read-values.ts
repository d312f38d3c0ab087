import { toDouble, toNumeric } from '../../evaluate/decimal.ts';
import { dropUnwritable } from '../../evaluate/print.ts';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import { describe, isObject, textOf } from '../../evaluate/values.ts';
import { limits } from '../../limits.ts';
import { baseUnitOf, TIME_UNITS, toDay, usualDateCode, type DateNumbers } from './dates.ts';
import { toFormatCode } from './format-code.ts';
import type { Axis, ChartTextStyle, ChartTitle, Fill } from './model.ts';

/** Office takes no longer title, Excel repairs a workbook with a far longer cell, and LibreOffice takes minutes over one. */
const LONGEST_CAPTION = 255;

function clipped(text: string): string {
  if (text.length <= LONGEST_CAPTION) return text;
  return `${text.slice(0, LONGEST_CAPTION - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

export function readText(reader: ValueReader): string | undefined {
  const text = reader.text();
  return text === undefined ? undefined : dropUnwritable(text);
}

/** A title, or the name of a series. */
export function readCaption(reader: ValueReader): string | undefined {
  const text = readText(reader);
  return text === undefined ? undefined : clipped(text);
}

/** Office repairs a file with a format code that it can't read. */
export function readFormatCode(reader: ValueReader): string | undefined {
  const text = readText(reader);
  if (!text) return undefined;
  const code = toFormatCode(text);
  if (code === undefined)
    reader.warn(
      `is ${describe(text)}, but has to be a spreadsheet's format, such as "#,##0.00", "0%" or "mmm yy".`,
    );
  return code;
}

/** A chart that left out a bad value would mislead, so one is refused. Nothing is a gap. */
export function readValue(reader: ValueReader): number | null {
  if (!reader.isGiven) return null;
  const number = toNumeric(reader.value);
  if (number !== undefined && Number.isFinite(toDouble(number))) return toDouble(number);
  return reader.refuse(
    `is ${describe(reader.value)}, but has to be a number such as 1250.5, or null for a gap.`,
  );
}

export function readLabel(reader: ValueReader): string {
  const text = textOf(reader.value);
  if (text === undefined)
    return reader.refuse(`is ${describe(reader.value)}, but has to be a text or a number.`);
  return clipped(dropUnwritable(text));
}

export function readDay(reader: ValueReader, numbers: DateNumbers): number {
  const count = numbers === 'unix' ? 'seconds since 1970' : 'days since 1900';
  return (
    toDay(reader.value, numbers) ??
    reader.refuse(
      `is ${describe(reader.value)}, but has to be a date from 1900 on, such as "2026-03-31", or a number of ${count}.`,
    )
  );
}

export function requireObject(reader: ValueReader, example: string): void {
  if (!isObject(reader.value))
    reader.refuse(`is ${describe(reader.value)}, but has to be an object such as ${example}.`);
}

export function requireFewSeries(series: readonly ValueReader[]): void {
  series[limits.chartSeries]?.refuse(
    `is one series more than the ${limits.chartSeries} that a chart can hold. Split the chart.`,
  );
}

export function readChoice<T extends string>(
  reader: ValueReader,
  choices: readonly T[],
): T | undefined {
  const text = reader.text();
  return choices.find((choice) => choice === text);
}

/** A percentage, as a share from 0 to 1. */
export function readShare(reader: ValueReader): number | undefined {
  const text = reader.text();
  return text === undefined ? undefined : Math.min(1, parseFloat(text) / 100);
}

/** A colour's own opacity goes before the one given beside it. */
export function readFill(reader: ValueReader, opacity?: number): Fill | undefined {
  const colour = reader.colour();
  return colour && { colour: colour.hex, opacity: colour.alpha < 1 ? colour.alpha : opacity };
}

export function readStyle(reader: ValueReader): ChartTextStyle | undefined {
  if (!reader.isGiven) return undefined;
  return {
    bold: reader.key('bold').flag(),
    italic: reader.key('italic').flag(),
    colour: reader.key('color').colour()?.hex,
    font: readText(reader.key('font')),
  };
}

/** The `title` of a chart or an axis. False stands for none. */
export function readTitle(owner: ValueReader): ChartTitle | undefined {
  const reader = owner.key('title');
  const text = reader.value === false ? undefined : readCaption(reader);
  return text === undefined || text === 'false' ? undefined : { text };
}

export function readDateNumbers(date: ValueReader, usual: DateNumbers): DateNumbers {
  return readChoice(date.key('format'), ['unix', 'serial']) ?? usual;
}

/** The steps and labels of a scale of time. Its format code is absent unless the data gives one. */
export function readTimeScale(date: ValueReader, days: readonly number[]): Axis {
  const step = date.key('step').number();
  const unit = readChoice(date.key('unit'), TIME_UNITS);
  const timeUnit = unit ?? (step === undefined ? undefined : 'months');
  return {
    timeUnit,
    majorUnit: timeUnit && Math.round(step ?? 1),
    baseTimeUnit: baseUnitOf(days, timeUnit),
    formatCode: readFormatCode(date.key('code')),
  };
}

export function dateCodeOf({ formatCode, timeUnit }: Axis, days: readonly number[]): string {
  return formatCode ?? usualDateCode(days, timeUnit);
}
