import { dateFromSerial, dateToSerial } from 'numfmt';
import { baseUnitOf } from '../dates.ts';
import type { TimeUnit } from '../model.ts';
import { categoryNames, printed, type Scene } from './labels.ts';
import { extentOf } from './scale.ts';

/** The equal stretches that an axis of categories is divided into. On a scale of time, each is a day, month or year. */
export interface Slots {
  count: number;
  /** The slot of each category. One that the axis doesn't reach has none. */
  places: (number | undefined)[];
  label(slot: number): string;
  /** How many slots lie between labels, if the chart says. */
  step?: number;
  isTime: boolean;
}

/** Beyond this, several days share a slot. No one could see them apart. */
const MOST_TIME_SLOTS = 4000;
const DAYS_IN: Record<TimeUnit, number> = { days: 1, months: 30.4375, years: 365.25 };

function countOf(day: number, unit: TimeUnit): number {
  if (unit === 'days') return Math.floor(day);
  const [year, month] = dateFromSerial(day);
  return unit === 'years' ? year : year * 12 + month - 1;
}

function firstDayOf(count: number, unit: TimeUnit): number {
  if (unit === 'days') return count;
  const date = unit === 'years' ? [count, 1, 1] : [Math.floor(count / 12), (count % 12) + 1, 1];
  return dateToSerial(date) ?? 0;
}

function timeSlots({ chart, locale }: Scene, days: number[], formatCode: string): Slots {
  const axis = chart.axes.x;
  const unit = axis.baseTimeUnit ?? baseUnitOf(days, axis.timeUnit);
  const { least = 0, most = 0 } = extentOf(days) ?? {};
  const first = countOf(axis.min ?? least, unit);
  const last = Math.max(first, countOf(axis.max ?? most, unit));
  const shared = Math.ceil((last - first + 1) / MOST_TIME_SLOTS);
  const unitsInStep = (axis.majorUnit ?? 0) * (DAYS_IN[axis.timeUnit ?? unit] / DAYS_IN[unit]);
  return {
    count: Math.floor((last - first) / shared) + 1,
    places: days.map((day) => {
      const count = countOf(day, unit);
      return count < first || count > last ? undefined : Math.floor((count - first) / shared);
    }),
    label: (slot) =>
      printed(firstDayOf(first + slot * shared, unit), axis.formatCode ?? formatCode, locale),
    step: unitsInStep > 0 ? Math.ceil(unitsInStep / shared) : undefined,
    isTime: true,
  };
}

export function slotsOf(scene: Scene): Slots {
  const { categories, axes } = scene.chart;
  if (categories.kind === 'date' && categories.values.length > 0)
    return timeSlots(scene, categories.values, categories.formatCode);
  const names = categoryNames(scene);
  return {
    count: names.length,
    places: names.map((_, index) => index),
    label: (slot) => names[slot] ?? '',
    step: axes.x.majorUnit && Math.ceil(axes.x.majorUnit),
    isTime: false,
  };
}
