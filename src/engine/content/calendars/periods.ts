import { ContentError } from '../resources.ts';
import { clockOf, monthOf, overlap, weekOf } from './days.ts';
import type { Calendar, Days } from './model.ts';

/** Ten years of months or weeks, or one of days. A mistyped year would otherwise give thousands of pages. */
const MOST_PERIODS = { month: 120, list: 120, week: 523, day: 366 };

function periodOf(day: number, { view, firstWeekday }: Calendar): Days {
  if (view === 'day') return { first: day, last: day };
  return view === 'week' ? weekOf(day, firstWeekday) : monthOf(day);
}

/** The stretches that have to be shown, by their start. A list has no use for a month in which nothing starts. */
function stretchesOf({ events, range, view }: Calendar): Days[] {
  const ofEvents = events.map((event) => overlap(event, range));
  if (view === 'list') return ofEvents.map(({ first }) => ({ first, last: first }));
  const ends = [range.first, range.last].filter(Number.isFinite);
  if (ends.length === 2) return [range];
  const ofEnds = ends.map((day) => ({ first: day, last: day }));
  return [...ofEnds, ...ofEvents].sort((one, other) => one.first - other.first);
}

/** The months, weeks or days that get a table: all of a range that has both ends, or else those with an event. */
export function periodsOf(calendar: Calendar): Days[] {
  const periods: Days[] = [];
  const most = MOST_PERIODS[calendar.view];
  let next = -Infinity;
  for (const { first, last } of stretchesOf(calendar)) {
    for (next = Math.max(next, first); next <= last;) {
      const period = periodOf(next, calendar);
      next = period.last + 1;
      if (periods.push(period) <= most) continue;
      const unit = calendar.view === 'list' ? 'month' : calendar.view;
      throw new ContentError(
        `would show more than ${most} ${unit}s, up to the year ${clockOf(last).getUTCFullYear()}. Check the dates, or choose a shorter range with "from" and "to".`,
      );
    }
  }
  return periods;
}
