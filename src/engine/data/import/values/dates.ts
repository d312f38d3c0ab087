import { parseDateTime } from '../../../evaluate/dates/date-time.ts';
import { foldName } from '../fields.ts';
import { withoutWideForms } from './spelling.ts';

export type DateOrder = 'day-first' | 'month-first';

/** ISO 8601, for each order under which the text is a date. */
export type DateReadings = Partial<Record<DateOrder, string>>;

const LANGUAGES = 'en de fr es it nl pt sv da nb fi pl cs ro tr ru'.split(' ');
const TIME =
  /(?:,? +(?:at +)?|T)(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d+))?)? ?([AP]\.?M\.?)? ?(Z|UTC|GMT|[+-]\d\d:?\d\d)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/年년]|\. ?) ?(\d\d?)(?:[-/月월]|\. ?) ?(\d\d?)[.日일]?$/;
const YEAR_LAST = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d)\.?$/;
const DAY_AND_NAME =
  /^(?:[\p{L}-]+\.?,? )?(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?[ /-]?(?:of |de )?(?<month>\p{L}+)\.?,?[ /-]?(?:de )?(?<year>\d{4}|\d\d)$/iu;
const NAME_AND_DAY =
  /^(?:\p{L}+\.?,? )?(?<month>\p{L}+)\.?[ /-](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[ /-])(?<year>\d{4}|\d\d)$/iu;

let monthNumbers: Map<string, number> | undefined;

function listMonths(): Map<string, number> {
  const months = new Map([
    ['sept', 9],
    ['mrz', 3],
  ]);
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, { day: 'numeric', month, timeZone: 'UTC' });
      for (let index = 0; index < 12; index++) {
        const parts = format.formatToParts(Date.UTC(2001, index, 1));
        const name = foldName(parts.find(({ type }) => type === 'month')?.value ?? '');
        if (!months.has(name)) months.set(name, index + 1);
      }
    }
  }
  return months;
}

function pad(part: string | number): string {
  return String(part).padStart(2, '0');
}

/** Two digits are a year from 1950 to 2049, as in Oracle. */
function isoDate(year: string, month: string | number, day: string): string | undefined {
  const century = Number(year) < 50 ? '20' : '19';
  const date = `${year.length > 2 ? year : century + year}-${pad(month)}-${pad(day)}`;
  return parseDateTime(date) && date;
}

function either(date: string | undefined): DateReadings {
  return { 'day-first': date, 'month-first': date };
}

function readDay(text: string): DateReadings {
  const [, fullYear, ...monthAndDay] = YEAR_FIRST.exec(text) ?? [];
  if (fullYear) return either(isoDate(fullYear, monthAndDay[0] ?? '', monthAndDay[1] ?? ''));
  const [, first = '', mark = '', second = '', year] = YEAR_LAST.exec(text) ?? [];
  if (year) {
    const dayFirst = isoDate(year, second, first);
    // Wherever dates are written with full stops, the day comes first.
    if (mark.startsWith('.') && dayFirst) return either(dayFirst);
    return { 'day-first': dayFirst, 'month-first': isoDate(year, first, second) };
  }
  const named = (DAY_AND_NAME.exec(text) ?? NAME_AND_DAY.exec(text))?.groups;
  const month = named && (monthNumbers ??= listMonths()).get(foldName(named.month ?? ''));
  return month ? either(isoDate(named.year ?? '', month, named.day ?? '')) : {};
}

/** The part after the date. Midnight is how databases write a date that has no time. */
function isoTime(match: RegExpExecArray): string | undefined {
  const [, hours, minutes = '', seconds = '00', fraction = '', half, zone = ''] = match;
  const hour = half ? (Number(hours) % 12) + (/^p/i.test(half) ? 12 : 0) : Number(hours);
  if (Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const offset = zone.replace(/^[a-z]+$/i, 'Z').replace(/(\d\d)(\d\d)/, '$1:$2');
  const time = `T${pad(hour)}:${minutes}:${seconds}${`.${fraction}`.replace(/\.?0*$/, '')}${offset}`;
  return time === 'T00:00:00' ? '' : time;
}

function splitTime(text: string): { day: string; time: string | undefined } {
  const spaced = withoutWideForms(text).replace(/\s+/g, ' ');
  const match = TIME.exec(spaced);
  return { day: spaced.slice(0, match?.index), time: match ? isoTime(match) : '' };
}

export function readDate(text: string): DateReadings | undefined {
  if (text.length < 6 || text.length > 70) return undefined;
  const { day, time } = splitTime(text);
  if (time === undefined) return undefined;
  const { 'day-first': dayFirst, 'month-first': monthFirst } = readDay(day);
  if (!dayFirst && !monthFirst) return undefined;
  return {
    'day-first': dayFirst && dayFirst + time,
    'month-first': monthFirst && monthFirst + time,
  };
}

/** Whether a text that is a date leaves out its century. */
export function hasShortYear(text: string): boolean {
  return !/\d{4}/.test(splitTime(text).day);
}

/** `3 April 2025`, which nobody can misread. */
export function spellDate(iso: string): string {
  const clock = parseDateTime(iso)?.clock;
  const day = clock?.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  return day ? `${day}${iso.slice(10, 16).replace('T', ', ')}` : iso;
}
