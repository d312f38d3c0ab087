import { closestName } from '../../diagnostics/spelling.ts';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import { describe, isObject, textOf } from '../../evaluate/values.ts';
import { isRound } from './defaults.ts';
import { requireFewSeries, requireObject } from './read-values.ts';
import { CHART_TYPES, COMBINED, type ChartType } from './types.ts';

export interface SeriesSource {
  reader: ValueReader;
  points: ValueReader[];
}

/** A chart, or one entry of a combined chart, before its points are read. */
export interface Group {
  reader: ValueReader;
  kind: ChartType;
  series: SeriesSource[];
  /** A scatter chart that is combined with others, and so has their categories. */
  hasMarkersOnly?: boolean;
}

const TYPE_NAMES = [...Object.keys(CHART_TYPES), COMBINED];
const SERIES_KEYS = [...new Set(Object.values(CHART_TYPES).map(({ key }) => key))];

function readKind(chart: ValueReader): ChartType {
  const type = chart.key('type');
  const name = textOf(type.value) ?? '';
  const kind = Object.hasOwn(CHART_TYPES, name) ? CHART_TYPES[name] : undefined;
  if (kind) return kind;
  if (!type.isGiven) return chart.refuse('has no "type". Give it one, such as "column" or "pie".');
  const meant = closestName(name, TYPE_NAMES);
  const remedy = meant ? `Did you mean "${meant}"?` : `Use one of ${TYPE_NAMES.join(', ')}.`;
  return type.refuse(`is ${describe(type.value)}, which is not a type of chart. ${remedy}`, meant);
}

function readSeriesList(chart: ValueReader, { key }: ChartType): ValueReader[] {
  const list = chart.key(key).items();
  if (list.length > 0) return list.filter(({ isGiven }) => isGiven);
  const other = SERIES_KEYS.find((name) => chart.key(name).items().length > 0);
  if (other === undefined) return [];
  return chart
    .key(other)
    .refuse(`is not read by this type of chart. Name it "${key}", or change the type.`);
}

function readSource(reader: ValueReader): SeriesSource {
  requireObject(reader, '{"name": "Sales", "data": […]}');
  const points = reader
    .key('data')
    .items()
    .filter(({ isGiven }) => isGiven);
  for (const point of points) requireObject(point, '{"x": "May", "y": 12}');
  return { reader, points };
}

function readEntry(reader: ValueReader): Group[] {
  if (!reader.isGiven) return [];
  requireObject(reader, '{"type": "column", "columns": […]}');
  if (reader.key('type').value === COMBINED)
    reader.key('type').refuse("can't stand in a combined chart. List its parts there instead.");
  const kind = readKind(reader);
  const series = readSeriesList(reader, kind).map(readSource);
  if (kind.type === 'pie' || kind.type === 'stock')
    series[1]?.reader.warn(`is not drawn: a ${kind.type} chart shows one series only.`);
  return [{ reader, kind, series: kind.type === 'stock' ? series.slice(0, 1) : series }];
}

/** A group as it can share its axes with groups of other types. */
function combinable(group: Group): Group {
  const { reader, kind } = group;
  if (isRound(kind) || kind.type === 'radar' || kind.type === 'bubble') {
    const message = `can't be combined with other types, as a ${kind.type} chart shares no axes with them. Give it a tag of its own.`;
    reader.key('type').refuse(message);
  }
  if (kind.type === 'scatter')
    return { ...group, kind: { ...kind, type: 'line' }, hasMarkersOnly: true };
  if (kind.type !== 'bar') return group;
  reader.key('type').warn('is drawn as columns, to share its categories with the other types.');
  return { ...group, kind: { ...kind, type: 'column' } };
}

export function readGroups(chart: ValueReader): Group[] {
  const isCombined = isObject(chart.value) && chart.key('type').value === COMBINED;
  const entries = isCombined ? chart.key('multiples').items() : [chart];
  const groups = entries.flatMap(readEntry).filter(({ series }) => series.length > 0);
  requireFewSeries(groups.flatMap(({ series }) => series.map(({ reader }) => reader)));
  const isMixed = new Set(groups.map(({ kind }) => kind.type)).size > 1;
  return isMixed ? groups.map(combinable) : groups;
}
