import { allSeries, CHART_COLOURS, CHART_SIZES } from '../defaults.ts';
import type { Plot, Series } from '../model.ts';
import { labelPositions, type LabelPosition } from '../types.ts';
import { labelOptions, labelTexts, type Scene } from './labels.ts';
import { lookOf, markerOptions, pointPaint, shapeStyle } from './looks.ts';
import { extentOf } from './scale.ts';
import type { Slots } from './slots.ts';
import { amountsOf, type Values } from './stacking.ts';
import { paint, type Box } from './svg.ts';

/** What the series of a chart with two axes are drawn in. */
export interface Grid extends Scene {
  box: Box;
  /** Absent where x is a number. */
  slots: Slots | undefined;
  /** The x axis runs up the side. */
  isLying: boolean;
}

/** A point of a series, as echarts takes it. */
interface Item {
  /** Its place in the series. */
  index: number;
  value: (number | null)[];
  itemStyle?: object;
  label?: object;
  symbolSize?: number;
}

const USUAL_GAP = 80;
const USUAL_BUBBLE_SCALE = 70;
/** At a scale of 100, the share of the plot's shorter side that the largest bubble takes. */
const LARGEST_BUBBLE = 0.25;
const SMOOTHNESS = 0.35;
const OPPOSITES = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;
const BESIDE: Partial<Record<LabelPosition, string>> = {
  above: 'top',
  below: 'bottom',
  left: 'left',
  right: 'right',
};

function itemsOf(grid: Grid, plot: Plot, series: Series, amounts: Values): Item[] {
  const { chart, slots, isLying } = grid;
  const isLog = (plot.isSecondary ? chart.axes.y2 : chart.axes.y)?.logBase !== undefined;
  const xValues = series.xValues ?? slots?.places;
  const items = amounts.flatMap((amount, index): Item[] => {
    const x = xValues ? xValues[index] : index + 1;
    if (x === undefined || x === null) return [];
    const y = isLog && (amount ?? 0) <= 0 ? null : amount;
    const color = pointPaint(chart, plot, series, index);
    return [{ index, value: isLying ? [y, x] : [x, y], ...(color && { itemStyle: { color } }) }];
  });
  const slotOf = ({ index }: Item): number => slots?.places[index] ?? 0;
  return slots?.isTime ? items.sort((a, b) => slotOf(a) - slotOf(b)) : items;
}

function positionOf(plot: Plot, { labels }: Series): LabelPosition {
  return labels?.position ?? labelPositions(plot)[0] ?? 'above';
}

/** echarts names the sides of the page, where Word names the ends of a bar. */
function barLabelPosition(grid: Grid, plot: Plot, position: LabelPosition, value: number): string {
  const { axes } = grid.chart;
  const isReversed = (plot.isSecondary ? axes.y2 : axes.y)?.isReversed ?? false;
  const rising = grid.isLying ? 'right' : 'top';
  const end = value < 0 === isReversed ? rising : OPPOSITES[rising];
  if (position === 'outsideEnd') return end;
  if (position !== 'insideEnd' && position !== 'insideBase') return 'inside';
  const side = position === 'insideEnd' ? end : OPPOSITES[end];
  return `inside${side.charAt(0).toUpperCase()}${side.slice(1)}`;
}

function barOptions(grid: Grid, plot: Plot, series: Series, items: Item[]): object {
  const overlap = plot.stacking ? 0 : (plot.overlap ?? 0) / 100;
  const bars = plot.stacking ? 1 : plot.series.length;
  const widths = bars - (bars - 1) * overlap + (plot.gapWidth ?? USUAL_GAP) / 100;
  const position = positionOf(plot, series);
  const labelled = (item: Item): Item => ({
    ...item,
    label: { position: barLabelPosition(grid, plot, position, series.values[item.index] ?? 0) },
  });
  return {
    type: 'bar',
    barWidth: `${100 / widths}%`,
    barGap: `${-100 * overlap}%`,
    stackStrategy: 'samesign',
    itemStyle: shapeStyle(lookOf(grid.chart, plot, series)),
    data: series.labels ? items.map(labelled) : items,
  };
}

function bubbleOptions({ chart, box }: Grid, plot: Plot, series: Series, items: Item[]): object {
  const largest = extentOf(allSeries(chart).flatMap(({ sizes }) => sizes ?? []))?.most || 1;
  const scale = (plot.bubbleScale ?? USUAL_BUBBLE_SCALE) / 100;
  const diameter = Math.min(box.width, box.height) * LARGEST_BUBBLE * scale;
  const sized = (item: Item): Item => {
    const size = series.sizes ? (series.sizes[item.index] ?? 0) : largest;
    return { ...item, symbolSize: diameter * Math.sqrt(Math.max(0, size / largest)) };
  };
  return {
    type: 'line',
    symbol: 'circle',
    lineStyle: { width: 0, opacity: 0 },
    itemStyle: shapeStyle(lookOf(chart, plot, series)),
    data: items.map(sized),
  };
}

function lineOptions({ chart }: Grid, plot: Plot, series: Series, items: Item[]): object {
  const look = lookOf(chart, plot, series);
  return {
    type: 'line',
    ...markerOptions(look, series.labels !== undefined),
    showAllSymbol: true,
    smooth: series.isSmooth ? SMOOTHNESS : false,
    connectNulls: chart.blanks === 'span',
    stackStrategy: 'all',
    lineStyle: { ...look.line, opacity: Number(look.line.width > 0), join: 'round' },
    ...(plot.type === 'area' && { areaStyle: { color: look.fill, opacity: 1 } }),
    data: items,
  };
}

/** The lines from low to high, and the boxes from open to close. */
function candleOptions({ slots }: Grid, plot: Plot): object {
  const hasBoxes = plot.series.length >= 4;
  const data = (slots?.places ?? []).flatMap((slot, index) => {
    const prices = plot.series.map(({ values }) => values[index] ?? null);
    const range = extentOf(prices);
    if (slot === undefined || !range) return [];
    const [open, close] = hasBoxes ? [prices[0], prices.at(-1)] : [];
    const start = open ?? close ?? range.least;
    return [[slot, start, close ?? start, range.least, range.most]];
  });
  const outline = `#${CHART_COLOURS.text}`;
  return {
    type: 'candlestick',
    barWidth: hasBoxes ? '40%' : 0.01,
    large: false,
    encode: { x: 0, y: [1, 2, 3, 4] },
    itemStyle: {
      color: paint(plot.rising, CHART_COLOURS.background),
      color0: paint(plot.falling, CHART_COLOURS.text),
      borderColor: outline,
      borderColor0: outline,
      borderWidth: CHART_SIZES.hairline,
    },
    data,
  };
}

/** For echarts. A secondary plot has a pair of axes of its own, so that its bars lie over the others. */
export function seriesOptions(grid: Grid, plot: Plot, layer: number): object[] {
  const axisIndex = Number(plot.isSecondary ?? false);
  const common = { xAxisIndex: axisIndex, yAxisIndex: axisIndex, z: 2 + layer, progressive: 0 };
  const isBar = plot.type === 'column' || plot.type === 'bar';
  const pointOptions = plot.type === 'bubble' ? bubbleOptions : lineOptions;
  const ownOptions = isBar ? barOptions : pointOptions;
  const amounts = amountsOf(grid.chart, plot);
  const all = plot.series.map((series, place) => {
    const items = itemsOf(grid, plot, series, amounts[place] ?? []);
    const texts = labelTexts(grid, series);
    const label = labelOptions(grid, series, (at) => texts[items[at]?.index ?? -1] ?? '');
    const position = plot.type === 'area' ? 'bottom' : BESIDE[positionOf(plot, series)];
    return {
      ...common,
      ...ownOptions(grid, plot, series, items),
      stack: plot.stacking && `plot ${layer}`,
      label: { ...label, position: position ?? 'inside', distance: 4 },
    };
  });
  // echarts sets bars side by side from the left or the top, and Word from the start of the axis.
  const isAgainstPage = grid.isLying !== (grid.chart.axes.x.isReversed ?? false);
  if (isBar && !plot.stacking && isAgainstPage) all.reverse();
  return plot.type === 'stock' ? [{ ...common, ...candleOptions(grid, plot) }, ...all] : all;
}
