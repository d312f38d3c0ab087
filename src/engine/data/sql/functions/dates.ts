import { ArgumentError } from '../../../evaluate/context.ts';
import { instantOf } from '../../../evaluate/dates/date-time.ts';
import { divide, toDouble } from '../../../evaluate/decimal.ts';
import { asDate, asNumber, asText, storeDate, storeNumber, type Present } from '../values.ts';
import { asWhole, strict, type SqlFunction } from './definition.ts';

const SECONDS_IN_DAY = 86_400;
const DAY = SECONDS_IN_DAY * 1000;

const PARTS: Record<string, (clock: Date) => number> = {
  YEAR: (clock) => clock.getUTCFullYear(),
  MONTH: (clock) => clock.getUTCMonth() + 1,
  DAY: (clock) => clock.getUTCDate(),
  HOUR: (clock) => clock.getUTCHours(),
  MINUTE: (clock) => clock.getUTCMinutes(),
  SECOND: (clock) => clock.getUTCSeconds(),
};

/** A copy on another day, at the same time. Day 0 is the last of the month before. */
function onDay(clock: Date, month: number, day: number): Date {
  const moved = new Date(clock);
  moved.setUTCMonth(month, day);
  return moved;
}

function lastDay(clock: Date, monthsLater = 0): Date {
  return onDay(clock, clock.getUTCMonth() + monthsLater + 1, 0);
}

function isLastDay(clock: Date): boolean {
  return clock.getUTCDate() === lastDay(clock).getUTCDate();
}

function changeClock(value: Present, change: (clock: Date) => Date): string {
  const date = asDate(value);
  return storeDate({ ...date, clock: change(date.clock) });
}

export function shiftDate(value: Present, days: Present, sign: 1 | -1): string {
  const seconds = sign * Math.round(toDouble(asNumber(days)) * SECONDS_IN_DAY);
  return changeClock(value, (clock) => new Date(clock.getTime() + seconds * 1000));
}

export function daysBetween(from: Present, to: Present): Present {
  return storeNumber(divide(instantOf(asDate(to)) - instantOf(asDate(from)), DAY));
}

function startOf(clock: Date, unit: string): Date {
  const floor = (step: number): Date => new Date(Math.floor(clock.getTime() / step) * step);
  const [day, month] = [floor(DAY), clock.getUTCMonth()];
  if (/^(DDD?|J)$/.test(unit)) return day;
  if (/^(MM|MON|MONTH)$/.test(unit)) return onDay(day, month, 1);
  if (/^(Y{1,4}|YEAR|RR|RRRR)$/.test(unit)) return onDay(day, 0, 1);
  if (unit === 'Q') return onDay(day, month - (month % 3), 1);
  if (unit === 'IW') return onDay(day, month, day.getUTCDate() - ((day.getUTCDay() + 6) % 7));
  if (/^HH(12|24)?$/.test(unit)) return floor(3_600_000);
  if (unit === 'MI') return floor(60_000);
  throw new ArgumentError(`"${unit}" is no unit of dates. Use YYYY, Q, MM, IW, DD, HH or MI.`);
}

/** The offset goes, so that the result equals the plain date. */
export function truncateDate(value: Present, unit: Present = 'DD'): string {
  return storeDate({ clock: startOf(asDate(value).clock, asText(unit).toUpperCase()) });
}

/** From noon, the 16th of a month or 1 July, it is the start of the next. */
export function roundDate(value: Present, unit: Present = 'DD'): string {
  const { clock } = asDate(value);
  const name = asText(unit).toUpperCase();
  const start = startOf(clock, name);
  const month = start.getUTCMonth();
  const later = (step: number): Date => startOf(new Date(clock.getTime() + step / 2), name);
  const from = (half: Date, months: number): Date =>
    clock < half ? start : onDay(start, month + months, 1);
  if (/^(MM|MON)/.test(name)) return storeDate({ clock: from(onDay(start, month, 16), 1) });
  if (name === 'Q') return storeDate({ clock: from(onDay(start, month + 1, 16), 3) });
  if (/^[YR]/.test(name)) return storeDate({ clock: from(onDay(start, 6, 1), 12) });
  if (name === 'MI') return storeDate({ clock: later(60_000) });
  if (name.startsWith('HH')) return storeDate({ clock: later(3_600_000) });
  return storeDate({ clock: later(name === 'IW' ? 7 * DAY : DAY) });
}

/** The last day of a month stays the last. */
function addMonths(clock: Date, months: number): Date {
  const last = lastDay(clock, months);
  const isAtEnd = isLastDay(clock) || clock.getUTCDate() > last.getUTCDate();
  return isAtEnd ? last : onDay(last, last.getUTCMonth(), clock.getUTCDate());
}

/** Unlike add_months, an interval keeps the day of the month. */
export const addMonthInterval = strict('date, months', 'date', ([value, months = 0]) =>
  changeClock(value, (clock) => {
    const moved = onDay(clock, clock.getUTCMonth() + asWhole(months), clock.getUTCDate());
    if (moved.getUTCDate() === clock.getUTCDate()) return moved;
    throw new ArgumentError(
      `This takes ${value} to a month with no day ${clock.getUTCDate()}, which Oracle refuses too. Use add_months.`,
    );
  }),
);

/** Oracle counts the part of a month in days of 31. */
function monthsBetween(to: Date, from: Date): number {
  const months =
    (to.getUTCFullYear() - from.getUTCFullYear()) * 12 + to.getUTCMonth() - from.getUTCMonth();
  if (to.getUTCDate() === from.getUTCDate() || (isLastDay(to) && isLastDay(from))) return months;
  const intoMonth = (clock: Date): number => clock.getTime() - startOf(clock, 'MM').getTime();
  return months + (intoMonth(to) - intoMonth(from)) / (31 * DAY);
}

export const dateFunctions = {
  ADD_MONTHS: strict('date, months', 'date', ([value, months = 0]) =>
    changeClock(value, (clock) => addMonths(clock, asWhole(months))),
  ),
  LAST_DAY: strict('date', 'date', ([value]) => changeClock(value, lastDay)),
  MONTHS_BETWEEN: strict('date, date', 'number', ([to, from = '']) =>
    monthsBetween(asDate(to).clock, asDate(from).clock),
  ),
  EXTRACT: strict('part, date', 'number', ([part, value = '']) => {
    const read = PARTS[asText(part).toUpperCase()];
    if (read) return read(asDate(value).clock);
    throw new ArgumentError(
      `"${part}" is no part of a date. Use year, month, day, hour or minute.`,
    );
  }),
} satisfies Record<string, SqlFunction>;
