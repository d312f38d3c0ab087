/** The views that have a line for each group of rows: group by, and pivot. */
import type { Regional } from '../../evaluate/interpreter.ts';
import { ContentError } from '../resources.ts';
import { richLimits } from '../rich/rich-limits.ts';
import { aggregate, isCount } from './aggregates.ts';
import { aggregateFormat, columnFormat } from './formats.ts';
import { COUNT_KEY, type Aggregate, type Column, type Report } from './model.ts';
import { groupByRanks, ranksOf, type Group } from './ordering.ts';
import { filteredRows, viewColumn, type View, type ViewColumn } from './view.ts';

/** Rows that agree in these columns, in the order that the report gives the columns. */
export function groupRows(rows: number[], by: Column[], report: Report, locale: string): Group[] {
  const ranks = by.map(({ field }) => {
    const order = report.sort.find(({ key }) => key === field.key);
    return ranksOf(field.values, locale, order);
  });
  return groupByRanks(rows, ranks);
}

function measuresOf({ aggregates }: Report): Aggregate[] {
  return aggregates.length > 0 ? aggregates : [{ function: 'count' }];
}

export function measureLabel(of: Aggregate, { words }: Report): string {
  if (of.label !== undefined || !of.column) return of.label ?? words.count;
  return of.function === 'sum' ? of.column.label : `${of.column.label} (${words[of.function]})`;
}

/** `only` narrows it to the rows of one value of the pivot. */
function measureColumn(
  of: Aggregate,
  lines: number[][],
  report: Report,
  regional: Regional,
  only?: ReadonlySet<number>,
): ViewColumn {
  const format = aggregateFormat(of, report, regional);
  const valueOf = (rows: number[]): ReturnType<typeof aggregate> => {
    const members = only ? rows.filter((row) => only.has(row)) : rows;
    return members.length > 0 ? aggregate(of, members, regional.locale) : undefined;
  };
  const own = isCount(of.function) ? undefined : of.column;
  const align = own?.align ?? (own && own.field.kind !== 'number' ? 'left' : 'right');
  return {
    key: of.column?.field.key ?? COUNT_KEY,
    label: measureLabel(of, report),
    isPivoted: only !== undefined,
    values: lines.map(valueOf),
    format,
    align,
    headingAlign: own?.headingAlign ?? align,
    width: own?.width,
    totals: [{ label: report.words.sum, textOf: (rows) => format(valueOf(rows)) }],
  };
}

/** One measure has the heading for its own; several share it. */
function under(heading: string, columns: ViewColumn[]): ViewColumn[] {
  return columns.map((column) =>
    columns.length === 1 ? { ...column, label: heading } : { ...column, group: heading },
  );
}

function pivotColumns(
  pivot: Column,
  lines: number[][],
  report: Report,
  regional: Regional,
): ViewColumn[] {
  const groups = groupRows(lines.flat(), [pivot], report, regional.locale);
  if (groups.length > richLimits.columns) {
    const message = `has ${groups.length} different values, and a table has at most ${richLimits.columns} columns. Filter the rows, or change places with "groupBy".`;
    throw new ContentError(message, { path: ['pivot'] });
  }
  const format = columnFormat(pivot, report, regional);
  return groups.flatMap((rows) => {
    const only = new Set(rows);
    const columns = measuresOf(report).map((of) =>
      measureColumn(of, lines, report, regional, only),
    );
    return under(format(pivot.field.values[rows[0]]) || report.words.blank, columns);
  });
}

export function summaryView(report: Report, regional: Regional): View {
  const { breaks, groupBy, pivot, words, hasTotals } = report;
  const lines = groupRows(filteredRows(report), [...breaks, ...groupBy], report, regional.locale);
  const firstRows = lines.map(([first]) => first);
  const keyColumn = (column: Column): ViewColumn => {
    const shown = viewColumn(column, firstRows, report, regional);
    return { ...shown, format: (value) => shown.format(value) || words.blank };
  };
  const keys = groupBy.filter((column) => !breaks.includes(column)).map(keyColumn);
  const breakColumns = breaks.map(keyColumn);
  const measures = measuresOf(report).map((of) => measureColumn(of, lines, report, regional));
  const pivoted = pivot ? pivotColumns(pivot, lines, report, regional) : [];
  const acrossPivot = hasTotals ? under(words.sum, measures) : [];
  const columns = [...keys, ...(pivot ? [...pivoted, ...acrossPivot] : measures)];
  const known = [...breakColumns, ...keys, ...measures];
  return {
    // Without keys, each line is its own total.
    columns: keys.length > 0 ? columns : columns.map((column) => ({ ...column, totals: [] })),
    breaks: breakColumns,
    lines,
    valuesOf: (key) => known.find((column) => column.key === key)?.values ?? [],
  };
}
