/** What a report shows, before it has breaks and a look: its rows, or a summary of them. */
import type { Regional } from '../../evaluate/interpreter.ts';
import type { Width } from '../rich/model.ts';
import { aggregate } from './aggregates.ts';
import { aggregateFormat, columnFormat } from './formats.ts';
import type { Align, Column, Format, Report, Value } from './model.ts';

/** What a column shows in a row of totals. */
interface Total {
  /** Totals with the same label share a row. */
  label: string;
  textOf: (rows: number[]) => string;
}

export interface ViewColumn {
  /** What `sort` and `highlights` know it by. */
  key: string;
  label: string;
  /** The heading that it shares with its neighbours in a pivot. */
  group?: string;
  /** It shows an aggregate for one value of the pivot. */
  isPivoted?: boolean;
  /** One for each line. */
  values: Value[];
  format: Format;
  align: Align;
  headingAlign: Align;
  width?: Width;
  totals: Total[];
}

export interface View {
  columns: ViewColumn[];
  breaks: ViewColumn[];
  /** For each line, the rows that it stands for. */
  lines: number[][];
  /** Each line's value for a key, also where no column shows it. */
  valuesOf: (key: string) => Value[];
}

export function filteredRows({ rows, filters, columnOf }: Report): number[] {
  const all = Array.from({ length: rows.count }, (_unused, row) => row);
  return filters.reduce((left, { key, holds }) => {
    const { values } = columnOf(key).field;
    return left.filter((row) => holds(values[row]));
  }, all);
}

/** A column of the data as it is, with a line for each of these rows. */
export function viewColumn(
  column: Column,
  rows: number[],
  report: Report,
  regional: Regional,
): ViewColumn {
  const { field, label, width } = column;
  const isNumbers =
    field.kind === 'number' ||
    field.isFormatted ||
    field.values.find((value) => typeof value === 'number') !== undefined;
  const align = column.align ?? (isNumbers ? 'right' : 'left');
  return {
    key: field.key,
    label,
    values: rows.map((row) => field.values[row]),
    format: columnFormat(column, report, regional),
    align,
    headingAlign: column.headingAlign ?? align,
    width,
    totals: [],
  };
}

export function plainView(report: Report, regional: Regional): View {
  const { aggregates, breaks, words } = report;
  const rows = filteredRows(report);
  const isBreak = ({ field }: Column): boolean => breaks.some((other) => other.field === field);
  const hasTotal = (column: Column): boolean => aggregates.some((of) => of.column === column);
  const others = report.columns.filter((column) => !isBreak(column) || hasTotal(column));
  const shown = others.length > 0 ? others : report.columns;

  const columns = shown.map((column, index) => {
    const own = aggregates.filter((of) =>
      of.column ? of.column === column : index === shown.length - 1,
    );
    const totals = own.map((of): Total => {
      const format = aggregateFormat(of, report, regional);
      return {
        label: of.label ?? words[of.function],
        textOf: (members) => format(aggregate(of, members, regional.locale)),
      };
    });
    return { ...viewColumn(column, rows, report, regional), totals };
  });
  return {
    columns,
    breaks: breaks.map((column) => viewColumn(column, rows, report, regional)),
    lines: rows.map((row) => [row]),
    valuesOf(key) {
      const { values } = report.columnOf(key).field;
      return rows.map((row) => values[row]);
    },
  };
}
