import { hasNumericX, isRound } from '../../../../content/charts/defaults.ts';
import { LABEL_POSITIONS, SYMBOLS } from '../../../../content/charts/model.ts';
import type {
  DataLabels,
  Marker,
  Plot,
  PlotType,
  Series,
} from '../../../../content/charts/model.ts';
import type { XmlElement } from '../../package/xml.ts';
import { POSITIONS } from '../write-series.ts';
import { fillOf, strokeOf, textStyleOf } from './look.ts';
import type { Theme } from './theme.ts';
import {
  cellsOf,
  childrenOf,
  flagOf,
  nameOf,
  numberOf,
  numbersOf,
  ownFormatOf,
  textOf,
} from './values.ts';

const TYPES = new Map<string, PlotType>([
  ['c:barChart', 'column'],
  ['c:bar3DChart', 'column'],
  ['c:lineChart', 'line'],
  ['c:line3DChart', 'line'],
  ['c:areaChart', 'area'],
  ['c:area3DChart', 'area'],
  ['c:pieChart', 'pie'],
  ['c:pie3DChart', 'pie'],
  ['c:ofPieChart', 'pie'],
  ['c:doughnutChart', 'doughnut'],
  ['c:radarChart', 'radar'],
  ['c:scatterChart', 'scatter'],
  ['c:bubbleChart', 'bubble'],
  ['c:stockChart', 'stock'],
]);
const STACKINGS = new Map<string | undefined, Plot['stacking']>([
  ['stacked', 'stacked'],
  ['percentStacked', 'percent'],
]);

/** What Word takes where a file doesn't say. */
const AUTOMATIC = { gapWidth: 150, bubbleScale: 100, holeSize: 50, lineWidth: 2.25, markerSize: 7 };
const AUTOMATIC_SYMBOLS = ['diamond', 'square', 'triangle', 'x', 'star', 'circle', 'plus'] as const;

export function isPlot({ name }: XmlElement): boolean {
  return TYPES.has(name);
}

/** In the order in which they are drawn. */
export function seriesIn(plot: XmlElement): XmlElement[] {
  const orderOf = (series: XmlElement): number => numberOf(series, 'c:order') ?? 0;
  return childrenOf(plot, 'c:ser').sort((a, b) => orderOf(a) - orderOf(b));
}

function labelsOf(
  labels: XmlElement | undefined,
  plot: Plot,
  theme: Theme,
): DataLabels | undefined {
  const shown = {
    showsValue: flagOf(labels, 'c:showVal'),
    showsCategory: flagOf(labels, 'c:showCatName'),
    showsSeriesName: flagOf(labels, 'c:showSerName'),
    showsPercentage: isRound(plot) && flagOf(labels, 'c:showPercent'),
  };
  if (flagOf(labels, 'c:delete') || !Object.values(shown).some(Boolean)) return undefined;
  const isNameAndShare = shown.showsPercentage && !shown.showsValue;
  return {
    ...shown,
    showsLegendKey: flagOf(labels, 'c:showLegendKey'),
    separator: labels?.child('c:separator')?.text ?? (isNameAndShare ? '\n' : undefined),
    position: LABEL_POSITIONS.find((known) => POSITIONS[known] === textOf(labels, 'c:dLblPos')),
    formatCode: ownFormatOf(labels),
    background: fillOf(labels, theme),
    style: textStyleOf(labels, theme),
  };
}

function markerOf(series: XmlElement, plot: Plot, theme: Theme): Marker {
  const marker = series.child('c:marker');
  const symbol = textOf(marker, 'c:symbol');
  const isAutomaticOff = plot.is3d === true || flagOf(series.parent, 'c:marker') === false;
  const turn = (numberOf(series, 'c:idx') ?? 0) % AUTOMATIC_SYMBOLS.length;
  const automatic = isAutomaticOff ? undefined : AUTOMATIC_SYMBOLS[turn];
  return {
    symbol: SYMBOLS.find((known) => known === symbol) ?? automatic ?? 'none',
    size: numberOf(marker, 'c:size') ?? AUTOMATIC.markerSize,
    colour: fillOf(marker, theme)?.colour ?? strokeOf(marker, theme)?.colour,
  };
}

function lookOf(series: XmlElement, plot: Plot, theme: Theme): Partial<Series> {
  const line = strokeOf(series, theme);
  const isLinear = ['line', 'scatter', 'stock', 'radar'].includes(plot.type) && !plot.isFilled;
  if (!isLinear) return { fill: fillOf(series, theme), line: line?.colour ? line : { width: 0 } };
  const marker = markerOf(series, plot, theme);
  return {
    fill: { colour: line?.colour ?? (plot.is3d ? fillOf(series, theme) : undefined)?.colour },
    line: { width: AUTOMATIC.lineWidth, ...line },
    marker,
    isSmooth: flagOf(series, 'c:smooth'),
  };
}

function pointFillsOf(series: XmlElement, theme: Theme): Series['pointFills'] {
  return Object.fromEntries(
    childrenOf(series, 'c:dPt').flatMap((point) => {
      const fill = fillOf(point.child('c:marker') ?? point, theme);
      return fill ? [[numberOf(point, 'c:idx') ?? 0, fill]] : [];
    }),
  );
}

function seriesOf(series: XmlElement, plot: Plot, theme: Theme): Series {
  const index = Math.max(0, Math.floor(numberOf(series, 'c:idx') ?? 0));
  const cells = cellsOf(series.child('c:val') ?? series.child('c:yVal'));
  const values = numbersOf(cells);
  const xs = cellsOf(series.child('c:xVal'));
  const sizes = cellsOf(series.child('c:bubbleSize'));
  // Points whose x is a text are counted.
  const xValues = xs?.areNumbers ? numbersOf(xs) : values.map((_, place) => place + 1);
  return {
    name: nameOf(series.child('c:tx')) ?? `Series${index + 1}`,
    values,
    xValues: hasNumericX(plot) ? xValues : undefined,
    sizes: sizes && numbersOf(sizes),
    paletteIndex: index,
    formatCode: cells?.formatCode,
    ...lookOf(series, plot, theme),
    pointFills: pointFillsOf(series, theme),
    labels: labelsOf(series.child('c:dLbls') ?? series.parent?.child('c:dLbls'), plot, theme),
  };
}

/** `element` is one that passes `isPlot`. */
export function plotOf(element: XmlElement, theme: Theme): Plot {
  const type =
    textOf(element, 'c:barDir') === 'bar' ? 'bar' : (TYPES.get(element.name) ?? 'column');
  const members = seriesIn(element);
  const boxes = element.child('c:upDownBars');
  const varies = flagOf(element, 'c:varyColors');
  const mayVary = members.length === 1 && ['column', 'bar', 'bubble'].includes(type);
  // A series with a fill of its own keeps it.
  const isAutomatic = fillOf(members[0], theme) === undefined;
  const plot: Plot = {
    type,
    series: [],
    stacking: STACKINGS.get(textOf(element, 'c:grouping')),
    is3d: element.name.includes('3D'),
    variesColours: isRound({ type }) ? varies : mayVary && isAutomatic && varies === true,
    gapWidth: numberOf(element, 'c:gapWidth') ?? AUTOMATIC.gapWidth,
    overlap: numberOf(element, 'c:overlap'),
    holeSize: numberOf(element, 'c:holeSize') ?? AUTOMATIC.holeSize,
    firstSliceAngle: numberOf(element, 'c:firstSliceAng'),
    bubbleScale: numberOf(element, 'c:bubbleScale') ?? AUTOMATIC.bubbleScale,
    isFilled: textOf(element, 'c:radarStyle') === 'filled',
    rising: fillOf(boxes?.child('c:upBars'), theme),
    falling: fillOf(boxes?.child('c:downBars'), theme),
  };
  return { ...plot, series: members.map((series) => seriesOf(series, plot, theme)) };
}
