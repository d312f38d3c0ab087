import { shorten } from '../../diagnostics/finding.ts';
import { ArgumentError } from '../../evaluate/context.ts';
import { instantOf, type DateTime } from '../../evaluate/dates/date-time.ts';
import { localised } from '../../evaluate/dates/fields.ts';
import { parseDatePattern } from '../../evaluate/dates/pattern.ts';
import type { Regional } from '../../evaluate/interpreter.ts';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import { describe, isList, isObject, textOf } from '../../evaluate/values.ts';
import type { Align } from '../reports/model.ts';
import { readWords } from '../reports/read-report.ts';
import { asDate } from '../reports/values.ts';
import { encodeUrl, isSafeLink } from '../url.ts';
import { DAY, dayOf, eventsIn } from './days.ts';
import { WEEKDAYS, WORDS, type Calendar, type CalendarEvent, type Days } from './model.ts';

const USUAL_COLOUR = '2F6DB5';
const USUAL_TIME = localised({ timeStyle: 'short' });

/** From its name or the first three letters, in any case. 0 is Monday. */
export function toWeekday(value: unknown): number | undefined {
  const text = textOf(value)?.trim().toLowerCase() ?? '';
  const index = WEEKDAYS.findIndex((name) => name === text || name.slice(0, 3) === text);
  return index < 0 ? undefined : index;
}

function readDate(reader: ValueReader, timeZone: string | undefined): DateTime {
  const found = reader.isGiven ? `is ${describe(reader.value)}, but has to be` : 'is missing. Give';
  return (
    asDate(reader.value, timeZone) ??
    reader.refuse(`${found} a date such as 2025-03-09 or 2025-03-09T14:30.`)
  );
}

function readLink(reader: ValueReader): string | undefined {
  const typed = reader.text()?.trim();
  if (typed === undefined) return undefined;
  const address = encodeUrl(typed.replace(/^(?=www\.)/i, 'https://'));
  if (isSafeLink(address)) return address;
  reader.warn(
    `is "${shorten(typed, 40)}", which is not linked. Give a whole address that starts with http, https, mailto or tel.`,
  );
  return undefined;
}

function isMidnight({ clock }: DateTime): boolean {
  return clock.getTime() % DAY === 0;
}

function isBefore(one: DateTime, other: DateTime): boolean {
  const areInstants = one.offset !== undefined && other.offset !== undefined;
  return areInstants ? instantOf(one) < instantOf(other) : one.clock < other.clock;
}

/** SQL gives a day as its midnight, so an event from one midnight to another takes all of both days. */
function readTimes(
  entry: ValueReader,
  timeZone: string | undefined,
): Pick<CalendarEvent, 'first' | 'last' | 'start' | 'end'> {
  const start = readDate(entry.key('start'), timeZone);
  const given = entry.key('end');
  const end = given.isGiven ? readDate(given, timeZone) : start;
  const [first, last] = [dayOf(start.clock), dayOf(end.clock)];
  const hasEndTime = given.isGiven && (textOf(given.value) ?? '').includes(':');
  if (hasEndTime ? isBefore(end, start) : last < first) {
    const [from, to] = [entry.key('start').value, given.value].map((value) => textOf(value) ?? '');
    given.refuse(`is ${to}, which is before the start, ${from}. Correct one of them.`);
  }
  if (isMidnight(start) && isMidnight(end)) return { first, last: Math.max(first, last) };
  const lastTouched = hasEndTime && isMidnight(end) ? last - 1 : last;
  const hasLength = hasEndTime && isBefore(start, end);
  return {
    first,
    last: Math.max(first, lastTouched),
    start: start.clock,
    end: hasLength ? end.clock : undefined,
  };
}

function readEvent(entry: ValueReader, timeZone: string | undefined): CalendarEvent {
  if (!isObject(entry.value))
    entry.refuse(
      `is ${describe(entry.value)}, but an event is an object with a start and a title.`,
    );
  return {
    ...readTimes(entry, timeZone),
    title: entry.key('title').text() ?? '',
    link: readLink(entry.key('link')),
    colour: entry.key('color').colour()?.hex ?? USUAL_COLOUR,
  };
}

/** On one day, the longer come first, then those that take all day. */
function byStart(one: CalendarEvent, other: CalendarEvent): number {
  const timeOf = ({ start, first }: CalendarEvent): number => start?.getTime() ?? first * DAY;
  return one.first - other.first || other.last - one.last || timeOf(one) - timeOf(other);
}

function readRange(reader: ValueReader, timeZone: string | undefined): Days {
  const [from, to] = [reader.key('from'), reader.key('to')];
  const first = from.isGiven ? dayOf(readDate(from, timeZone).clock) : -Infinity;
  const last = to.isGiven ? dayOf(readDate(to, timeZone).clock) : Infinity;
  if (last < first) to.refuse('is before "from". Correct one of them.');
  return { first, last };
}

/** A list, or one text with colons, as AOP's settings have them. */
function readNames(reader: ValueReader, count: number): string[] | undefined {
  const { value } = reader;
  if (!reader.isGiven) return undefined;
  const names = isList(value) ? value.map((name) => textOf(name) ?? '') : textOf(value)?.split(':');
  if (names?.length === count) return names;
  reader.warn(`has to be a list of ${count} names.`);
  return undefined;
}

function readTimeFormat(reader: ValueReader, locale: string): Calendar['timeOf'] {
  const pattern = reader.text();
  let write = USUAL_TIME;
  try {
    if (pattern !== undefined) write = parseDatePattern(pattern);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    reader.warn(`can't be used: ${error.message}`);
  }
  return (clock) => write({ clock }, locale);
}

function readDayColours(reader: ValueReader, timeZone: string | undefined): Map<number, string> {
  const colours = new Map<number, string>();
  for (const entry of reader.items()) {
    const day = dayOf(readDate(entry.key('date'), timeZone).clock);
    const colour = entry.key('color').colour();
    if (colour) colours.set(day, colour.hex);
  }
  return colours;
}

/** Reads a value of the calendar tag's structure. It throws a `ContentError` if no true calendar can be made of it. */
export function readCalendar(reader: ValueReader, regional: Regional): Calendar {
  const { value } = reader;
  if (!isList(value) && !(isObject(value) && Object.hasOwn(value, 'events'))) {
    const found = isObject(value) ? 'has no "events"' : `is ${describe(value)}`;
    reader.refuse(
      `${found}. A calendar is a list of events, or an object with that list as "events".`,
    );
  }
  const { timeZone } = regional;
  const locale = reader.key('locale').text() ?? regional.locale;
  const range = readRange(reader, timeZone);
  const entries = reader.key('events').items();
  const events = entries.map((entry) => readEvent(entry, timeZone));
  const align = (key: string, usual: Align): Align => (reader.key(key).text() ?? usual) as Align;
  return {
    view: (reader.key('view').text() ?? 'month') as Calendar['view'],
    events: eventsIn(events, range).sort(byStart),
    range,
    firstWeekday: toWeekday(reader.key('firstDay').text()) ?? 0,
    locale,
    weekdayNames: readNames(reader.key('weekdays'), 7),
    monthNames: readNames(reader.key('months'), 12),
    timeOf: readTimeFormat(reader.key('timeFormat'), locale),
    dayColours: readDayColours(reader.key('dayColors'), timeZone),
    hasSeparatePages: reader.key('separatePages').flag() ?? false,
    align: {
      title: align('titleAlign', 'left'),
      weekday: align('weekdayAlign', 'center'),
      day: align('dayAlign', 'right'),
    },
    words: readWords(reader.key('labels'), WORDS),
  };
}
