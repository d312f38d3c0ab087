import initSqlJs, { type Database as Sqlite, type SqlJsStatic } from 'sql.js';
import { readAsset } from '../../content/assets/installed.ts';
import { library } from '../../content/assets/library.ts';
import { watched } from '../../content/d3/watchdog.ts';
import { ArgumentError } from '../../evaluate/context.ts';
import { limits } from '../../limits.ts';
import { messageOf } from '../../message-of.ts';
import type { Span } from '../../syntax/span.ts';
import { addAggregates } from './functions/aggregates.ts';
import { QueryError } from './query-error.ts';
import type { Table } from './tables.ts';
import { numberIn } from './translate/compare.ts';
import type { Site, Translation } from './translate/translation.ts';
import type { Value } from './values.ts';

export interface RunSettings {
  locale: string;
  seconds: number;
  /** Where a failure of the whole query is shown. */
  span: Span;
}

interface Run extends RunSettings {
  sites: Site[];
  deadline: number;
  /** SQLite passes on only the text of an error. */
  failure?: unknown;
}

const CALLS_BETWEEN_TICKS = 256;
const JOIN_REMEDY = 'Check that each join and cursor has its condition, and that a recursion ends.';

const loadSqlite = library(async (): Promise<SqlJsStatic> => {
  const wasm = await readAsset('sql.js/dist/sql-wasm.wasm');
  return initSqlJs({ wasmBinary: wasm.buffer });
});

/** sql.js takes a function's `length` for its number of arguments, where -1 allows any. */
function withLength<T extends object>(length: number, callback: T): T {
  return Object.defineProperty(callback, 'length', { value: length });
}

function outOfTime({ seconds, span }: RunSettings): QueryError {
  const message = `The query ran for more than ${seconds} seconds and was stopped. ${JOIN_REMEDY}`;
  return new QueryError(message, span, { code: 'limit-exceeded' });
}

function tooLarge({ span }: RunSettings): QueryError {
  const message = `The query's result is too large to be a template's data. ${JOIN_REMEDY}`;
  return new QueryError(message, span, { code: 'limit-exceeded' });
}

/** SQLite with the user's tables, which are called t0, t1 and so on, with columns c0, c1 and so on. */
export class Database {
  private readonly sqlite: Sqlite;
  private readonly tables: Table[];
  private readonly loaded = new Set<Table>();
  private indexes = new Set<string>();
  private current: Run | undefined;
  private calls = 0;

  static async open(tables: Table[]): Promise<Database> {
    return new Database(new (await loadSqlite()).Database(), tables);
  }

  private constructor(sqlite: Sqlite, tables: Table[]) {
    this.sqlite = sqlite;
    this.tables = tables;
    sqlite.run(
      'PRAGMA case_sensitive_like = ON; PRAGMA journal_mode = OFF; PRAGMA temp_store = MEMORY',
    );
    sqlite.run('PRAGMA cache_size = -200000');
    const call = (site: number, ...args: Value[]): Value =>
      this.guarded(() => this.call(site, args));
    const tick = (): number => this.guarded(() => this.tick());
    sqlite.create_function('galley_call', withLength(-1, call));
    sqlite.create_function('galley_tick', withLength(1, tick));
    addAggregates(sqlite);
  }

  close(): void {
    this.sqlite.close();
  }

  /** The one value that `expression` gives. Throws a `QueryError`. */
  run(expression: string, translation: Translation, binds: Value[], settings: RunSettings): string {
    const parameters = Object.fromEntries([
      ...translation.texts.map((text, index) => [`:t${index}`, text] as const),
      ...binds.map((value, index) => [`:b${index}`, value] as const),
    ]);
    const milliseconds = settings.seconds * 1000;
    const run: Run = { ...settings, sites: translation.sites, deadline: Infinity };
    try {
      for (const { table } of translation.uses.values()) this.load(table);
      this.index(translation);
      run.deadline = Date.now() + milliseconds;
      this.current = run;
      // The clock can't be asked inside a regular expression.
      const results = watched(
        () => this.sqlite.exec(`SELECT ${expression}`, parameters),
        milliseconds * 2 + 5000,
      );
      if (!results) throw outOfTime(settings);
      const json = String(results[0]?.values[0]?.[0]);
      if (json.length > limits.queryLength) throw tooLarge(settings);
      return json;
    } catch (error) {
      throw explain(run.failure ?? error, settings);
    } finally {
      this.current = undefined;
    }
  }

  private load(table: Table): void {
    if (this.loaded.has(table)) return;
    const { columns, rowCount } = table;
    const name = `t${this.tables.indexOf(table)}`;
    const declared = columns.map(
      ({ isLogical }, at) => `c${at}${isLogical ? ' COLLATE NOCASE' : ''}`,
    );
    this.sqlite.run(`CREATE TABLE ${name} (${declared.join(', ')}); BEGIN`);
    const insert = this.sqlite.prepare(
      `INSERT INTO ${name} VALUES (${columns.map(() => '?').join()})`,
    );
    for (let row = 0; row < rowCount; row++)
      insert.run(columns.map(({ values }) => values[row] ?? null));
    insert.free();
    this.sqlite.run('COMMIT');
    this.loaded.add(table);
  }

  /** Indexes of earlier queries go, so that they have no say in the order of rows. */
  private index({ keys }: Translation): void {
    const wanted = new Map(
      keys.map(({ table, column, asNumber: isNumeric }) => {
        const [owner, key] = [
          `t${this.tables.indexOf(table)}`,
          `c${table.columns.indexOf(column)}`,
        ];
        const name = `${owner}_${key}${isNumeric ? '_number' : ''}`;
        return [name, `${owner} (${isNumeric ? numberIn(key) : key})`];
      }),
    );
    const names = [...wanted.keys()].sort();
    if (names.join() === [...this.indexes].join()) return;
    for (const name of this.indexes) if (!wanted.has(name)) this.sqlite.run(`DROP INDEX ${name}`);
    for (const name of names)
      this.sqlite.run(`CREATE INDEX IF NOT EXISTS ${name} ON ${wanted.get(name) ?? ''}`);
    this.sqlite.run('ANALYZE');
    this.indexes = new Set(names);
  }

  private guarded<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (this.current) this.current.failure ??= error;
      // eslint-disable-next-line @typescript-eslint/only-throw-error -- sql.js takes only text for a failure.
      throw 'failed';
    }
  }

  private tick(): number {
    if (this.current && Date.now() > this.current.deadline) throw outOfTime(this.current);
    return 1;
  }

  private call(index: number, args: Value[]): Value {
    const site = this.current?.sites[index];
    if (!this.current || !site) return null;
    if (++this.calls % CALLS_BETWEEN_TICKS === 0) this.tick();
    try {
      const result = site.run(args, { locale: this.current.locale, types: site.types });
      return result === '' ? null : result;
    } catch (error) {
      throw error instanceof ArgumentError ? new QueryError(error.message, site.span) : error;
    }
  }
}

function explain(error: unknown, settings: RunSettings): QueryError {
  if (error instanceof QueryError) return error;
  const reason = messageOf(error);
  if (/out of memory|too big|string (length|longer)/i.test(reason)) return tooLarge(settings);
  return new QueryError(
    `The query can't be run: ${reason.replace(/:? \b[nt]\d+\b\S*/g, '')}. Check it against the manual's page on SQL.`,
    settings.span,
  );
}
