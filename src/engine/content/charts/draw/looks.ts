import {
  CHART_COLOURS,
  CHART_SIZES,
  isLinear,
  isRound,
  paletteColour,
  seriesColour,
  variesColours,
} from '../defaults.ts';
import type { Chart, Marker, Plot, Series } from '../model.ts';
import { lineStyle, MARKER_PATHS, paint, type LineStyle } from './svg.ts';
import { pixels } from './text.ts';

/** How a series looks, with all that is automatic worked out. Colours are CSS's. */
export interface Look {
  fill: string;
  /** Through its points, or around its shapes. Its width may be 0. */
  line: LineStyle;
  marker: { symbol: Marker['symbol']; size: number; colour: string };
}

function lineOf(plot: Plot, { line }: Series, colour: string): LineStyle {
  if (isRound(plot)) return lineStyle(line ?? { width: 1 }, CHART_COLOURS.background);
  if (!isLinear(plot)) return lineStyle(line ?? { width: 0 }, colour);
  const hasLine = line !== undefined || plot.type === 'line' || plot.type === 'radar';
  return lineStyle({ ...line, width: hasLine ? (line?.width ?? CHART_SIZES.line) : 0 }, colour);
}

export function lookOf(chart: Chart, plot: Plot, series: Series): Look {
  const colour = seriesColour(chart, series);
  const { marker, fill } = series;
  const symbol = marker?.symbol ?? (plot.type === 'scatter' ? 'circle' : 'none');
  return {
    fill: paint(fill, colour),
    line: lineOf(plot, series, colour),
    marker: {
      symbol: isLinear(plot) ? symbol : 'none',
      size: pixels(marker?.size ?? CHART_SIZES.marker),
      colour: paint({ opacity: fill?.opacity }, marker?.colour ?? colour),
    },
  };
}

/** The colour of a point that differs from its series. */
export function pointPaint(
  chart: Chart,
  plot: Plot,
  series: Series,
  index: number,
): string | undefined {
  const fill = series.pointFills?.[index];
  if (variesColours(plot)) return paint(fill, paletteColour(index, chart.palette));
  return fill && paint(fill, seriesColour(chart, series));
}

/** For echarts: a shape's fill and outline. */
export function shapeStyle({ fill, line }: Look): object {
  return {
    color: fill,
    borderColor: line.color,
    borderWidth: line.width,
    borderType: line.type,
    opacity: 1,
  };
}

/** For echarts. A label needs a marker to stand by, so a series that has none gets one of no size. */
export function markerOptions({ marker }: Look, hasLabels: boolean): object {
  const isShown = marker.symbol !== 'none';
  const standIn = hasLabels ? 'rect' : 'none';
  return {
    symbol: isShown ? `path://${MARKER_PATHS[marker.symbol]}` : standIn,
    symbolSize: isShown ? marker.size : 0.01,
    symbolKeepAspect: true,
    itemStyle: { color: marker.colour, opacity: 1 },
  };
}
