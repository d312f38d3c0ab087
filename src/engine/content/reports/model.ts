/** A report's rows and settings, whichever shape the data gave them in. */
import type { Numeric } from '../../evaluate/decimal.ts';
import type { Width } from '../rich/model.ts';
import type { Field, Rows } from './rows.ts';

/** Null and "" are no value. */
export type Value = Numeric | string | boolean | undefined;

export type Align = 'left' | 'center' | 'right';

export type Format = (value: Value) => string;

export interface Column {
  field: Field;
  label: string;
  /** Absent: by its values. */
  mask?: Format;
  width?: Width;
  align?: Align;
  headingAlign?: Align;
}

export interface Condition {
  key: string;
  holds: (value: Value) => boolean;
  /** What follows the column's label: `≥ 100`. */
  wording: string;
}

export interface Highlight extends Condition {
  name?: string;
  scope: 'row' | 'cell';
  background?: string;
  colour?: string;
  bold?: boolean;
}

export interface Order {
  key: string;
  direction: 'asc' | 'desc' | 'data';
  putsNullsFirst: boolean;
}

export const FUNCTIONS = ['sum', 'avg', 'median', 'min', 'max', 'count', 'countDistinct'] as const;
export type AggregateFunction = (typeof FUNCTIONS)[number];

export interface Aggregate {
  function: AggregateFunction;
  /** Absent: it counts rows. */
  column?: Column;
  label?: string;
  mask?: Format;
}

/** What a count of rows goes by in `sort` and `highlights`. */
export const COUNT_KEY = 'count';

export const WORDS = {
  sum: 'Total',
  avg: 'Average',
  median: 'Median',
  min: 'Minimum',
  max: 'Maximum',
  count: 'Count',
  countDistinct: 'Distinct',
  yes: 'Yes',
  no: 'No',
  blank: '(blank)',
  noData: 'No data',
};
type Words = typeof WORDS;

/** What is absent is as usual. Sizes are in points. */
export interface ReportStyle {
  fontSize?: number;
  headingColour?: string;
  headingBackground?: string;
  breakColour?: string;
  breakBackground?: string;
  stripe?: string;
  lineColour?: string;
  hasGrid?: boolean;
}

export interface Report {
  rows: Rows;
  /** Those that a plain view shows. */
  columns: Column[];
  /** Any column, shown or not, by the key of its field. */
  columnOf: (key: string) => Column;
  filters: Condition[];
  sort: Order[];
  highlights: Highlight[];
  breaks: Column[];
  groupBy: Column[];
  pivot?: Column;
  aggregates: Aggregate[];
  hasTotals: boolean;
  repeatsHeading: boolean;
  showsFilters: boolean;
  showsHighlights: boolean;
  words: Words;
  style: ReportStyle;
}
