import { memoize } from '../memoize.ts';
import { instantOf, type DateTime } from './date-time.ts';

/** Writes one element of a date pattern. */
export type Field = (value: DateTime, locale: string) => string;

type NameWidth = 'long' | 'short' | 'narrow';

const DAY = 86_400_000;

function formatter(options: Intl.DateTimeFormatOptions): (locale: string) => Intl.DateTimeFormat {
  const fixed = { timeZone: 'UTC', calendar: 'gregory', ...options };
  return memoize((locale) => new Intl.DateTimeFormat(locale, fixed));
}

/** A whole date or time in the locale's own order. */
export function localised(options: Intl.DateTimeFormatOptions): Field {
  const format = formatter(options);
  // Versions of ICU differ in the space before AM and PM; the output must not.
  return ({ clock }, locale) => format(locale).format(clock).replaceAll('\u202F', ' ');
}

function numbered(read: (clock: Date) => number): (width: number) => Field {
  return (width) => (value) => String(read(value.clock)).padStart(width, '0');
}

function dayInYear(clock: Date): number {
  const newYear = new Date(0).setUTCFullYear(clock.getUTCFullYear());
  return Math.floor((clock.getTime() - newYear) / DAY) + 1;
}

/** The Thursday of a week decides which year it belongs to. */
function thursdayOf(clock: Date): Date {
  return new Date(clock.getTime() + (4 - (clock.getUTCDay() || 7)) * DAY);
}

export const year = numbered((clock) => clock.getUTCFullYear())(4);
export const shortYear = numbered((clock) => clock.getUTCFullYear() % 100)(2);
export const weekYear = numbered((clock) => thursdayOf(clock).getUTCFullYear())(4);
export const quarter = numbered((clock) => Math.floor(clock.getUTCMonth() / 3) + 1)(1);
export const month = numbered((clock) => clock.getUTCMonth() + 1);
export const day = numbered((clock) => clock.getUTCDate());
export const dayOfYear = numbered(dayInYear);
export const isoWeek = numbered((clock) => Math.ceil(dayInYear(thursdayOf(clock)) / 7));
export const weekFromNewYear = numbered((clock) => Math.ceil(dayInYear(clock) / 7));
export const weekdayFromSunday = numbered((clock) => clock.getUTCDay() + 1)(1);
export const hour24 = numbered((clock) => clock.getUTCHours());
export const hourFromOne = numbered((clock) => clock.getUTCHours() || 24);
export const hour12 = numbered((clock) => clock.getUTCHours() % 12 || 12);
export const minute = numbered((clock) => clock.getUTCMinutes());
export const second = numbered((clock) => clock.getUTCSeconds());

export function fraction(digits: number): Field {
  return ({ clock }) =>
    String(clock.getUTCMilliseconds()).padStart(3, '0').padEnd(digits, '0').slice(0, digits);
}

export const meridiem: Field = ({ clock }) => (clock.getUTCHours() < 12 ? 'AM' : 'PM');

export function weekdayName(width: NameWidth): Field {
  return localised({ weekday: width });
}

/** Beside a day, languages such as Polish and Russian put the month in another case. */
export function monthName(width: NameWidth, isBesideDay: boolean): Field {
  const alone = localised({ month: width });
  const withDay = formatter({ month: width, day: 'numeric' });
  return (value, locale) => {
    const parts = isBesideDay ? withDay(locale).formatToParts(value.clock) : [];
    const name = parts.find((part) => part.type === 'month')?.value;
    return name && !/\d/.test(name) ? name : alone(value, locale);
  };
}

/** By day of the month. */
const ENGLISH_SUFFIXES: Record<number, string> = {
  1: 'st',
  2: 'nd',
  3: 'rd',
  21: 'st',
  22: 'nd',
  23: 'rd',
  31: 'st',
};

export const ordinalSuffix: Field = ({ clock }, locale) => {
  const date = clock.getUTCDate();
  const language = locale.split('-')[0] ?? '';
  if (language === 'en') return ENGLISH_SUFFIXES[date] ?? 'th';
  if (language === 'fr') return date === 1 ? 'er' : '';
  if (language === 'nl') return 'e';
  return ['es', 'it', 'pt'].includes(language) ? 'º' : '.';
};

/** Empty for a value that has no offset. */
export function offset(separator: string, utcName?: string): Field {
  return (value) => {
    if (value.offset === undefined) return '';
    if (value.offset === 0 && utcName) return utcName;
    const hours = String(Math.floor(Math.abs(value.offset) / 60)).padStart(2, '0');
    const minutes = String(Math.abs(value.offset) % 60).padStart(2, '0');
    return (value.offset < 0 ? '-' : '+') + hours + separator + minutes;
  };
}

export const zoneId: Field = (value, locale) => value.zone ?? offset(':', 'UTC')(value, locale);

export function zoneName(width: 'short' | 'long'): Field {
  const formats = memoize((timeZone) => formatter({ timeZone, timeZoneName: width }));
  return (value, locale) => {
    const parts = value.zone ? formats(value.zone)(locale).formatToParts(instantOf(value)) : [];
    return parts.find((part) => part.type === 'timeZoneName')?.value ?? zoneId(value, locale);
  };
}

export function changed(field: Field, change: (text: string, locale: string) => string): Field {
  return (value, locale) => change(field(value, locale), locale);
}
