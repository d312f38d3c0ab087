import { ArgumentError } from '../../../evaluate/context.ts';
import { parseDateTime, type DateTime } from '../../../evaluate/dates/date-time.ts';
import { monthName } from '../../../evaluate/dates/fields.ts';
import { memoize } from '../../../evaluate/memoize.ts';

const ELEMENT =
  /"[^"]*"|F[MX]|YYYY|RRRR|YY|RR|MONTH|MON|MM|MI|DD|DAY|DY|HH24|HH12|HH|SS|FF\d?|[AP]\.?M\.?|TZH:TZM|[^]/g;

/** The part of the date that each element gives, and how it is written. */
const PARTS: [RegExp, string, string][] = [
  [/^(YY|RR)/, 'year', String.raw`\d{4}|\d\d`],
  [/^MON/, 'month', String.raw`\p{L}+\.?`],
  [/^MM$/, 'month', String.raw`\d\d?|\p{L}+\.?`],
  [/^DD$/, 'day', String.raw`\d\d?`],
  [/^(DAY|DY)$/, 'weekday', String.raw`\p{L}+`],
  [/^HH/, 'hour', String.raw`\d\d?`],
  [/^MI$/, 'minute', String.raw`\d\d?`],
  [/^SS$/, 'second', String.raw`\d\d?`],
  [/^FF/, 'fraction', String.raw`\d+`],
  [/^[AP]\.?M/, 'meridiem', String.raw`[ap]\.?m\.?`],
  [/^TZH/, 'offset', String.raw`Z|[+-]\d\d:?\d\d`],
];

/** As in Oracle, any mark stands for any other, and the time may be left off. */
const patternOf = memoize((mask: string): RegExp => {
  const elements = mask.toUpperCase().match(ELEMENT) ?? [];
  const seen = new Set<string>();
  const pieces = elements.map((element) => {
    const [, name, spelling = ''] = PARTS.find(([pattern]) => pattern.test(element)) ?? [];
    if (name && !seen.has(name)) {
      seen.add(name);
      const digits = /^(YY|RR)$/.test(element) && !/\W/.test(mask) ? String.raw`\d\d` : spelling;
      return `(?:(?<${name}>${digits})|$)`;
    }
    if (/^F[MX]$/.test(element)) return '';
    if (/^"./.test(element)) return `(?:${element.slice(1, -1).replace(/[^\p{L}\d]/gu, '.')}|$)`;
    if (!/\w/.test(element)) return String.raw`[^\p{L}\d]?`;
    throw new ArgumentError(
      `"${element}" can't be read in the date mask "${mask}". Write a mask such as DD/MM/YYYY HH24:MI.`,
    );
  });
  if (!seen.has('year'))
    throw new ArgumentError(`The date mask "${mask}" has no year. Add YYYY, and one to the text.`);
  return new RegExp(`^${pieces.join('')}$`, 'iu');
});

const monthsIn = memoize((locale: string): string[] =>
  Array.from({ length: 12 }, (_item, month) =>
    monthName('long', true)({ clock: new Date(Date.UTC(2001, month)) }, locale).toLowerCase(),
  ),
);

function monthNumber(text: string, locale: string): number {
  if (/^\d/.test(text)) return Number(text);
  const start = text.toLowerCase().replace('.', '');
  const names = start.length < 3 ? [] : [...monthsIn(locale), ...monthsIn('en-US')];
  return (names.findIndex((name) => name.startsWith(start)) % 12) + 1;
}

function fullYear(year: string, mask: string): string {
  if (year.length !== 2) return year;
  return (/RR/i.test(mask) && Number(year) >= 50 ? '19' : '20') + year;
}

/** Nothing if the text doesn't fit the mask, or names a day that doesn't exist. */
export function readMaskedDate(text: string, mask: string, locale: string): DateTime | undefined {
  const parts: Partial<Record<string, string>> | undefined = patternOf(mask).exec(
    text.trim().replace(/\s+/g, ' '),
  )?.groups;
  if (!parts?.year) return undefined;
  const { month = '1', day = '1', hour = '0', minute = '0', second = '0', meridiem } = parts;
  const hours = meridiem ? (Number(hour) % 12) + (/^p/i.test(meridiem) ? 12 : 0) : hour;
  const date = `${fullYear(parts.year, mask)}-${monthNumber(month, locale)}-${day}`;
  const time = `${hours}:${minute.padStart(2, '0')}:${second.padStart(2, '0')}`;
  return parseDateTime(`${date}T${time}.${parts.fraction ?? '0'}${parts.offset ?? ''}`);
}
