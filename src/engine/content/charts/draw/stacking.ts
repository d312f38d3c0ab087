import type { Chart, Plot } from '../model.ts';

export type Values = (number | null)[];

/** What each series of a plot adds at each category: its values, or its shares of the whole. */
export function amountsOf({ blanks }: Chart, { series, stacking, type }: Plot): Values[] {
  const isJoined = type === 'line' || type === 'area' || type === 'radar';
  const isZero = isJoined && (blanks === 'zero' || stacking !== undefined);
  const amounts = series.map(({ values }) => values.map((value) => value ?? (isZero ? 0 : null)));
  if (stacking !== 'percent') return amounts;
  const totals: number[] = [];
  for (const values of amounts) {
    for (const [index, value] of values.entries())
      totals[index] = (totals[index] ?? 0) + Math.abs(value ?? 0);
  }
  return amounts.map((values) =>
    values.map((value, index) => value && value / (totals[index] ?? 1)),
  );
}

/** Where each point ends up on the axis. Bars stack to both sides of zero, and lines simply add up. */
export function heightsOf(chart: Chart, plot: Plot): Values[] {
  const amounts = amountsOf(chart, plot);
  if (!plot.stacking) return amounts;
  const hasTwoSides = plot.type === 'column' || plot.type === 'bar';
  const above: number[] = [];
  const below: number[] = [];
  return amounts.map((values) =>
    values.map((value, index) => {
      if (value === null) return null;
      const sums = hasTwoSides && value < 0 ? below : above;
      return (sums[index] = (sums[index] ?? 0) + value);
    }),
  );
}
