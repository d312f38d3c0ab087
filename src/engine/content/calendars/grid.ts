/** The views that have a column for each day of the week. */
import { INK, inkOn, PAPER, textParagraph, TIGHT } from '../rich/made-tables.ts';
import type { Cell, Paragraph, Row, Table } from '../rich/model.ts';
import { clockOf, daysIn, eventsIn, includes, overlap, weekOf } from './days.ts';
import { eventParagraph, LINE, NO_LINE, stacked, titledTable } from './look.ts';
import type { Calendar, CalendarEvent, Days } from './model.ts';
import { timesOf, titleOf, weekdayName } from './names.ts';

const EVENT_SCALE = 0.72;
/** In points: the least room for the events of a day, and what a bar takes of it. */
const HEIGHTS = { month: 38, week: 110, bar: 13 };

/** The part of an event of several days that lies in one week. */
interface Bar extends Days {
  event: CalendarEvent;
}

/** Each bar takes the highest lane that is free. */
function lanesOf(events: CalendarEvent[], shown: Days): Bar[][] {
  const lanes: Bar[][] = [];
  for (const event of events) {
    const bar = { ...overlap(event, shown), event };
    const free = lanes.find((lane) => lane.every(({ last }) => last < bar.first));
    if (free) free.push(bar);
    else lanes.push([bar]);
  }
  return lanes;
}

/** Puts an event of one day into the highest lane that is free that day, if there is one. */
function fillsGap(lanes: Bar[][], event: CalendarEvent): boolean {
  const { first, last } = event;
  const free = lanes.find((lane) => !lane.some((bar) => includes(bar, first)));
  free?.push({ first, last, event });
  return free !== undefined;
}

/** One week: a row of dates, a row for each lane of bars, and a row of the events that no lane has room for. */
class Week {
  private readonly calendar: Calendar;
  private readonly days: number[];
  /** The others belong to another month, or lie outside the range. */
  private readonly shown: Days;

  constructor(calendar: Calendar, week: Days, period: Days) {
    this.calendar = calendar;
    this.days = daysIn(week);
    this.shown = overlap(overlap(week, period), calendar.range);
  }

  rows(all: CalendarEvent[]): Row[] {
    const events = eventsIn(all, this.shown);
    const lanes = lanesOf(
      events.filter(({ first, last }) => last > first),
      this.shown,
    );
    const left = events.filter((event) => event.first === event.last && !fillsGap(lanes, event));
    const dates = this.days.map((day) => this.cell(day, [this.date(day)], { top: LINE }));
    const singles = this.days.map((day) => {
      const own = left.filter(({ first }) => first === day);
      const blocks = stacked(own.map((event) => this.entry(event)));
      return { ...this.cell(day, blocks, { bottom: LINE }), padding: { bottom: 3 } };
    });
    const room = this.calendar.view === 'week' ? HEIGHTS.week : HEIGHTS.month;
    return [
      { cells: dates, keeps: 'next' },
      ...lanes.map((lane): Row => ({ cells: this.laneCells(lane), keeps: 'next' })),
      { cells: singles, height: Math.max(0, room - lanes.length * HEIGHTS.bar), keeps: 'next' },
    ];
  }

  private background(day: number): string | undefined {
    return includes(this.shown, day) ? this.calendar.dayColours.get(day) : PAPER.faint;
  }

  private cell(day: number, blocks: Paragraph[], edges?: Cell['borders']): Cell {
    const borders = { top: NO_LINE, bottom: NO_LINE, left: LINE, right: LINE, ...edges };
    return { blocks, borders, background: this.background(day), verticalAlign: 'top' };
  }

  private date(day: number): Paragraph {
    const background = this.background(day);
    const look = includes(this.shown, day)
      ? { bold: true, colour: background && inkOn(background) }
      : { colour: INK.muted };
    const format = { ...TIGHT, align: this.calendar.align.day };
    return textParagraph(String(clockOf(day).getUTCDate()), { ...look, scale: 0.85 }, format);
  }

  /** A month has room for the start only. */
  private entry(event: CalendarEvent): Paragraph {
    const timed = this.calendar.view === 'month' ? { ...event, end: undefined } : event;
    return eventParagraph(event, timesOf(timed, this.shown, this.calendar), EVENT_SCALE);
  }

  private laneCells(lane: Bar[]): Cell[] {
    return this.days.flatMap((day) => {
      const bar = lane.find((own) => includes(own, day));
      if (!bar) return this.cell(day, stacked([]));
      if (day > bar.first) return [];
      const { event, first, last } = bar;
      const title = [event.first < first && '…', event.title, event.last > last && '…'];
      const paragraph = this.entry({ ...event, title: title.filter(Boolean).join(' ') });
      const isUniform = daysIn(bar).every((own) => this.background(own) === this.background(day));
      return {
        ...this.cell(day, [paragraph]),
        background: isUniform ? this.background(day) : undefined,
        columnSpan: last - first + 1,
      };
    });
  }
}

function weekdayRow(week: Days, calendar: Calendar): Row {
  const format = { ...TIGHT, align: calendar.align.weekday };
  const cells = daysIn(week).map((day) => ({
    blocks: [textParagraph(weekdayName(day, calendar), { scale: 0.8, colour: INK.text }, format)],
    isHeader: true,
    background: PAPER.heading,
    borders: { top: LINE, left: LINE, bottom: LINE, right: LINE },
    padding: { top: 3, bottom: 3 },
  }));
  return { cells, isHeader: true, keeps: 'next' };
}

/** A month or a week. It stays on one page if it can. */
export function gridTable(period: Days, calendar: Calendar): Table {
  const events = eventsIn(calendar.events, period);
  const opening = weekOf(period.first, calendar.firstWeekday);
  const rows = [weekdayRow(opening, calendar)];
  for (let { first } = opening; first <= period.last; first += 7)
    rows.push(...new Week(calendar, { first, last: first + 6 }, period).rows(events));
  const last = rows.at(-1);
  if (last) last.keeps = 'whole';
  return titledTable(titleOf(period, calendar), Array<number>(7).fill(1 / 7), rows, calendar);
}
