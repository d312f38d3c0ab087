import { isSameName, sqlName } from '../names.ts';
import { QueryError } from '../query-error.ts';
import type { Expression, FromItem, Name } from '../syntax/tree.ts';
import { compare } from './compare.ts';
import { translateCondition } from './expression.ts';
import { translateQuery } from './query.ts';
import { columnsNamed, Scope, spell, suggest, type Source } from './scope.ts';
import type { Output, Relation } from './translation.ts';

interface Join {
  source: Source;
  kind: FromItem['join'];
  conditions: string[];
  /** For a join by `(+)`: the sources that have to come before it, and a place that says so. */
  after?: { sources: Source[]; place: Expression };
}

const UNKNOWN: Relation = { sql: '(SELECT 1 AS c0)', columns: [], isOpen: true };

function relationNamed(scope: Scope, name: Name): Relation & { isStored?: boolean } {
  const { translation } = scope;
  const view = scope.view(name.value);
  if (view) return view;
  const { tables } = translation;
  const index = tables.findIndex((table) => isSameName(table.name, sqlName(name.value)));
  const table = tables[index];
  if (table) {
    translation.noteUse(table, table, name);
    const columns = table.columns.map((column, position): Output => {
      const { type, isWide } = column;
      const stored = { table, column };
      return { sql: `c${position}`, name: column.name, type, isWide, stored, span: name };
    });
    return { sql: `t${index}`, columns, isOpen: false, isStored: true };
  }
  if (isSameName(name.value, 'DUAL')) return { ...UNKNOWN, isOpen: false };
  const { remedy, fixes } = suggest(
    name,
    tables.map((other) => other.name),
  );
  const adding = `Add it as ${sqlName(name.value)}.csv.${tables.length > 0 ? ` ${remedy}` : ''}`;
  const message = `There is no table ${spell(name)}. ${fixes ? remedy : adding}`;
  translation.obstacles.push({ code: 'unknown-table', message, span: name, fixes });
  return UNKNOWN;
}

function toSource(scope: Scope, { source, alias }: FromItem): Source {
  const { translation, outer } = scope;
  let relation: Relation & { isStored?: boolean } = UNKNOWN;
  if (source && 'kind' in source) {
    // A subquery doesn't see the tables beside it.
    const inner = translateQuery(outer ?? new Scope(translation), source);
    relation = { ...inner, sql: `(${inner.sql})` };
  } else if (source) relation = relationNamed(scope, source);
  const id = translation.newName();
  return {
    ...relation,
    id,
    alias: alias?.value ?? (source && 'value' in source ? source.value : ''),
    isStored: relation.isStored ?? false,
    columns: relation.columns.map((column) => ({ ...column, sql: `${id}.${column.sql}` })),
    merged: new Set(),
  };
}

/** The condition of `using`, before the source is in scope. The two columns become one. */
function mergeColumn(scope: Scope, source: Source, name: Name, kind: Join['kind']): string {
  const reference = { kind: 'column', name, isOptional: false } as const;
  const left = scope.find(reference);
  const [right] = columnsNamed(source, name);
  if (!left || (!right && !source.isOpen)) {
    const message = `${spell(name)} must be a column on both sides of the join. Check it, or use on.`;
    throw new QueryError(message, name, { code: 'unknown-column' });
  }
  if (!right) return '1';
  const condition = compare(scope.translation, '=', [left, right], name);
  source.merged.add(right);
  const kept = scope.references.at(-1)?.column;
  if (kept && (kind === 'RIGHT' || kind === 'FULL'))
    kept.sql = `coalesce(${left.sql}, ${right.sql})`;
  return condition;
}

/** Now and then it asks whether time is up. Naming a column puts it in the loop over that source. */
function clockCheck({ columns }: Source): string[] {
  const [column] = columns;
  return column ? [`(random() & 1023 OR galley_tick(${column.sql} IS NULL))`] : [];
}

function inOrder(joins: Join[]): Join[] {
  const ordered = joins.filter(({ after }) => !after);
  const isPlaced = (source: Source): boolean => ordered.some((join) => join.source === source);
  for (let left = joins.filter(({ after }) => after); left[0]?.after;) {
    const next = left.find(({ after }) => after?.sources.every(isPlaced));
    if (!next) {
      const message = 'These tables are each optional to the other. Use a full join.';
      throw new QueryError(message, left[0].after.place);
    }
    ordered.push(next);
    left = left.filter((join) => join !== next);
  }
  return ordered;
}

/** Brings the sources into scope, and gives `FROM … WHERE …` with these conditions. */
export function translateFrom(scope: Scope, from: FromItem[], conditions: Expression[]): string {
  const joins = from.map((item): Join => {
    const source = toSource(scope, item);
    const tests = (item.using ?? []).map((name) => mergeColumn(scope, source, name, item.join));
    scope.sources.push(source);
    if (item.on) tests.push(translateCondition(scope, item.on));
    return { source, kind: item.join, conditions: tests };
  });

  scope.clause = 'where';
  const filters = conditions.flatMap((place) => {
    const before = scope.references.length;
    scope.optional = undefined;
    const sql = translateCondition(scope, place);
    const join = joins.find(({ source }) => source === scope.optional);
    if (!join) return sql;
    const others = scope.references.slice(before).filter(({ source }) => source !== join.source);
    const sources = [...(join.after?.sources ?? []), ...others.map(({ source }) => source)];
    join.after = { sources, place };
    join.kind = 'LEFT';
    join.conditions.push(sql);
    return [];
  });

  const ordered = inOrder(joins);
  scope.joined = ordered.map(({ source }) => source);
  const [first, ...rest] = ordered;
  const tables = rest.map(({ source, kind, conditions: tests }) => {
    const on = [...(kind === 'INNER' ? [] : clockCheck(source)), ...tests].join(' AND ') || '1';
    return `${kind} JOIN ${source.sql} AS ${source.id} ON ${on}`;
  });
  // SQLite tests in this order, and a condition that never holds would hide a check after it.
  const where = [...scope.joined.flatMap(clockCheck), ...(first?.conditions ?? []), ...filters];
  const { sql, id, columns } = first?.source ?? { ...UNKNOWN, id: scope.translation.newName() };
  const start = `${sql} AS ${id}`;
  scope.anyColumn = columns[0]?.sql ?? (sql === UNKNOWN.sql ? `${id}.c0` : 'NULL');
  return `FROM ${[start, ...tables].join(' ')} WHERE ${where.join(' AND ') || '1'}`;
}
