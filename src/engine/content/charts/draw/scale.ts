import type { Axis } from '../model.ts';

export interface Scale {
  min: number;
  max: number;
  /** Between labels. On a scale of logarithms, a factor. */
  step: number;
  logBase?: number;
}

export interface Extent {
  least: number;
  most: number;
}

const MOST_AUTOMATIC_STEPS = 10;
/** An axis's own step is ignored if it would make more. */
export const MOST_STEPS = 1000;
/** Values that span less than this share of the largest get an axis that doesn't start at zero. */
const NARROW = 1 / 6;
const HEADROOM = 0.05;
/** Lengths are worked out from differences of values, which must not overflow. */
const LARGEST = 1e300;

/** Without the noise of binary fractions. */
function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

export function extentOf(values: Iterable<number | null>): Extent | undefined {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    least = Math.min(least, value ?? least);
    most = Math.max(most, value ?? most);
  }
  const within = (value: number): number => Math.max(-LARGEST, Math.min(LARGEST, value));
  return least <= most ? { least: within(least), most: within(most) } : undefined;
}

/** What the axis has to reach, by Word's rule, before that is rounded to whole steps. */
function reachOf({ least, most }: Extent): Extent {
  if (least === 0 && most === 0) return { least: 0, most: 1 };
  if (most <= 0) {
    const mirrored = reachOf({ least: -most, most: -least });
    return { least: -mirrored.most, most: -mirrored.least };
  }
  const span = most - least;
  if (least < 0) return { least: least - span * HEADROOM, most: most + span * HEADROOM };
  const isNarrow = span > most * 1e-12 && span < most * NARROW;
  if (!isNarrow) return { least: 0, most: most * (1 + HEADROOM) };
  return { least: least - span / 2, most: most + span * HEADROOM };
}

function logScale(axis: Axis, logBase: number, extent: Extent | undefined): Scale {
  const power = (value: number): number => tidy(Math.log(value) / Math.log(logBase));
  const positive = (value: number | undefined): number | undefined =>
    value !== undefined && value > 0 ? value : undefined;
  const lowest = Math.min(0, Math.floor(power(positive(extent?.least) ?? 1)));
  const min = positive(axis.min) ?? logBase ** lowest;
  const max = positive(axis.max) ?? logBase ** Math.ceil(power(positive(extent?.most) ?? 1));
  return { min, max: max > min ? max : min * logBase, step: logBase, logBase };
}

/** The bounds and step that Word would choose. `room` is the number of steps whose labels fit. */
export function valueScale(axis: Axis, extent: Extent | undefined, room: number): Scale {
  if (axis.logBase !== undefined && axis.logBase >= 2) return logScale(axis, axis.logBase, extent);
  const { least = 0, most = 0 } = extent ?? {};
  const low = axis.min ?? Math.min(least, axis.max ?? least);
  const reach = reachOf({ least: low, most: Math.max(low, axis.max ?? most) });
  const from = axis.min ?? reach.least;
  const to = Math.max(from, axis.max ?? reach.most);
  const span = to - from > 1 / LARGEST ? to - from : Math.max(1, Math.abs(from));

  const withStep = (step: number): Scale => {
    const min = axis.min ?? tidy(Math.floor(tidy(from / step)) * step);
    const steps = Math.max(1, Math.ceil(tidy((to - min) / step)));
    const max = axis.max !== undefined && axis.max > min ? axis.max : tidy(min + steps * step);
    return { min, max, step };
  };
  if (axis.majorUnit && axis.majorUnit >= span / MOST_STEPS) return withStep(axis.majorUnit);
  const unit = 10 ** Math.floor(Math.log10(span / MOST_AUTOMATIC_STEPS));
  const fitting = Math.max(2, Math.min(MOST_AUTOMATIC_STEPS, room));
  const scales = [1, 2, 5, 10, 20, 50].map((factor) => withStep(tidy(factor * unit)));
  const fits = ({ min, max, step }: Scale): boolean => tidy((max - min) / step) <= fitting;
  return scales.find(fits) ?? withStep(tidy(100 * unit));
}

/** The values from the start of a scale to its end, a step apart. */
export function ticksOf(scale: Scale, step = scale.step): number[] {
  const { min, max, logBase } = scale;
  const ticks: number[] = [];
  for (let count = 0; count <= MOST_STEPS; count++) {
    const exact = logBase ? min * step ** count : min + count * step;
    const tick = !logBase && Math.abs(exact) < step * 1e-9 ? 0 : tidy(exact);
    if (tick > tidy(max)) break;
    ticks.push(tick);
  }
  return ticks;
}

/** How far along the scale a value lies, from 0 to 1. */
export function shareOf(value: number, { min, max, logBase }: Scale): number {
  return logBase ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
}
