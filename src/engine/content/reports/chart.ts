import { isNumeric, toNumeric } from '../../evaluate/decimal.ts';
import type { Regional } from '../../evaluate/interpreter.ts';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import { isList, isObject, type DataObject } from '../../evaluate/values.ts';
import { CHART_TYPES, COMBINED } from '../charts/types.ts';
import { ContentError } from '../resources.ts';
import { aggregate, isCount } from './aggregates.ts';
import { entriesOf } from './columns.ts';
import { columnFormat } from './formats.ts';
import { COUNT_KEY, type Aggregate, type Column, type Report, type Value } from './model.ts';
import { ranksOf, sortByRanks, type Group } from './ordering.ts';
import { ReportReader } from './read-report.ts';
import { groupRows, measureLabel } from './summary.ts';
import { filteredRows } from './view.ts';

const MOST_SERIES = 255;

/** Those that have one value for each category. */
export const REPORT_CHART_TYPES = Object.keys(CHART_TYPES).filter(
  (type) => !['scatter', 'bubble', 'stock'].includes(type),
);

/** A row may have a column that is called "type" too. */
function looksLikeChart(item: DataObject): boolean {
  const values = Object.values(item);
  if (!Object.hasOwn(item, 'type')) return values.length === 0;
  const isChartType = [...Object.keys(CHART_TYPES), COMBINED].some((name) => name === item.type);
  return isChartType || values.some(isObject);
}

/** Whether the value of a chart tag is a report. A chart has a type, and lists within it. */
export function isReport(value: unknown): boolean {
  if (!isList(value)) return isObject(value) && Object.hasOwn(value, 'rows');
  const [first] = value;
  if (!isObject(first)) return value.length === 0;
  if (value.length === 1 && looksLikeChart(first)) return false;
  return isList(first.rows) || !Object.values(first).some(isList);
}

/** What the chart adds up, and by what. */
interface Roles {
  x: Column | undefined;
  measures: Aggregate[];
  split: Column | undefined;
}

function readRoles(chart: ValueReader, source: ReportReader, report: Report): Roles {
  const { columns, groupBy, breaks, aggregates, pivot } = report;
  const named = (key: string): Column | undefined =>
    chart.key(key).isGiven ? source.columns.named(chart.key(key)) : undefined;
  const label = columns.find(({ field }) => field.kind !== 'number') ?? columns[0];
  const x = named('x') ?? breaks[0] ?? groupBy[0] ?? label;
  const given = entriesOf(chart.key('y')).flatMap((entry) => source.aggregate(entry) ?? []);
  const numeric = aggregates.filter(
    (of) => isCount(of.function) || of.column?.field.kind !== 'date',
  );
  const amount = columns.findLast((column) => column !== x && column.field.kind === 'number');
  const usual: Aggregate =
    amount && groupBy.length === 0 ? { function: 'sum', column: amount } : { function: 'count' };
  return {
    x,
    measures: [given, numeric.slice(0, 1)].find(({ length }) => length > 0) ?? [usual],
    split: named('series') ?? (pivot === x ? undefined : pivot),
  };
}

/** In the order of their names, unless the report sorts by one of the values first. */
function categoriesOf({ x, measures }: Roles, report: Report, locale: string): Group[] {
  const groups = groupRows(filteredRows(report), x ? [x] : [], report, locale);
  const [order] = report.sort;
  const measure = measures.find((of) => (of.column?.field.key ?? COUNT_KEY) === order?.key);
  if (!measure) return groups;
  const values = groups.map((rows) => aggregate(measure, rows, locale));
  const places = sortByRanks([...groups.keys()], [ranksOf(values, locale, order)]);
  return places.flatMap((place) => groups.slice(place, place + 1));
}

function seriesOf(roles: Roles, report: Report, regional: Regional): DataObject[] {
  const { x, measures, split } = roles;
  const { locale } = regional;
  const namer = (column: Column | undefined): ((group: Group) => string) => {
    if (!column) return () => '';
    const format = columnFormat(column, report, regional);
    return ([row]) => format(column.field.values[row]) || report.words.blank;
  };
  const [categoryName, partName] = [namer(x), namer(split)];
  const categories = categoriesOf(roles, report, locale);

  function valueOf(of: Aggregate, rows: number[]): Value {
    const value = rows.length > 0 ? aggregate(of, rows, locale) : undefined;
    const number = toNumeric(value);
    if (value === undefined || isNumeric(number)) return number;
    // The least or greatest value is text; summing names the row that has it.
    return aggregate({ ...of, function: 'sum' }, rows, locale);
  }

  const parts = groupRows(categories.flat(), split ? [split] : [], report, locale);
  if (parts.length * measures.length > MOST_SERIES) {
    throw new ContentError(
      `would give a chart of ${parts.length * measures.length} series, and Word takes ${MOST_SERIES}. Split it by a column with fewer values.`,
    );
  }
  return parts.flatMap((part) => {
    const members = new Set(part);
    return measures.map((of) => {
      const own = split && measures.length === 1 ? '' : measureLabel(of, report);
      const data = categories.map((rows) => ({
        x: categoryName(rows),
        y: valueOf(
          of,
          rows.filter((row) => members.has(row)),
        ),
      }));
      return { name: [partName(part), own].filter(Boolean).join(', '), data };
    });
  });
}

/** A report's chart, in the shape that the chart tag reads. It throws a `ContentError` as a report does. */
export function chartOfReport(reader: ValueReader, regional: Regional): DataObject {
  const source = new ReportReader(reader, regional);
  const report = source.read();
  const chart = reader.key('chart');
  const type = chart.key('type').text() ?? 'column';
  const kind = CHART_TYPES[type];
  const series = seriesOf(readRoles(chart, source, report), report, regional);
  const shown = kind?.type === 'pie' ? series.slice(0, 1) : series;
  return { type, [kind?.key ?? 'columns']: shown, options: chart.key('options').value };
}
