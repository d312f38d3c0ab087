import { isSameName } from '../names.ts';
import { QueryError } from '../query-error.ts';
import type { Expression, Ordering, Select, SelectItem } from '../syntax/tree.ts';
import { sortKey, translateCondition, translateExpression, translateValue } from './expression.ts';
import { translateFrom } from './from.ts';
import { hasRownum, mostRows, rownumFilters } from './rownum.ts';
import { Scope, spell } from './scope.ts';
import type { Output, Relation } from './translation.ts';

function conjuncts(node: Expression | undefined): Expression[] {
  if (node?.kind !== 'binary' || node.operator !== 'AND') return node ? [node] : [];
  return [...conjuncts(node.left), ...conjuncts(node.right)];
}

/** The keys that keep rows in the order of their files, whichever index SQLite reads them by. */
function fileOrder({ joined }: Scope): string[] {
  const unknown = joined.findIndex(({ isStored }) => !isStored);
  return joined.slice(0, unknown < 0 ? undefined : unknown).map(({ id }) => `+${id}.rowid`);
}

function clause(keyword: string, parts: string[], separator = ', '): string {
  return parts.length > 0 ? ` ${keyword} ${parts.join(separator)}` : '';
}

function translateItem(scope: Scope, item: SelectItem): Output[] {
  if (item.kind === 'value')
    return [{ ...translateExpression(scope, item.value), name: item.name.value, span: item.name }];
  const { table, start, end } = item;
  const named = table && scope.sourceNamed(table);
  if (table && !named) throw scope.unknownTable(table);
  return (named ? [named] : scope.sources).flatMap((source) =>
    source.columns
      .filter((column) => named ?? !source.merged.has(column))
      .map((column) => {
        const name = { value: column.name, isQuoted: false, start, end };
        return { ...scope.use(source, column, name), name: column.name, span: name };
      }),
  );
}

/** The column of the result that an `order by` means by its position or name, if it does. */
export function orderedColumn({ columns, isOpen }: Relation, by: Expression): Output | undefined {
  if (by.kind === 'number') {
    const column = columns[Number(by.value) - 1];
    if (column ?? isOpen) return column;
    throw new QueryError(`There is no column ${by.value}. Count from 1 to ${columns.length}.`, by);
  }
  if (by.kind !== 'column' || by.table) return undefined;
  return columns.find(({ name }) => name === by.name.value);
}

/** An alias in any case will do, where no table has such a column. */
function aliased(scope: Scope, { items }: Select, key: Expression): Expression {
  if (key.kind !== 'column' || key.table || scope.find(key)) return key;
  const item = items.find(
    (other) => 'name' in other && isSameName(other.name.value, key.name.value),
  );
  return item?.kind === 'value' ? item.value : key;
}

function warnOfUngrouped({ references, translation }: Scope): void {
  const grouped = references.filter(({ clause }) => clause === 'group').map(({ column }) => column);
  for (const { column, name, clause } of references) {
    if (clause !== 'result' || grouped.includes(column)) continue;
    translation.warn(
      `${spell(name)} may differ within a group, so any one of its values is taken, which Oracle would refuse. Add it to group by.`,
      name,
    );
  }
}

/** Oracle numbers rows after `where`, and before they are grouped or sorted. So that is a subquery. */
function numberedRows(scope: Scope, from: string, tests: Expression[]): string {
  const { id = '', columns = [] } = scope.numbered ?? {};
  const others = [...columns].filter(([sql]) => !sql.startsWith('row_number'));
  const most = Math.min(Number.MAX_SAFE_INTEGER, ...tests.map(mostRows));
  const list = ['1', ...others.map(([sql, name]) => `${sql} AS ${name}`)].join(', ');
  const rows = `SELECT ${list} ${from}${clause('ORDER BY', fileOrder(scope))} LIMIT ${most}`;
  const numbers = [...columns].filter(([sql]) => sql.startsWith('row_number'));
  const all = ['*', ...numbers.map(([sql, name]) => `${sql} AS ${name}`)].join(', ');
  return `FROM (SELECT ${all} FROM (${rows})) AS ${id}`;
}

/** With `keepsOrder`, rows that `order` doesn't tell apart come as they do in their files. */
export function translateSelect(
  outer: Scope,
  select: Select,
  order: Ordering[],
  keepsOrder: boolean,
): Relation {
  const { translation } = outer;
  const scope = new Scope(translation, outer);
  const conditions = conjuncts(select.where);
  const ofRownum = conditions.filter(hasRownum);
  const ofTables = conditions.filter((condition) => !ofRownum.includes(condition));
  const from = translateFrom(scope, select.from, ofTables);
  if (hasRownum([ofRownum, select.items, select.groupBy, order]))
    scope.numbered = { id: translation.newName(), columns: new Map() };
  const filters = ofRownum.flatMap((condition) => rownumFilters(scope, condition));

  scope.clause = 'group';
  const groups = select.groupBy.map(
    (key) => translateValue(scope, aliased(scope, select, key)).sql,
  );
  scope.clause = 'result';
  const values = select.items.flatMap((item) => translateItem(scope, item));
  const columns = values.map((value) => ({
    ...value,
    sql: translation.newName(),
    bind: undefined,
  }));
  const isOpen = select.items.some(
    (item) =>
      item.kind === 'all' &&
      (item.table
        ? scope.sourceNamed(item.table)?.isOpen
        : scope.sources.some((one) => one.isOpen)),
  );
  const having = conjuncts(select.having).map((test) => translateCondition(scope, test));
  const keys = order.map((ordering) => {
    const column = orderedColumn({ sql: '', columns, isOpen }, ordering.by);
    return sortKey(column ?? translateValue(scope, aliased(scope, select, ordering.by)), ordering);
  });

  const isGrouped = scope.hasAggregate || groups.length > 0;
  if (isGrouped) warnOfUngrouped(scope);
  if (keepsOrder && !isGrouped && !select.isDistinct && !scope.numbered)
    keys.push(...fileOrder(scope));
  // With no group by, SQLite takes having only if the columns have an aggregate.
  const isOneGroup = having.length > 0 && groups.length === 0;
  const list = values.map(({ sql }, index) => {
    const value = isOneGroup ? `(CASE WHEN count(*) >= 0 THEN ${sql} END)` : sql;
    return `${value} AS ${columns[index]?.sql ?? ''}`;
  });
  const sql = [
    `SELECT ${select.isDistinct ? 'DISTINCT ' : ''}${list.join(', ') || '1'} `,
    scope.numbered ? numberedRows(scope, from, ofRownum) : from,
    clause('WHERE', filters, ' AND '),
    clause('GROUP BY', groups),
    clause('HAVING', having, ' AND '),
    clause('ORDER BY', keys),
  ];
  return { sql: sql.join(''), columns, isOpen };
}
