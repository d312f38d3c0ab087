import { calendarBlocks } from '../content/calendars/calendar.ts';
import { VIEWS, WEEKDAYS, WORDS, type Days } from '../content/calendars/model.ts';
import { periodsOf } from '../content/calendars/periods.ts';
import { readCalendar, toWeekday } from '../content/calendars/read-calendar.ts';
import { ANY_AUDIENCE } from '../content/rich/made-tables.ts';
import type { RichText } from '../content/rich/model.ts';
import { isLocale } from '../evaluate/dates/date-time.ts';
import type { Run } from '../evaluate/program.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import { isNothing } from '../evaluate/values.ts';
import type { TagDefinition } from './definition.ts';
import { audienceOf, blocksOrPlaceholder, needsTables, wordsStructure } from './made-table.ts';
import { colour, explained, flag, oneOf, text, wording, type TagOption } from './options.ts';
import { keysOf, listOf, type KeysStructure } from './structure.ts';

/** Months, weeks or days. */
const MOST_PREVIEWED = 14;

const date: TagOption = { ...text, expects: 'a date such as "2025-03-09"' };
const eventDate: TagOption = { ...date, isContent: true };
const alignment = oneOf('left', 'center', 'right');

const weekday: TagOption = {
  ...oneOf(...WEEKDAYS),
  accepts: (value) => toWeekday(value) !== undefined,
};

const locale: TagOption = {
  expects: 'a locale such as "fr-FR"',
  accepts: (value) => typeof value === 'string' && isLocale(value),
};

const event = keysOf({
  start: explained(eventDate, 'Its first day, with a time or without.'),
  end: explained(eventDate, 'Its last day, or the time at which it ends. Default: its start.'),
  title: explained(wording, 'What the calendar shows for it.'),
  link: explained(wording, 'An address that its title leads to. Default: none.'),
  color: explained(colour, 'Default: blue.'),
});

const dayColour = keysOf({
  date: explained(date, 'The day.'),
  color: explained(colour, 'Its background.'),
});

const structure: KeysStructure = {
  listKey: 'events',
  keys: {
    events: listOf(event, 'The events, in any order.'),
    view: explained(oneOf(...VIEWS), 'Default: month.'),
    from: explained(date, 'The first day that is shown. Default: by the events.'),
    to: explained(date, 'The last day that is shown. Default: by the events.'),
    firstDay: explained(weekday, 'The day that weeks start with. Default: monday.'),
    separatePages: explained(flag, 'Each month, week or day starts a page. Default: false.'),
    locale: explained(locale, "For names and times. Default: the document's."),
    weekdays: listOf(wording, "Seven names, from Monday on. Default: the locale's."),
    months: listOf(wording, "Twelve names. Default: the locale's."),
    timeFormat: explained(text, 'A pattern such as "HH:mm". Default: the locale\'s.'),
    dayColors: listOf(dayColour, 'Days with a background, such as holidays.'),
    titleAlign: explained(alignment, 'Of the title above each table. Default: left.'),
    weekdayAlign: explained(alignment, 'Of the names of the days. Default: center.'),
    dayAlign: explained(alignment, 'Of the numbers of the days. Default: right.'),
    labels: wordsStructure(WORDS),
  },
};

function shownPart(periods: Days[], run: Run): Days[] {
  if (!run.preview || periods.length <= MOST_PREVIEWED) return periods;
  run.isTruncated = true;
  return periods.slice(0, MOST_PREVIEWED);
}

function produce(value: unknown, context: TagContext): RichText | undefined {
  if (isNothing(value) || value === '') return undefined;
  const audience = audienceOf(context);
  const blocks = blocksOrPlaceholder('calendar', context, () => {
    const calendar = readCalendar(context.reader(value), audience);
    return calendarBlocks(calendar, shownPart(periodsOf(calendar), context.run), audience);
  });
  return { kind: 'rich', blocks, options: { usesTagStyle: false, endsWithSpace: true } };
}

export const calendarTag: TagDefinition = {
  name: 'calendar',
  spellings: [{ prefix: '?CALENDAR' }],
  help: 'A calendar of a list of events: by month, week or day, or as a list.',
  notes:
    'The value is a list of events, or an object with that list as `events` and settings. [Reports and calendars](reports.md#calendars) describes them.',
  sampleName: 'schedule',
  sample: {
    view: 'month',
    events: [
      { start: '2027-03-03T09:30', end: '2027-03-03T11:00', title: 'Kick-off' },
      { start: '2027-03-11', end: '2027-03-16', title: 'Trade fair', color: '#2e9578' },
      { start: '2027-03-26', title: 'Release', color: '#d9534f', link: 'https://example.com/news' },
    ],
  },
  examples: [
    {
      format: 'docx',
      template: '{?CALENDAR trips}',
      data: { trips: { view: 'list', events: [{ start: '2027-05-04T08:15', title: 'Ferry' }] } },
      output: '| May 2027 |\n| Tue, May 4 | 8:15 AM | Ferry |',
    },
  ],
  structure,
  check: (reader) => periodsOf(readCalendar(reader, ANY_AUDIENCE)),
  takesStaticId: true,
  yieldsBlocks: true,
  whyUnsupported: needsTables('calendar'),
  produce,
};
