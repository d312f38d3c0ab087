/** The lines of a view in their order, with the headings and totals of its breaks. */
import type { Regional } from '../../evaluate/interpreter.ts';
import { ContentError } from '../resources.ts';
import { richLimits } from '../rich/rich-limits.ts';
import type { Report } from './model.ts';
import { groupByRanks, ranksOf, sortByRanks } from './ordering.ts';
import { summaryView } from './summary.ts';
import { plainView, type View } from './view.ts';

export type Entry =
  | { kind: 'line'; line: number }
  | { kind: 'break'; depth: number; text: string }
  /** `texts` has one for each column that has such a total. */
  | { kind: 'total'; isGrand: boolean; label: string; texts: (string | undefined)[] };

export interface Outline {
  view: View;
  entries: Entry[];
}

function inBrackets(text: string): string {
  return /^\([^()]*\)$/.test(text) ? text : `(${text})`;
}

function totalsOf({ columns, lines }: View, members: number[], name?: string): Entry[] {
  const labels = new Set(columns.flatMap(({ totals }) => totals.map(({ label }) => label)));
  const rows = labels.size > 0 ? members.flatMap((line) => lines[line] ?? []) : [];
  return [...labels].map((label) => ({
    kind: 'total',
    isGrand: name === undefined,
    label: name === undefined ? label : `${label} ${inBrackets(name)}`,
    texts: columns.map(({ totals }) => totals.find((own) => own.label === label)?.textOf(rows)),
  }));
}

function entriesOf(view: View, report: Report, locale: string): Entry[] {
  const { sort, words } = report;
  const entries: Entry[] = [];
  const levels = view.breaks.map((column) => {
    const order = sort.find(({ key }) => key === column.key);
    return { column, ranks: ranksOf(column.values, locale, order) };
  });

  function add(lines: number[], depth: number): void {
    const level = levels[depth];
    if (!level) {
      for (const line of lines) entries.push({ kind: 'line', line });
      return;
    }
    const { label, values, format } = level.column;
    for (const group of groupByRanks(lines, [level.ranks])) {
      const name = format(values[group[0]]) || words.blank;
      entries.push({ kind: 'break', depth, text: `${label}: ${name}` });
      add(group, depth + 1);
      entries.push(...totalsOf(view, group, name));
    }
  }

  const ranks = sort.map((order) => ranksOf(view.valuesOf(order.key), locale, order));
  const all = sortByRanks([...view.lines.keys()], ranks);
  add(all, 0);
  if (report.hasTotals && all.length > 0) entries.push(...totalsOf(view, all));
  return entries;
}

/** It throws a `ContentError` for a value that can't be added up, and for too many columns. */
export function outlineOf(report: Report, regional: Regional): Outline {
  const isSummary = report.groupBy.length > 0 || report.pivot !== undefined;
  const view = isSummary ? summaryView(report, regional) : plainView(report, regional);
  if (view.columns.length > richLimits.columns) {
    const remedy = report.pivot ? 'Pivot on fewer values.' : 'Choose some of them in "columns".';
    throw new ContentError(
      `has ${view.columns.length} columns, and a table has at most ${richLimits.columns}. ${remedy}`,
    );
  }
  return { view, entries: entriesOf(view, report, regional.locale) };
}
