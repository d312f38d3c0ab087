import {
  allSeries,
  CHART_COLOURS,
  CHART_SIZES,
  isLinear,
  isRound,
  paletteColour,
  seriesColour,
  variesColours,
} from '../../../content/charts/defaults.ts';
import type { Chart, Fill, Plot, Series } from '../../../content/charts/model.ts';
import { labelPositions, type LabelPosition } from '../../../content/charts/types.ts';
import { escapeXml } from '../package/xml.ts';
import type { ChartSheet } from './sheet.ts';
import {
  fillXml,
  lineXml,
  mergeStyles,
  NO_FILL,
  NO_LINE,
  numberFormatXml,
  setting,
  shapeXml,
  textStyleXml,
  UNBROKEN_BODY,
  wholeWithin,
} from './write-look.ts';

export const POSITIONS: Record<LabelPosition, string> = {
  center: 'ctr',
  left: 'l',
  right: 'r',
  above: 't',
  below: 'b',
  insideBase: 'inBase',
  insideEnd: 'inEnd',
  outsideEnd: 'outEnd',
  bestFit: 'bestFit',
};

function markerXml(plot: Plot, { marker }: Series, fill: Fill | undefined, colour: string): string {
  const symbol = marker?.symbol ?? (plot.type === 'scatter' ? 'circle' : 'none');
  if (symbol === 'none') return `<c:marker>${setting('symbol', symbol)}</c:marker>`;
  const size = setting('size', wholeWithin(marker?.size ?? CHART_SIZES.marker, 2, 72));
  const look = shapeXml(fillXml(fill, colour), lineXml({ colour: fill?.colour }, colour));
  return `<c:marker>${setting('symbol', symbol)}${size}${look}</c:marker>`;
}

function outlineXml(plot: Plot, { line }: Series, colour: string): string {
  if (isLinear(plot)) {
    const hasLine = plot.type === 'line' || plot.type === 'radar' || line !== undefined;
    const width = line?.width ?? CHART_SIZES.line;
    return hasLine ? lineXml({ ...line, width }, colour) : NO_LINE;
  }
  if (isRound(plot)) return lineXml(line ?? { width: 1 }, CHART_COLOURS.background);
  return line ? lineXml(line, colour) : NO_LINE;
}

/** Without this, Word leaves a bar below zero white. */
function inversionXml({ type }: Plot): string {
  return ['column', 'bar', 'bubble'].includes(type) ? setting('invertIfNegative', false) : '';
}

function pointsXml(chart: Chart, plot: Plot, series: Series, colour: string): string {
  if (plot.type === 'area') return '';
  const points = series.values.map((_, index) => {
    const fill = series.pointFills?.[index];
    if (!fill && !variesColours(plot)) return '';
    const usual = variesColours(plot) ? paletteColour(index, chart.palette) : colour;
    const outline = outlineXml(plot, series, colour);
    const look = isLinear(plot)
      ? markerXml(plot, series, fill, usual) + shapeXml(outline)
      : inversionXml(plot) + setting('bubble3D', false) + shapeXml(fillXml(fill, usual), outline);
    return `<c:dPt>${setting('idx', index)}${look}</c:dPt>`;
  });
  return points.join('');
}

function labelsXml(chart: Chart, plot: Plot, { labels }: Series): string {
  if (!labels) return '';
  const position = labelPositions(plot).find((possible) => possible === labels.position);
  // LibreOffice would break a percentage before its sign.
  const body = labels.showsCategory ? undefined : UNBROKEN_BODY;
  const ground = labels.background ? fillXml(labels.background, CHART_COLOURS.background) : NO_FILL;
  return [
    '<c:dLbls>',
    labels.formatCode === undefined ? '' : numberFormatXml(labels.formatCode),
    shapeXml(ground, NO_LINE),
    textStyleXml(mergeStyles(chart.textStyle, labels.style), body),
    setting('dLblPos', position && POSITIONS[position]),
    setting('showLegendKey', labels.showsLegendKey ?? false),
    setting('showVal', labels.showsValue ?? false),
    setting('showCatName', labels.showsCategory ?? false),
    setting('showSerName', labels.showsSeriesName ?? false),
    setting('showPercent', labels.showsPercentage ?? false),
    setting('showBubbleSize', false),
    `<c:separator>${escapeXml(labels.separator ?? ', ')}</c:separator>`,
    plot.type === 'pie' ? setting('showLeaderLines', true) : '',
    '</c:dLbls>',
  ].join('');
}

export function seriesXml(chart: Chart, plot: Plot, series: Series, sheet: ChartSheet): string {
  const index = allSeries(chart).indexOf(series);
  const colour = seriesColour(chart, series);
  const { 'c:tx': name, ...data } = sheet.add(series, chart.axes.x.formatCode);
  const fill = isLinear(plot) ? '' : fillXml(series.fill, colour);
  const markerFill = { ...series.fill, colour: series.marker?.colour ?? colour };
  const maySmooth = isLinear(plot) && plot.type !== 'radar';
  return [
    '<c:ser>',
    setting('idx', index),
    setting('order', index),
    name,
    shapeXml(fill, outlineXml(plot, series, colour)),
    inversionXml(plot),
    isLinear(plot) ? markerXml(plot, series, markerFill, colour) : '',
    pointsXml(chart, plot, series, colour),
    labelsXml(chart, plot, series),
    ...Object.values(data),
    maySmooth ? setting('smooth', series.isSmooth ?? false) : '',
    plot.type === 'bubble' ? setting('bubble3D', false) : '',
    '</c:ser>',
  ].join('');
}
