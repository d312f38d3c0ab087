/** The views that have a row for each hour or event. */
import { inkOn, textParagraph } from '../rich/made-tables.ts';
import type { Cell, Paragraph, Row, Table } from '../rich/model.ts';
import { DAY, dayOf, eventsIn, includes, overlap } from './days.ts';
import { eventParagraph, LINE, stacked, titledTable } from './look.ts';
import type { Calendar, CalendarEvent, Days } from './model.ts';
import { shortDate, timesOf, titleOf } from './names.ts';

const SCALE = 0.9;
const HOUR = 3_600_000;
/** A day shows at least these hours. */
const WORKING_HOURS = { first: 8, last: 17 };
const PADDING = { top: 3, left: 4, bottom: 3, right: 4 };

function cell(blocks: Paragraph[], background: string | undefined): Cell {
  return { blocks, background, borders: { bottom: LINE }, padding: PADDING, verticalAlign: 'top' };
}

function textCell(text: string, background: string | undefined, bold?: boolean): Cell {
  const style = { scale: SCALE, bold, colour: background && inkOn(background) };
  return cell([textParagraph(text, style)], background);
}

/** The hour in which it starts on this day; none if it takes all of the day. */
function hourOf({ start, end, last }: CalendarEvent, day: number): number | undefined {
  if (start && dayOf(start) === day) return start.getUTCHours();
  return end && last === day && dayOf(end) === day ? 0 : undefined;
}

export function dayTable(period: Days, calendar: Calendar): Table {
  const day = period.first;
  const background = calendar.dayColours.get(day);
  const byHour = new Map<number | undefined, CalendarEvent[]>();
  for (const event of eventsIn(calendar.events, period)) {
    const hour = hourOf(event, day);
    byHour.set(hour, [...(byHour.get(hour) ?? []), event]);
  }
  function row(label: string, hour: number | undefined): Row {
    const entries = (byHour.get(hour) ?? []).map((event) =>
      eventParagraph(event, hour === undefined ? '' : timesOf(event, period, calendar), SCALE),
    );
    const cells = [textCell(label, background), cell(stacked(entries), background)];
    return { cells, keeps: 'next' };
  }

  const hours = [...byHour.keys()].filter((hour) => hour !== undefined);
  const lastHour = Math.max(WORKING_HOURS.last, ...hours);
  const rows = byHour.has(undefined) ? [row(calendar.words.allDay, undefined)] : [];
  for (let hour = Math.min(WORKING_HOURS.first, ...hours); hour <= lastHour; hour++) {
    const own = row(calendar.timeOf(new Date(day * DAY + hour * HOUR)), hour);
    rows.push(hour < lastHour ? own : { ...own, keeps: 'whole' });
  }
  return titledTable(titleOf(period, calendar), [0.15, 0.85], rows, calendar);
}

function datesOf({ first, last }: Days, calendar: Calendar): string {
  const start = shortDate(first, calendar);
  return last > first ? `${start} – ${shortDate(last, calendar)}` : start;
}

/** Each event stands once, in the month in which it, or else the range, starts. */
export function listTable(month: Days, calendar: Calendar): Table {
  const firstShown = (event: CalendarEvent): number => overlap(event, calendar.range).first;
  const events = calendar.events.filter((event) => includes(month, firstShown(event)));
  const dates = events.map((event) => datesOf(event, calendar));
  const rows = events.map((event, index): Row => {
    const background = calendar.dayColours.get(firstShown(event));
    const isRepeated = dates[index] === dates[index - 1];
    const cells = [
      textCell(isRepeated ? '' : (dates[index] ?? ''), background, true),
      textCell(timesOf(event, event, calendar) || calendar.words.allDay, background),
      cell([eventParagraph(event, '', SCALE)], background),
    ];
    return { cells, keeps: dates[index] === dates[index + 1] ? 'next' : 'whole' };
  });
  return titledTable(titleOf(month, calendar), [0.3, 0.25, 0.45], rows, calendar);
}
