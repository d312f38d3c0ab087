import type { ValueReader } from '../../evaluate/value-reader.ts';
import { CHART_SIZES, GROUPED_DIGITS, hasNumericX, isLarge, isRound } from './defaults.ts';
import { inLayers } from './layers.ts';
import { DASHES, SYMBOLS, type Fill, type Marker, type Plot, type Series } from './model.ts';
import type { Group, SeriesSource } from './read-groups.ts';
import { legibleLabels, readLabels } from './read-labels.ts';
import { readCaption, readChoice, readFill, readShare, readValue } from './read-values.ts';
import type { XScale } from './read-x.ts';

const SEE_THROUGH = 0.6;
/** With more points than this, markers would hide their line. */
const MOST_MARKED_POINTS = 40;
const VOLUME_FILL: Fill = { colour: 'C5D3E6' };

/** One value of each point, in the order of the chart's categories. */
function valuesOf(source: SeriesSource, key: string, x: XScale): (number | null)[] {
  const values: (number | null)[] = x.categories.values.map(() => null);
  const places = x.places.get(source) ?? [];
  source.points.forEach((point, index) => {
    values[places[index] ?? index] = readValue(point.key(key));
  });
  return values;
}

function hasKey({ points }: SeriesSource, key: string): boolean {
  return points.some((point) => point.key(key).isGiven);
}

function readMarker({ reader, points }: SeriesSource, group: Group): Marker {
  const isScatter = group.kind.type === 'scatter' || group.hasMarkersOnly;
  const onLine = points.length > MOST_MARKED_POINTS ? 'none' : 'square';
  const size = reader.key('symbolSize');
  // A bare number counts points here, as it does in Word's own dialog.
  const length = /\d$/.test(size.text() ?? '') ? size.number() : size.length();
  return {
    symbol: readChoice(reader.key('symbol'), SYMBOLS) ?? (isScatter ? 'circle' : onLine),
    size: length ?? CHART_SIZES.marker,
  };
}

function readLook(source: SeriesSource, group: Group, options: ValueReader): Partial<Series> {
  const { reader } = source;
  const { type } = group.kind;
  const isSeeThrough =
    type === 'bubble' || (type === 'area' && options.key('enableAreaTransparency').flag());
  const opacity = readShare(reader.key('opacity')) ?? (isSeeThrough ? SEE_THROUGH : undefined);
  const fill = readFill(reader.key('color'), opacity) ?? { opacity };
  if (type === 'scatter' || group.hasMarkersOnly)
    return { fill, marker: readMarker(source, group), line: { width: 0 } };
  if (type !== 'line' && type !== 'radar') return { fill };
  return {
    fill,
    marker: readMarker(source, group),
    isSmooth: reader.key('smooth').flag(),
    line: {
      width: reader.key('lineWidth').length() ?? CHART_SIZES.line,
      dash: readChoice(reader.key('lineStyle'), DASHES),
    },
  };
}

function readPointFills(source: SeriesSource, places: (number | null)[]): Record<number, Fill> {
  return Object.fromEntries(
    source.points.flatMap((point, index) => {
      const fill = readFill(point.key('color'));
      return fill ? [[places[index] ?? index, fill]] : [];
    }),
  );
}

function readPoints(source: SeriesSource, key: string, { kind }: Group, x: XScale): Series {
  const name = readCaption(source.reader.key('name')) ?? '';
  const places = x.places.get(source) ?? [];
  if (!hasNumericX(kind))
    return { name, values: valuesOf(source, key, x), pointFills: readPointFills(source, places) };
  const read = (of: string): (number | null)[] =>
    source.points.map((point) => readValue(point.key(of)));
  return {
    name,
    values: read(key),
    xValues: places,
    sizes: kind.type === 'bubble' ? read('size').map((size) => size ?? 1) : undefined,
    pointFills: readPointFills(source, []),
  };
}

/** Points with no value under any name that is read would give a blank chart, and no hint why. */
function warnIfValueless({ points: [first] }: SeriesSource, keys: string[]): void {
  const isNamed = keys.some((key) => first?.key(key).value !== undefined);
  if (!isNamed) first?.warn(`has no "${keys[0] ?? ''}", so it is not drawn.`);
}

function stockPlots(source: SeriesSource, x: XScale): Plot[] {
  const series = (name: string): Series => ({
    name,
    values: valuesOf(source, name.toLowerCase(), x),
    line: { width: 0 },
  });
  if (!hasKey(source, 'close')) warnIfValueless(source, ['close']);
  const close = series('Close');
  const prices: Plot = hasKey(source, 'open')
    ? {
        type: 'stock',
        series: [series('Open'), series('High'), series('Low'), close],
        rising: { colour: '2E9578' },
        falling: { colour: 'D9534F' },
      }
    : {
        type: 'stock',
        series: [
          series('High'),
          series('Low'),
          { ...close, marker: { symbol: 'dash', size: 9 }, paletteIndex: 0 },
        ],
      };
  if (!hasKey(source, 'volume')) return [prices];
  const volume = { ...series('Volume'), fill: VOLUME_FILL };
  return [
    { type: 'column', series: [volume], gapWidth: 60 },
    { ...prices, isSecondary: true },
  ];
}

function shapeOf({ kind: { type, stacking, is3d } }: Group, options: ValueReader): Plot {
  const plot: Plot = { type, stacking, is3d, series: [] };
  if (type === 'column' || type === 'bar')
    return { ...plot, gapWidth: 80, overlap: stacking ? 100 : -5 };
  if (!isRound(plot)) return plot;
  return {
    ...plot,
    firstSliceAngle: options.key('firstSliceAngle').number(),
    holeSize: type === 'doughnut' ? (options.key('holeSize').number() ?? 55) : undefined,
  };
}

/** Labels group their digits as the axis does, where that hides no decimals. */
function groupDigits(series: Series[]): void {
  const values = series.flatMap((each) => each.values).map((value) => value ?? 0);
  if (!values.every(Number.isInteger) || !values.some(isLarge)) return;
  for (const each of series) each.formatCode = GROUPED_DIGITS;
}

/** A plot for each series. */
function plotsOf(group: Group, x: XScale, options: ValueReader): Plot[] {
  if (group.kind.type === 'stock') return group.series.flatMap((source) => stockPlots(source, x));
  const shape = shapeOf(group, options);
  const ownLabels = group.reader.key('options').key('dataLabels');
  const labels = readLabels(ownLabels.isGiven ? ownLabels : options.key('dataLabels'), shape);
  return group.series.map((source) => {
    const key = hasKey(source, 'y2') && !hasKey(source, 'y') ? 'y2' : 'y';
    if (!hasKey(source, key)) warnIfValueless(source, ['y', 'y2']);
    const series = { ...readPoints(source, key, group, x), ...readLook(source, group, options) };
    const isSecondary = key === 'y2' && !isRound(shape);
    return { ...shape, isSecondary, series: [{ ...series, labels }] };
  });
}

/** Word holds one plot of a type on each axis, and lays them in an order of its own. */
export function readPlots(groups: Group[], x: XScale, options: ValueReader): Plot[] {
  const plots = new Map<string, Plot>();
  let count = 0;
  for (const group of groups) {
    for (const plot of plotsOf(group, x, options)) {
      for (const series of plot.series) {
        series.paletteIndex ??= count;
        series.name ||= `Series ${count + 1}`;
        series.labels = legibleLabels(plot, series);
        count++;
      }
      const key = `${plot.type} ${plot.isSecondary ? 'y2' : 'y'}`;
      const first = plots.get(key);
      if (!first) plots.set(key, plot);
      else if (first.stacking === plot.stacking && plot.type !== 'stock')
        first.series.push(...plot.series);
      else
        group.reader
          .key('type')
          .refuse(
            `can't share an axis with the ${plot.type} chart before it. Give both one type, or use "y2" in the points of one.`,
          );
    }
  }
  for (const { series } of plots.values()) groupDigits(series);
  // Bars on the second axis lie on top of those on the first, so they are made narrower.
  for (const type of ['column', 'bar']) {
    const upper = plots.get(`${type} y2`);
    if (upper && plots.has(`${type} y`)) upper.gapWidth = 400;
  }
  return inLayers([...plots.values()]);
}
