/** The settings of an interactive report as early versions of AOP sent them, in rows of APEX's dictionary. */
import { REPORT_OPTIONS } from '../../data/records.ts';
import { isList, isObject, textOf, type DataObject } from '../../evaluate/values.ts';
import { toOperator } from './conditions.ts';
import type { AggregateFunction } from './model.ts';

export const EARLY_ROWS = 'aopireportdata';

/** The field with the settings for the rows of this name. */
export function optionsKeyOf(name: string): string | undefined {
  return name.startsWith(EARLY_ROWS) ? name.replace(EARLY_ROWS, REPORT_OPTIONS) : undefined;
}

const AGGREGATES: Record<string, AggregateFunction> = {
  SUM_COLUMNS_ON_BREAK: 'sum',
  AVG_COLUMNS_ON_BREAK: 'avg',
  MAX_COLUMNS_ON_BREAK: 'max',
  MIN_COLUMNS_ON_BREAK: 'min',
  MEDIAN_COLUMNS_ON_BREAK: 'median',
  COUNT_COLUMNS_ON_BREAK: 'count',
  COUNT_DISTNT_COL_ON_BREAK: 'countDistinct',
};

/** One row of the dictionary: its text under a key, if any. */
type Entry = (key: string) => string | undefined;

function anyCase(holder: unknown, key: string): unknown {
  const entries = isObject(holder) ? Object.entries(holder) : [];
  return entries.find(([own]) => own.toUpperCase() === key.toUpperCase())?.[1];
}

function entriesOf(options: unknown, list: string): Entry[] {
  const items = [anyCase(isList(options) ? options[0] : options, list)].flat().filter(isObject);
  return items.map((item) => (key) => textOf(anyCase(item, key))?.trim() || undefined);
}

/** APEX separates names with colons, and fills unused places with 0. */
function namesIn(entries: Entry[], key: string): string[] {
  const names = entries.flatMap((entry) => entry(key)?.split(':') ?? []);
  return names.filter((name) => name !== '' && name !== '0');
}

function toColumn(entry: Entry): DataObject {
  return {
    column: entry('COLUMN_ALIAS'),
    // A label is HTML in APEX.
    label: entry('REPORT_LABEL')
      ?.replace(/<br\s*\/?>/gi, '\n')
      .replace(/<\/?[a-z][^<>]*>/gi, ''),
    format: entry('FORMAT_MASK'),
    align: entry('COLUMN_ALIGNMENT')?.toLowerCase(),
    headingAlign: entry('HEADING_ALIGNMENT')?.toLowerCase(),
    hidden: entry('DISPLAY_TEXT_AS')?.toUpperCase() === 'HIDDEN',
  };
}

function columnsOf(options: unknown): DataObject[] {
  const place = (entry: Entry): number => Number(entry('DISPLAY_ORDER')) || 0;
  const settings = entriesOf(options, 'settings').toSorted((a, b) => place(a) - place(b));
  const computed = entriesOf(options, 'computations').map(
    (entry): Entry =>
      (key) =>
        entry(`COMPUTATION_${key}`),
  );
  const described = [...settings, ...computed].map(toColumn);
  const chosen = namesIn(entriesOf(options, 'columns'), 'REPORT_COLUMNS');
  if (chosen.length === 0) return described;
  const shown = chosen.map(
    (name) => described.find(({ column }) => column === name) ?? { column: name },
  );
  const others = described.filter((column) => !shown.includes(column));
  return [...shown, ...others.map((column) => ({ ...column, hidden: true }))];
}

function toHighlights(entry: Entry): DataObject[] {
  const operator = entry('CONDITION_OPERATOR');
  const first = entry('CONDITION_EXPRESSION');
  const known = toOperator(operator) ?? '';
  let value: unknown = first;
  if (known.endsWith('between')) value = [first, entry('CONDITION_EXPRESSION2')];
  if (known.endsWith('in')) value = first?.split(',').map((item) => item.trim());

  return ['row', 'cell'].flatMap((scope) => {
    const background = entry(`HIGHLIGHT_${scope}_COLOR`);
    const color = entry(`HIGHLIGHT_${scope}_FONT_COLOR`);
    const column = entry('CONDITION_COLUMN_NAME');
    return (background ?? color) ? { column, operator, value, scope, background, color } : [];
  });
}

/** The same report in Galley's shape. */
export function fromEarlyShape(rows: unknown[], options: unknown): DataObject {
  const breaks = entriesOf(options, 'break');
  return {
    rows,
    columns: columnsOf(options),
    highlights: entriesOf(options, 'highlights').flatMap(toHighlights),
    breaks: namesIn(breaks, 'BREAK_ENABLED_ON'),
    aggregates: Object.entries(AGGREGATES).flatMap(([key, name]) =>
      namesIn(breaks, key).map((column) => ({ column, function: name })),
    ),
  };
}
