/** A calendar's events and settings. Days count from 1 January 1970, and times are on the wall clock. */
import type { Align } from '../reports/model.ts';

export const VIEWS = ['month', 'week', 'day', 'list'] as const;

export const WEEKDAYS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
];

export const WORDS = { allDay: 'All day', noData: 'No data' };

/** From one day to another, both included. */
export interface Days {
  first: number;
  last: number;
}

export interface CalendarEvent extends Days {
  title: string;
  /** Absent: it takes all day. */
  start?: Date;
  end?: Date;
  /** A safe address. */
  link?: string;
  colour: string;
}

export interface Calendar {
  view: (typeof VIEWS)[number];
  /** Those within the range, by their start. */
  events: CalendarEvent[];
  /** An end that the data doesn't give is infinite. */
  range: Days;
  /** 0 is Monday. */
  firstWeekday: number;
  locale: string;
  /** From Monday on. */
  weekdayNames?: string[];
  monthNames?: string[];
  timeOf: (clock: Date) => string;
  dayColours: Map<number, string>;
  hasSeparatePages: boolean;
  align: { title: Align; weekday: Align; day: Align };
  words: typeof WORDS;
}
