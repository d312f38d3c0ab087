import type { CalendarEvent, Days } from './model.ts';

export const DAY = 86_400_000;

export function dayOf(clock: Date): number {
  return Math.floor(clock.getTime() / DAY);
}

export function clockOf(day: number): Date {
  return new Date(day * DAY);
}

/** 0 is Monday. */
export function weekdayOf(day: number): number {
  return (clockOf(day).getUTCDay() + 6) % 7;
}

export function weekOf(day: number, firstWeekday: number): Days {
  const first = day - ((weekdayOf(day) - firstWeekday + 7) % 7);
  return { first, last: first + 6 };
}

export function monthOf(day: number): Days {
  const clock = clockOf(day);
  const first = day - clock.getUTCDate() + 1;
  clock.setUTCMonth(clock.getUTCMonth() + 1, 0);
  return { first, last: dayOf(clock) };
}

export function daysIn({ first, last }: Days): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_unused, index) => first + index);
}

/** It ends before it starts if they have no day in common. */
export function overlap(one: Days, other: Days): Days {
  return { first: Math.max(one.first, other.first), last: Math.min(one.last, other.last) };
}

export function includes({ first, last }: Days, day: number): boolean {
  return first <= day && day <= last;
}

export function eventsIn(events: CalendarEvent[], days: Days): CalendarEvent[] {
  if (days.last < days.first) return [];
  return events.filter(({ first, last }) => first <= days.last && last >= days.first);
}
