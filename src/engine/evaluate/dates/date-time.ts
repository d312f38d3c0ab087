import { ArgumentError } from '../context.ts';
import { memoize } from '../memoize.ts';

/** A reading of a calendar and a clock. The machine's own time zone plays no part in it. */
export interface DateTime {
  /** Read it with the UTC getters: they give the wall-clock fields. */
  clock: Date;
  /** Minutes ahead of UTC. Absent for a value that names no instant, and so never shifts. */
  offset?: number;
  zone?: string;
}

const MINUTE = 60_000;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const YEAR_FIRST = /^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)(?<rest>.*)$/;
const ORACLE_DATE = /^(?<day>\d\d?)[- ](?<month>[a-z]{3})[- ](?<year>\d{4})(?<rest>.*)$/i;
const TIME = /^(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const OFFSET = /^(?:UTC|GMT)?([+-])(\d\d?):?(\d\d)?(?::\d\d)?$/;

function parseOffset(text: string): number | undefined {
  if (/^(Z|UTC|GMT)$/i.test(text)) return 0;
  const [, sign, hours, minutes = '0'] = OFFSET.exec(text) ?? [];
  if (!hours) return undefined;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** Reads ISO 8601 and Oracle's `09-MAR-2025`. Spellings that could be read in two ways are not dates. */
export function parseDateTime(text: string): DateTime | undefined {
  const date = (YEAR_FIRST.exec(text.trim()) ?? ORACLE_DATE.exec(text.trim()))?.groups;
  const time = date && TIME.exec(date.rest ?? '');
  if (!date || !time) return undefined;

  const month = Number(date.month) || MONTHS.indexOf(date.month?.toLowerCase() ?? '') + 1;
  const [, hour = '0', minute = '0', second = '0', fraction = '', offset] = time;
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) return undefined;

  const clock = new Date(0);
  clock.setUTCFullYear(Number(date.year), month - 1, Number(date.day));
  if (clock.getUTCMonth() !== month - 1) return undefined;
  clock.setUTCHours(
    Number(hour),
    Number(minute),
    Number(second),
    Number(fraction.padEnd(3, '0').slice(0, 3)),
  );
  return { clock, offset: offset === undefined ? undefined : parseOffset(offset) };
}

const offsetFormat = memoize((timeZone: string): Intl.DateTimeFormat | undefined => {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
});

export function isTimeZone(zone: string): boolean {
  return parseOffset(zone) !== undefined || offsetFormat(zone) !== undefined;
}

export const isLocale = memoize((locale: string): boolean => {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
});

export function instantOf({ clock, offset = 0 }: DateTime): number {
  return clock.getTime() - offset * MINUTE;
}

export function inTimeZone(value: DateTime, zone: string): DateTime {
  if (!isTimeZone(zone)) {
    throw new ArgumentError(`"${zone}" is not a time zone. Use a name such as "Europe/Paris".`);
  }
  if (value.offset === undefined) return value;
  const instant = instantOf(value);
  const fixedOffset = parseOffset(zone);
  const parts = fixedOffset === undefined ? offsetFormat(zone)?.formatToParts(instant) : undefined;
  const offsetName = parts?.find((part) => part.type === 'timeZoneName')?.value ?? '';
  const offset = fixedOffset ?? parseOffset(offsetName) ?? 0;
  return { clock: new Date(instant + offset * MINUTE), offset, zone: parts && zone };
}
