import type { Chart, Plot, Series } from './model.ts';

/** Neighbours differ in lightness as well as in hue, so that they stay apart in grey. */
const PALETTE = [
  '2F6DB5',
  'F0953A',
  '2E9578',
  'D9534F',
  '8465B8',
  '62B8DA',
  'D9B528',
  '8C6248',
  'DE84B4',
  '77828F',
];

export const CHART_COLOURS = {
  title: '262626',
  text: '595959',
  axis: 'BFBFBF',
  majorGridlines: 'E3E3E3',
  minorGridlines: 'F2F2F2',
  border: 'D9D9D9',
  background: 'FFFFFF',
};

/** In points. */
export const CHART_SIZES = {
  width: 432,
  height: 252,
  title: 13,
  text: 9,
  line: 2,
  marker: 6,
  hairline: 0.75,
};

/** Each further round of the palette is darker (below 0) or lighter by this share. */
const ROUNDS = [0, -0.4, 0.45, -0.2, 0.25, -0.6, 0.65];

function shade(colour: string, share: number): string {
  const channels = [0, 2, 4].map((start) => parseInt(colour.slice(start, start + 2), 16));
  const shaded = channels.map((value) => value + share * (share < 0 ? value : 255 - value));
  const digits = shaded.map((value) => Math.round(value).toString(16).padStart(2, '0'));
  return digits.join('').toUpperCase();
}

export function paletteColour(index: number, palette: readonly string[] = PALETTE): string {
  const round = Math.floor(index / palette.length) % ROUNDS.length;
  return shade(palette[index % palette.length] ?? CHART_COLOURS.text, ROUNDS[round] ?? 0);
}

export function allSeries(chart: Pick<Chart, 'plots'>): Series[] {
  return chart.plots.flatMap((plot) => plot.series);
}

export function seriesColour(chart: Chart, series: Series): string {
  const index = series.paletteIndex ?? allSeries(chart).indexOf(series);
  return series.fill?.colour ?? paletteColour(index, chart.palette);
}

export const GROUPED_DIGITS = '#,##0';

/** It is easier to read with its digits in groups. */
export function isLarge(value: number | null): boolean {
  return Math.abs(value ?? 0) >= 10_000;
}

/** It has no axes. */
export function isRound(plot: Pick<Plot, 'type'>): boolean {
  return plot.type === 'pie' || plot.type === 'doughnut';
}

/** Its points have numbers for x, not categories. */
export function hasNumericX(plot: Pick<Plot, 'type'>): boolean {
  return plot.type === 'scatter' || plot.type === 'bubble';
}

/** Its series are lines and markers, and not shapes. */
export function isLinear({ type, isFilled }: Plot): boolean {
  return ['line', 'scatter', 'stock'].includes(type) || (type === 'radar' && !isFilled);
}

export function variesColours(plot: Plot): boolean {
  return plot.variesColours ?? isRound(plot);
}

export const CHART_TITLE_STYLE = {
  size: CHART_SIZES.title,
  colour: CHART_COLOURS.title,
  bold: true,
};
