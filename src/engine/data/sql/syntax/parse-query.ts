import type { Finding } from '../../../diagnostics/finding.ts';
import { QueryError } from '../query-error.ts';
import { parseExpression, parseOrder } from './parse-expression.ts';
import { Reader } from './reader.ts';
import { is, type Token } from './tokens.ts';
import type { Expression, FromItem, Name, Query, Select, SelectItem, View } from './tree.ts';

const SET_OPERATORS = ['UNION', 'INTERSECT', 'MINUS', 'EXCEPT'];
const AFTER_SELECT = [...SET_OPERATORS, 'ORDER', 'FETCH', 'OFFSET'];
const STATEMENTS =
  `ALTER ANALYZE ATTACH CALL COMMIT CREATE DELETE DETACH DROP EXEC EXECUTE EXPLAIN GRANT INSERT MERGE
  PRAGMA REINDEX RENAME REPLACE ROLLBACK SET TRUNCATE UPDATE VACUUM`.split(/\s+/);

/** Oracle names a column that has no alias by its expression. */
function implicitName(reader: Reader, value: Expression): Name {
  if (value.kind === 'column') return value.name;
  const text = reader.textOf(value).replace(/\s/g, '').toUpperCase();
  return { value: text, isQuoted: false, start: value.start, end: value.end };
}

function parseItem(reader: Reader): SelectItem {
  const first = reader.peek();
  if (reader.take('*')) return { kind: 'all', ...reader.spanFrom(first) };
  if (is(reader.peek(1), '.') && is(reader.peek(2), '*')) {
    const table = reader.name();
    reader.take('.', '*');
    return { kind: 'all', table, ...reader.spanFrom(first) };
  }
  const value = parseExpression(reader);
  return { kind: 'value', value, name: reader.alias() ?? implicitName(reader, value) };
}

function parseSource(reader: Reader): FromItem['source'] {
  const first = reader.peek();
  if (reader.sees('(') && is(reader.peek(1), 'SELECT', 'WITH', '('))
    return reader.inParentheses(() => parseQuery(reader));
  if (!reader.sees('(')) {
    // The owner before a table's name, and a database link after it, say nothing here.
    let name = reader.name('a table');
    while (reader.take('.')) name = reader.name('a table');
    if (reader.take('@')) {
      do reader.name();
      while (reader.take('.'));
    }
    if (!reader.sees('(')) return name;
  }
  reader.skipParentheses();
  reader.noteUnsupported('this source of rows', first, 'Name a table, or write a subquery.');
  return undefined;
}

function parseTable(reader: Reader, join: FromItem['join']): FromItem {
  const first = reader.peek();
  let source = parseSource(reader);
  let alias = reader.alias();
  if (reader.sees('PIVOT', 'UNPIVOT')) {
    reader.noteUnsupported('pivot or unpivot', reader.next(), 'Use case and group by, or union.');
    reader.skipUntil('(');
    reader.skipParentheses();
    [source, alias] = [undefined, reader.alias()];
  }
  const item: FromItem = { join, source, alias, ...reader.spanFrom(first) };
  if (reader.take('ON')) item.on = parseExpression(reader);
  else if (reader.take('USING'))
    item.using = reader.inParentheses(() => reader.list(() => reader.name()));
  return item;
}

function parseJoin(reader: Reader): FromItem['join'] | undefined {
  if (reader.take(',') || reader.take('JOIN') || reader.take('CROSS', 'JOIN')) return 'INNER';
  const first = reader.peek();
  if (reader.take('CROSS', 'APPLY') || reader.take('OUTER', 'APPLY')) {
    reader.noteUnsupported('apply', reader.spanFrom(first), 'Use a join, a subquery or a cursor.');
    return 'INNER';
  }
  if (reader.take('NATURAL')) {
    reader.noteUnsupported('a natural join', first, 'Name the columns with using (…).');
    return parseJoin(reader);
  }
  const join = (['INNER', 'LEFT', 'RIGHT', 'FULL'] as const).find((word) => reader.take(word));
  if (!join) return undefined;
  reader.take('OUTER');
  reader.expect('JOIN');
  return join;
}

function parseFrom(reader: Reader): FromItem[] {
  const from = [parseTable(reader, 'INNER')];
  for (let join = parseJoin(reader); join; join = parseJoin(reader))
    from.push(parseTable(reader, join));
  return from;
}

function parseSelect(reader: Reader): Select | Query {
  if (reader.sees('(')) return reader.inParentheses(() => parseQuery(reader));
  const { start, end } = reader.peek();
  refuseStatement(reader.peek());
  reader.expect('SELECT');
  const isDistinct = (reader.takeOneOf('DISTINCT', 'UNIQUE', 'ALL') ?? 'ALL') !== 'ALL';
  const items = reader.list(() => parseItem(reader));
  if (reader.sees('INTO')) {
    const message = 'A query for a template fills no variables. Remove "into" and its names.';
    throw new QueryError(message, reader.peek(), { code: 'not-a-query' });
  }
  const from = reader.take('FROM') ? parseFrom(reader) : [];
  const select: Select = { kind: 'select', isDistinct, items, from, groupBy: [], start, end };
  if (reader.take('WHERE')) select.where = parseExpression(reader);
  if (reader.sees('START', 'CONNECT', 'MODEL')) {
    const what = reader.sees('MODEL') ? 'a model clause' : 'connect by';
    reader.noteUnsupported(what, reader.next(), 'Use a with clause that refers to itself.');
    reader.skipUntil(...SET_OPERATORS);
  }
  if (reader.take('GROUP', 'BY')) {
    if (reader.sees('ROLLUP', 'CUBE', 'GROUPING')) {
      reader.noteUnsupported('subtotals', reader.next(), 'Add them with union all.');
      reader.skipUntil(...AFTER_SELECT);
    } else select.groupBy = reader.list(() => parseExpression(reader));
  }
  if (reader.take('HAVING')) select.having = parseExpression(reader);
  return select;
}

function parseView(reader: Reader): View {
  if (reader.sees('FUNCTION', 'PROCEDURE')) {
    const message = 'Galley runs no PL/SQL. Write what the function does as an expression.';
    throw new QueryError(message, reader.peek(), { code: 'not-a-query' });
  }
  const name = reader.name();
  const columns = reader.sees('(')
    ? reader.inParentheses(() => reader.list(() => reader.name()))
    : undefined;
  reader.expect('AS');
  return { name, columns, query: reader.inParentheses(() => parseQuery(reader)) };
}

function parseRowLimits(reader: Reader, query: Query): void {
  if (reader.take('LIMIT')) query.limit = parseExpression(reader);
  if (reader.take('OFFSET')) {
    query.offset = parseExpression(reader);
    reader.takeOneOf('ROW', 'ROWS');
  }
  const { start, end } = reader.peek();
  if (!reader.take('FETCH')) return;
  if (!reader.take('NEXT')) reader.expect('FIRST');
  query.limit = reader.sees('ROW', 'ROWS')
    ? { kind: 'number', value: '1', start, end }
    : parseExpression(reader);
  if (reader.take('ROWS', 'ONLY') || reader.take('ROW', 'ONLY')) return;
  if (!reader.sees('PERCENT') && !is(reader.peek(1), 'WITH')) reader.fail('"rows only"');
  reader.noteUnsupported('percent or with ties', reader.peek(), 'Use rank() in a subquery.');
  reader.skipUntil();
}

export function parseQuery(reader: Reader): Query {
  return reader.nested(() => {
    const { start, end } = reader.peek();
    const hasViews = reader.take('WITH', 'RECURSIVE') || reader.take('WITH');
    const views = hasViews ? reader.list(() => parseView(reader)) : [];
    const first = parseSelect(reader);
    const query: Query = { kind: 'query', views, first, rest: [], order: [], start, end };
    while (reader.sees(...SET_OPERATORS)) {
      const operator = reader.take('UNION', 'ALL') ? 'UNION ALL' : reader.next().value;
      query.rest.push({
        operator: operator.replace('MINUS', 'EXCEPT'),
        operand: parseSelect(reader),
      });
    }
    query.order = parseOrder(reader);
    parseRowLimits(reader, query);
    return query;
  });
}

function refuseStatement(token: Token): void {
  if (!is(token, ...STATEMENTS)) return;
  const message = `Only queries run here, and "${token.value.toLowerCase()}" is none. Start with select or with.`;
  throw new QueryError(message, token, { code: 'not-a-query' });
}

/** Reads the one query that the tokens must be, or throws a `QueryError`. */
export function parseStatement(
  source: string,
  tokens: Token[],
): { query: Query; unsupported: Finding[] } {
  const unclosed = tokens.find(({ kind }) => kind === 'unclosed');
  if (unclosed) {
    const remedy = unclosed.value === "'" ? " Write a quote inside a text as ''." : '';
    throw new QueryError(`This ${unclosed.value} is never closed. Close it.${remedy}`, unclosed);
  }
  const reader = new Reader(source, tokens);
  const query = parseQuery(reader);
  const hasEnded = reader.take(';');
  reader.take('/');
  if (reader.peek().kind === 'end') return { query, unsupported: reader.unsupported };
  if (!hasEnded) reader.fail('the next clause or the end of the query');
  const message = 'Only one query runs. Remove this statement, or put it in a cursor(…).';
  throw new QueryError(message, reader.peek(), { code: 'not-a-query' });
}
