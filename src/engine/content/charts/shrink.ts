import type { Size } from '../pictures/picture.ts';
import { factorToFit } from '../pictures/size.ts';
import { CHART_SIZES } from './defaults.ts';
import type { Chart, Legend, Series } from './model.ts';

/** Text of the usual size is then 6 points high. */
const LEAST_TEXT_FACTOR = 2 / 3;

function inHalves(points: number): number {
  return Math.round(points * 2) / 2;
}

function thinned(series: Series, factor: number): Series {
  const { line, marker } = series;
  return {
    ...series,
    line: line?.width ? { ...line, width: line.width * factor } : line,
    marker: marker?.size ? { ...marker, size: marker.size * factor } : marker,
  };
}

function outOfTheWay(legend: Legend | undefined): Legend | undefined {
  return legend && legend.position !== 'top' ? { ...legend, position: 'bottom' } : legend;
}

/**
 * The chart within `room`. Word keeps the size of a chart's text whatever the size of its frame, so text and lines shrink here.
 * Once the text can't get smaller, the plot gains room in other ways: the legend leaves its side, and the chart gets squarer.
 */
export function shrunkToFit(chart: Chart, room: Size): Chart {
  const factor = factorToFit(chart, room);
  if (factor >= 1) return chart;
  const textFactor = Math.max(factor, LEAST_TEXT_FACTOR);
  const width = chart.width * factor;
  const squarer = Math.min(chart.height * textFactor, width, room.height);
  const { title, textStyle, legend } = chart;
  const size = inHalves((textStyle?.size ?? CHART_SIZES.text) * textFactor);
  const titleSize = inHalves((title?.style?.size ?? CHART_SIZES.title) * textFactor);
  return {
    ...chart,
    width,
    height: Math.max(chart.height * factor, squarer),
    textStyle: { ...textStyle, size },
    title: title && { ...title, style: { ...title.style, size: titleSize } },
    legend: factor < textFactor ? outOfTheWay(legend) : legend,
    plots: chart.plots.map((plot) => ({
      ...plot,
      series: plot.series.map((series) => thinned(series, textFactor)),
    })),
  };
}
