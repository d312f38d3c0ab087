import type { Finding } from '../../diagnostics/finding.ts';
import { locate } from '../../diagnostics/locate.ts';
import { inTimeZone } from '../../evaluate/dates/date-time.ts';
import type { Diagnostic } from '../../types.ts';
import type { Shape } from '../schema/shape.ts';
import type { Database } from './database.ts';
import { unusedName } from './names.ts';
import { QueryError } from './query-error.ts';
import { writeResult } from './result.ts';
import { sampleOf, schemaOf } from './schema.ts';
import { CLOCK } from './syntax/parse-primary.ts';
import { parseStatement } from './syntax/parse-query.ts';
import type { Query } from './syntax/tree.ts';
import { unwrap } from './syntax/unwrap.ts';
import type { Table, TableColumn } from './tables.ts';
import { translateCursor } from './translate/query.ts';
import { Scope } from './translate/scope.ts';
import { Translation, type BindUse } from './translate/translation.ts';
import { asText, storeDate, type ValueType } from './values.ts';

export interface QuerySettings {
  /** By name in upper case. One that is missing or empty is null. */
  binds: Record<string, string>;
  locale: string;
  /** That of `sysdate`; by default the machine's. */
  timeZone?: string;
  seconds: number;
  /** How the user says in which way a table's dates or numbers are written. */
  spellingRemedy: string;
  /** What the template expects, for made-up data. */
  wanted?: () => Shape;
}

export interface BindVariable {
  name: string;
  type: ValueType;
  /** The values of the column that it is compared with, if they are few. */
  choices: string[];
}

export interface QueryOutcome {
  /** JSON text. Absent if the query has an error. */
  data?: string;
  /** The JSON Schema of one record. Absent if the query can't be read. */
  schema?: string;
  /** The query could not be run for want of tables, so `data` is made up. */
  isSample: boolean;
  /** Absent if the query can't be read. */
  binds?: BindVariable[];
  diagnostics: Diagnostic[];
}

type Outcome = Omit<QueryOutcome, 'diagnostics'>;

const MOST_CHOICES = 500;

function now(timeZone: string | undefined): string {
  const clock = new Date(Math.floor(Date.now() / 1000) * 1000);
  const zone = timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return storeDate({ clock: inTimeZone({ clock, offset: 0 }, zone).clock });
}

function toVariable([name, { type, column }]: [string, BindUse]): BindVariable {
  const values = [...new Set(column?.values)].filter((value) => value !== null);
  return { name, type, choices: values.length > MOST_CHOICES ? [] : values.map(asText) };
}

function columnFindings(column: TableColumn, remedy: string): Omit<Finding, 'span'>[] {
  const { question } = column;
  if (!question) return column.notes().map((message) => ({ code: 'doubtful-cell', message }));
  const ways = question.options.map(({ meaning }) => meaning).join(' or ');
  const message = `"${question.text}" under "${question.heading}" can be ${ways}. ${remedy}`;
  return [{ code: 'doubtful-cell', severity: 'error', message }];
}

/** What is doubtful in the tables and columns that the query reads, where it first names them. */
function tableFindings({ uses }: Translation, remedy: string): Finding[] {
  return [...uses].flatMap(([used, { table, span }]) => {
    const findings: Omit<Finding, 'span'>[] =
      'columns' in used
        ? used.notes.map((message) => ({ code: 'assumed-layout', message }))
        : columnFindings(used, remedy);
    return findings.map((one) => ({ ...one, span, message: `${table.fileName}: ${one.message}` }));
  });
}

function emptyResult(query: Query, unset: string[]): Finding {
  const remedy =
    unset.length > 0
      ? `Give a value for ${unset.map((name) => `:${name}`).join(', ')}.`
      : 'Check its conditions and the values of its variables.';
  const { start, end } = query;
  return { code: 'no-rows', message: `The query finds no rows. ${remedy}`, span: { start, end } };
}

/** Runs queries on a set of tables. SQLite is loaded only when one is run. */
export class QueryRunner {
  readonly tables: Table[];
  private database: Database | undefined;

  constructor(tables: Table[]) {
    const taken = new Set<string>();
    this.tables = tables.map((table) => ({ ...table, name: unusedName(table.name, taken) }));
  }

  close(): void {
    this.database?.close();
    this.database = undefined;
  }

  /** A mistake in the query is among the diagnostics. */
  async run(text: string, settings: QuerySettings): Promise<QueryOutcome> {
    const outcome: Outcome = { isSample: false };
    const findings: Finding[] = [];
    try {
      await this.fill(outcome, findings, text, settings);
    } catch (error) {
      if (error instanceof QueryError) findings.push(error.finding);
      else if (error instanceof RangeError) {
        const message = 'The query is too long to read. Use in (…) in place of many conditions.';
        findings.push({ code: 'limit-exceeded', message, span: { start: 0, end: 1 } });
      } else throw error;
    }
    return { ...outcome, diagnostics: locate(findings, 'query', { text }) };
  }

  /** Adds to `outcome` and `findings` as far as it gets. */
  private async fill(
    outcome: Outcome,
    findings: Finding[],
    text: string,
    settings: QuerySettings,
  ): Promise<void> {
    const tokens = unwrap(text);
    const { query, unsupported } = parseStatement(text, tokens);
    const translation = new Translation(this.tables);
    translation.obstacles.push(...unsupported);
    if (unsupported.length > 0) translation.isLenient = true;
    const { sql, rows } = translateCursor(new Scope(translation), query);
    // Those in parts that were skipped count too.
    for (const { kind, value } of tokens) if (kind === 'bind') translation.bind(value, 'text');
    outcome.binds = [...translation.binds].map(toVariable);
    outcome.schema = schemaOf(rows);
    findings.push(...translation.warnings, ...tableFindings(translation, settings.spellingRemedy));

    const { obstacles } = translation;
    const obstacle = obstacles.find(({ code }) => code === 'unknown-table') ?? obstacles[0];
    if (obstacle && this.tables.length === 0) {
      const message = `The query gives its fields, and no values. ${obstacle.message}`;
      findings.push({ ...obstacle, code: 'query-not-run', message });
      outcome.data = sampleOf(rows, settings.locale, settings.wanted?.());
      outcome.isSample = true;
      return;
    }
    findings.push(...obstacles);
    if (obstacle || findings.some(({ severity }) => severity === 'error')) return;

    const names = [...translation.binds.keys()];
    const given = new Map(Object.entries(settings.binds).filter(([, value]) => value !== ''));
    if (names.includes(CLOCK) && !given.has(CLOCK)) given.set(CLOCK, now(settings.timeZone));
    const values = names.map((name) => given.get(name) ?? null);
    this.database ??= await (await import('./database.ts')).Database.open(this.tables);
    const compact = this.database.run(sql, translation, values, { ...settings, span: query });
    const { json, isEmpty, logical } = writeResult(compact, translation.cursors);
    const unset = names.filter((name) => !given.has(name));
    if (isEmpty) findings.push(emptyResult(query, unset));
    outcome.schema = schemaOf(rows, logical);
    outcome.data = json;
  }
}
