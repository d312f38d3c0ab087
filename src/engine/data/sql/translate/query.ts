import { QueryError } from '../query-error.ts';
import { isSameName } from '../names.ts';
import type { Expression, Query, Select, View } from '../syntax/tree.ts';
import { convert, oneOf } from './compare.ts';
import { sortKey, translateValue } from './expression.ts';
import { Scope } from './scope.ts';
import { orderedColumn, translateSelect } from './select.ts';
import type { Relation, Rows, Term } from './translation.ts';

interface Options {
  /** The order of its rows shows in the result. */
  keepsOrder?: boolean;
  /** Called once the columns are known, before the parts that may refer to the query itself. */
  onFirst?: (first: Relation) => void;
}

function translateView(scope: Scope, { name, columns: names, query }: View): string {
  const id = scope.translation.newName();
  function declare({ columns, isOpen }: Relation): void {
    if (names && !isOpen && names.length !== columns.length) {
      const message = `This names ${names.length} columns, and its query has ${columns.length}. Make them agree.`;
      throw new QueryError(message, name);
    }
    const renamed = columns.map((column, index) => ({
      ...column,
      name: names?.[index]?.value ?? column.name,
    }));
    scope.views.set(name.value.toUpperCase(), { sql: id, columns: renamed, isOpen });
  }
  // A view may refer to itself, unless the name can only mean the table that it hides.
  const onFirst = (first: Relation): void =>
    declare({
      ...first,
      columns: first.columns.map((column) => ({
        ...column,
        literals: undefined,
        stored: undefined,
      })),
    });
  const isShadowing = scope.translation.tables.some((table) => isSameName(table.name, name.value));
  const relation = translateQuery(scope, query, names || !isShadowing ? { onFirst } : {});
  declare(relation);
  return `${id} AS (${relation.sql})`;
}

function translateOperand(scope: Scope, operand: Select | Query): Relation {
  if (operand.kind === 'select') return translateSelect(scope, operand, [], false);
  const relation = translateQuery(scope, operand, { keepsOrder: true });
  return { ...relation, sql: `SELECT * FROM (${relation.sql})` };
}

function translateCompound(scope: Scope, query: Query, { onFirst }: Options): Relation {
  let { sql, columns, isOpen } = translateOperand(scope, query.first);
  onFirst?.({ sql, columns, isOpen });
  for (const { operator, operand } of query.rest) {
    const next = translateOperand(scope, operand);
    if (!isOpen && !next.isOpen && next.columns.length !== columns.length) {
      const message = `This select has ${next.columns.length} columns, and the first has ${columns.length}. Give each the same.`;
      throw new QueryError(message, operand);
    }
    sql += ` ${operator} ${next.sql}`;
    isOpen ||= columns.length === 0;
    columns = columns.map((column, index) => {
      const { name, span } = column;
      return { ...oneOf([column, next.columns[index] ?? column]), sql: column.sql, name, span };
    });
  }
  const keys = query.order.map((ordering) => {
    const { by } = ordering;
    const column =
      orderedColumn({ sql, columns, isOpen }, by) ??
      columns.find(({ name }) => by.kind === 'column' && isSameName(name, by.name.value));
    if (column ?? isOpen) return column ? sortKey(column, ordering) : 'NULL';
    throw new QueryError('A union is sorted by its columns. Give the name or position of one.', by);
  });
  const sorted = keys.length > 0 ? `SELECT * FROM (${sql}) ORDER BY ${keys.join(', ')}` : sql;
  return { sql: sorted, columns, isOpen };
}

function rowLimits({ translation }: Scope, { limit, offset }: Query): string {
  const count = (node: Expression): string => {
    const term = convert(translation, translateValue(new Scope(translation), node), 'number', node);
    return `max(0, coalesce(CAST(${term.sql} AS INTEGER), 0))`;
  };
  if (!limit && !offset) return '';
  return ` LIMIT ${limit ? count(limit) : '-1'} OFFSET ${offset ? count(offset) : '0'}`;
}

export function translateQuery(outer: Scope, query: Query, options: Options = {}): Relation {
  const scope = new Scope(outer.translation, outer);
  const views = query.views.map((view) => translateView(scope, view));
  const { first, rest, order, limit } = query;
  const keepsOrder = options.keepsOrder === true || order.length > 0 || limit !== undefined;
  const relation =
    first.kind === 'select' && rest.length === 0
      ? translateSelect(scope, first, order, keepsOrder)
      : translateCompound(scope, query, options);
  const prefix = views.length > 0 ? `WITH ${views.join(', ')} ` : '';
  return { ...relation, sql: prefix + relation.sql + rowLimits(scope, query) };
}

/**
 * A query's rows as one value: the JSON `[number of the cursor, rows]`, where a row is a list of values.
 * Nested cursors are correlated subqueries, so the whole result comes of one statement.
 */
export function translateCursor(scope: Scope, query: Query): Term & { rows: Rows } {
  const { translation } = scope;
  const { sql, ...rows } = translateQuery(scope, query, { keepsOrder: true });
  const names = new Set<string>();
  for (const { name, span } of rows.columns) {
    if (names.has(name))
      translation.warn(
        `Two columns are called ${name}, and the last is kept. Give one an alias.`,
        span,
      );
    names.add(name);
  }
  const values = rows.columns.map((column) => (column.rows ? `json(${column.sql})` : column.sql));
  const number = translation.cursors.push(rows) - 1;
  const json = `json_array(${number}, json_group_array(json_array(${values.join(', ')})))`;
  return { sql: `(SELECT ${json} FROM (${sql}))`, type: 'list', rows };
}
