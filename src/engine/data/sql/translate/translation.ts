import type { Finding } from '../../../diagnostics/finding.ts';
import type { Span } from '../../../syntax/span.ts';
import type { SqlFunction } from '../functions/definition.ts';
import type { Table, TableColumn } from '../tables.ts';
import type { Value, ValueType } from '../values.ts';

/** A column of one of the user's tables. */
export interface Stored {
  table: Table;
  column: TableColumn;
}

/** An expression in SQLite's dialect, and what is known of its values. */
export interface Term {
  sql: string;
  type: ValueType;
  /** A number that may be held as digits. */
  isWide?: boolean;
  /** The column whose values it has, unchanged. */
  stored?: Stored;
  bind?: string;
  /** The literals that it chooses among, if it has no other values. */
  literals?: Value[];
  /** That of the `to_char` that makes it. */
  mask?: Value;
  /** Of a cursor. */
  rows?: Rows;
}

export const NULL: Term = { sql: 'NULL', type: 'unknown', literals: [null] };

export function list(terms: Term[]): string {
  return terms.map(({ sql }) => sql).join(', ');
}

/** A column of a query's result. Its `sql` is the name that SQLite knows it by. */
export interface Output extends Term {
  name: string;
  span: Span;
}

export interface Rows {
  columns: Output[];
  /** It has the unknown columns of a table that isn't there, too. */
  isOpen: boolean;
}

export interface Relation extends Rows {
  sql: string;
}

export interface Site {
  run: SqlFunction['run'];
  types: ValueType[];
  span: Span;
}

export interface BindUse {
  type: ValueType;
  /** A column that it is tested for being equal to. */
  column?: TableColumn;
}

/** All that the translation of one query gathers besides its SQL. None of the user's text is in that SQL. */
export class Translation {
  readonly tables: Table[];
  readonly texts: string[] = [];
  readonly binds = new Map<string, BindUse>();
  /** The calls of our own functions. The SQL names each by its position. */
  readonly sites: Site[] = [];
  /** The same for cursors. */
  readonly cursors: Rows[] = [];
  /** Columns to index: as they are, or as the numbers that their texts spell. */
  readonly keys: (Stored & { asNumber: boolean })[] = [];
  /** Where each table and column is first used. */
  readonly uses = new Map<Table | TableColumn, { table: Table; span: Span }>();
  readonly warnings: Finding[] = [];
  /** What keeps the query from running, though its columns are known. */
  readonly obstacles: Finding[] = [];
  /** Parts of the query were skipped, so a name that is not found may be theirs. */
  isLenient = false;
  private count = 0;

  constructor(tables: Table[]) {
    this.tables = tables;
  }

  newName(): string {
    return `n${this.count++}`;
  }

  text(value: string): Term {
    if (value === '') return { sql: 'NULL', type: 'unknown', literals: [null] };
    return { sql: `:t${this.texts.push(value) - 1}`, type: 'text', literals: [value] };
  }

  bind(name: string, type: ValueType): Term {
    if (!this.binds.has(name)) this.binds.set(name, { type });
    return { sql: `:b${[...this.binds.keys()].indexOf(name)}`, type, bind: name };
  }

  /** Gives the number by which SQL calls it. */
  site(run: Site['run'], args: Term[], { start, end }: Span): number {
    return this.sites.push({ run, types: args.map(({ type }) => type), span: { start, end } }) - 1;
  }

  call(definition: SqlFunction, args: Term[], span: Span): Term {
    const site = this.site((values, place) => definition.run(values, place), args, span);
    const ofFirst = args[0]?.type === 'date' ? 'date' : 'number';
    const type = definition.gives === 'first' ? ofFirst : definition.gives;
    const sql = `galley_call(${[site, ...args.map((arg) => arg.sql)].join(', ')})`;
    return { sql, type, isWide: type === 'number' };
  }

  noteUse(used: Table | TableColumn, table: Table, { start, end }: Span): void {
    if (!this.uses.has(used)) this.uses.set(used, { table, span: { start, end } });
  }

  warn(message: string, { start, end }: Span, fixes?: Finding['fixes']): void {
    if (this.warnings.some(({ span }) => span.start === start)) return;
    this.warnings.push({ code: 'doubtful-query', message, span: { start, end }, fixes });
  }
}
