/** Days and times in words, by the calendar's locale and its own names. */
import { memoize } from '../../evaluate/memoize.ts';
import { clockOf, dayOf, weekdayOf } from './days.ts';
import type { Calendar, CalendarEvent, Days } from './model.ts';

type Naming = (day: number, calendar: Calendar) => string;

function naming(options: Intl.DateTimeFormatOptions): Naming {
  const fixed = { timeZone: 'UTC', calendar: 'gregory', ...options };
  const formatter = memoize((locale) => new Intl.DateTimeFormat(locale, fixed));
  return (day, { locale, monthNames, weekdayNames }) => {
    const clock = clockOf(day);
    const own: Partial<Record<string, string>> = {
      month: monthNames?.[clock.getUTCMonth()],
      weekday: weekdayNames?.[weekdayOf(day)],
    };
    const parts = formatter(locale).formatToParts(clock);
    // Versions of ICU differ in their narrow spaces; the output must not.
    const text = parts.map(({ type, value }) => own[type] ?? value).join('');
    return text.replaceAll('\u202F', ' ');
  };
}

export const weekdayName = naming({ weekday: 'short' });
export const shortDate = naming({ weekday: 'short', day: 'numeric', month: 'short' });
const dayAndMonth = naming({ day: 'numeric', month: 'short' });
const wholeDate = naming({ day: 'numeric', month: 'short', year: 'numeric' });
const longDate = naming({ weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' });
const monthAndYear = naming({ month: 'long', year: 'numeric' });

export function titleOf({ first, last }: Days, calendar: Calendar): string {
  if (calendar.view === 'week') {
    const isOneYear = clockOf(first).getUTCFullYear() === clockOf(last).getUTCFullYear();
    return `${(isOneYear ? dayAndMonth : wholeDate)(first, calendar)} – ${wholeDate(last, calendar)}`;
  }
  const title = (calendar.view === 'day' ? longDate : monthAndYear)(first, calendar);
  return title.replace(/^./u, (letter) => letter.toLocaleUpperCase(calendar.locale));
}

/** Those of an event's times that fall within these days: `9:00 – 10:30`, `9:00`, `– 10:30`, or nothing. */
export function timesOf(event: CalendarEvent, days: Days, { timeOf }: Calendar): string {
  const { start, end } = event;
  const from = start && dayOf(start) >= days.first ? timeOf(start) : '';
  return end && event.last <= days.last ? `${from} – ${timeOf(end)}`.trim() : from;
}
