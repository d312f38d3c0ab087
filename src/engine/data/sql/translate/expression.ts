import { replaceWith, toReview } from '../../../diagnostics/finding.ts';
import { toNumeric } from '../../../evaluate/decimal.ts';
import type { Span } from '../../../syntax/span.ts';
import { QueryError } from '../query-error.ts';
import { CLOCK } from '../syntax/parse-primary.ts';
import type { Case, ColumnReference, Expression, Ordering, Query } from '../syntax/tree.ts';
import { storeNumber } from '../values.ts';
import { translateArithmetic } from './arithmetic.ts';
import { translateCall } from './call.ts';
import { asKey, compare, comparedType, convert, oneOf, sortable } from './compare.ts';
import { warnOfSpelling, warnOfSubstitution } from './doubts.ts';
import { translateCursor, translateQuery } from './query.ts';
import { spell, type Scope } from './scope.ts';
import type { Output, Term } from './translation.ts';

type Node<Kind> = Expression & { kind: Kind };

const PSEUDO_COLUMNS = ['USER', 'UID', 'ROWID', 'NEXTVAL', 'CURRVAL', 'SESSIONTIMEZONE'];

function test(sql: string): Term {
  return { sql, type: 'number' };
}

function translateNumber(text: string, span: Span): Term {
  const number = toNumeric(text);
  if (number === undefined) throw new QueryError('This number is too large. Check it.', span);
  const value = storeNumber(number);
  const isWide = typeof value === 'string';
  return { sql: isWide ? `'${value}'` : `(${value})`, type: 'number', isWide, literals: [value] };
}

function translateColumn(scope: Scope, reference: ColumnReference): Term {
  const found = scope.find(reference);
  if (found) return found;
  if (scope.translation.isLenient) return { sql: 'NULL', type: 'unknown' };
  const error = scope.unknownColumn(reference);
  const { table, name } = reference;
  if (!name.isQuoted && PSEUDO_COLUMNS.includes(name.value)) {
    const message = `Only a database knows ${spell(name)}. Use a variable or a column in its place.`;
    scope.translation.obstacles.push({ code: 'unsupported-sql', message, span: name });
    return { sql: 'NULL', type: 'unknown' };
  }
  if (table || !name.isQuoted || error.finding.fixes) throw error;
  const text = `'${name.value.replaceAll("'", "''")}'`;
  scope.translation.warn(
    `There is no column "${name.value}", so it was taken as text, which Oracle would refuse. Put text in single quotes.`,
    name,
    [toReview(replaceWith(`Change to ${text}`, name, text))],
  );
  return scope.translation.text(name.value);
}

function translateCase(scope: Scope, { subject, branches, otherwise }: Case): Term {
  const tested = subject && translateValue(scope, subject);
  const results: Term[] = [];
  const parts = branches.map(({ when, then }) => {
    const condition = tested
      ? compare(scope.translation, '=', [tested, translateValue(scope, when)], when)
      : translateCondition(scope, when);
    const result = translateExpression(scope, then);
    results.push(result);
    return `WHEN ${condition} THEN ${result.sql}`;
  });
  const last = otherwise ? translateExpression(scope, otherwise) : scope.translation.text('');
  return { ...oneOf([...results, last]), sql: `(CASE ${parts.join(' ')} ELSE ${last.sql} END)` };
}

function singleColumn(scope: Scope, query: Query): { sql: string; column: Output } {
  const { sql, columns, isOpen } = translateQuery(scope, query);
  const [column = { sql: 'NULL', type: 'unknown', name: '', span: query }, second] = columns;
  if (!second || isOpen) return { sql, column };
  throw new QueryError(
    'This subquery stands for one value, and has several columns. Keep one, or write cursor(select …) for a list.',
    second.span,
  );
}

/** SQLite would take the first of several rows, where Oracle refuses. */
function translateSubquery(scope: Scope, query: Query): Term {
  const { sql, column } = singleColumn(scope, query);
  const refuse = (): never => {
    throw new QueryError(
      'This subquery stands for one value, and gives several rows. Narrow its where clause, or write cursor(select …) for a list.',
      query,
    );
  };
  const refusal = `galley_call(${scope.translation.site(refuse, [], query)})`;
  const value = `CASE WHEN count(*) > 1 THEN ${refusal} ELSE max(${column.sql}) END`;
  return { ...oneOf([column]), sql: `(SELECT ${value} FROM (${sql}))` };
}

function translateIn(scope: Scope, node: Node<'in'>): Term {
  const { translation } = scope;
  const operand = translateValue(scope, node.operand);
  if (node.operand.kind === 'unsupported') return operand;
  if (Array.isArray(node.among)) {
    const items = node.among.map((item) => translateValue(scope, item));
    const type = comparedType([operand, ...items]);
    const [key, ...keys] = [operand, ...items].map((term) => asKey(translation, term, type, node));
    return test(`(${key ?? ''} IN (${keys.join(', ')}))`);
  }
  const { sql, column } = singleColumn(scope, node.among);
  const type = comparedType([operand, column]);
  const [key, inner] = [operand, column].map((term) => asKey(translation, term, type, node));
  return test(`(${key ?? ''} IN (SELECT ${inner ?? ''} FROM (${sql})))`);
}

function translateLike(scope: Scope, { operand, pattern, escape }: Node<'like'>): Term {
  function text(node: Expression): string {
    const term = translateValue(scope, node);
    warnOfSpelling(scope.translation, term, node);
    return convert(scope.translation, term, 'text', node).sql;
  }
  return test(`(${text(operand)} LIKE ${text(pattern)}${escape ? ` ESCAPE ${text(escape)}` : ''})`);
}

function translateBinary(scope: Scope, node: Node<'binary'>): Term {
  const { operator, left, right } = node;
  if (operator === 'AND' || operator === 'OR')
    return test(
      `(${translateCondition(scope, left)} ${operator} ${translateCondition(scope, right)})`,
    );
  if (!/[<=>]/.test(operator)) return translateArithmetic(scope, node);
  if (left.kind === 'null' || right.kind === 'null')
    scope.translation.warn(
      'A comparison with null never holds. Write is null or is not null.',
      node,
    );
  const terms: [Term, Term] = [translateValue(scope, left), translateValue(scope, right)];
  return test(compare(scope.translation, operator, terms, node));
}

export function translateExpression(scope: Scope, node: Expression): Term {
  const { translation } = scope;
  switch (node.kind) {
    case 'null':
      return translation.text('');
    case 'unsupported':
      return { sql: 'NULL', type: 'unknown' };
    case 'text':
      warnOfSubstitution(translation, node.value, node);
      return translation.text(node.value);
    case 'number':
      return translateNumber(node.value, node);
    case 'bind':
      return node.name === CLOCK
        ? convert(translation, translation.bind(CLOCK, 'text'), 'date', node)
        : translation.bind(node.name, 'text');
    case 'rownum':
      if (scope.numbered) return { sql: scope.reach('row_number() OVER ()'), type: 'number' };
      throw new QueryError('Rows have no number yet here. Move rownum to the where clause.', node);
    case 'interval':
      throw new QueryError('An interval is no value. Add it to a date, or subtract it.', node);
    case 'column':
      return translateColumn(scope, node);
    case 'call':
      return translateCall(scope, node);
    case 'case':
      return translateCase(scope, node);
    case 'binary':
      return translateBinary(scope, node);
    case 'not':
      return test(`(NOT ${translateCondition(scope, node.operand)})`);
    case 'is-null':
      return test(`(${translateValue(scope, node.operand).sql} IS NULL)`);
    case 'like':
      return translateLike(scope, node);
    case 'in':
      return translateIn(scope, node);
    case 'exists':
      return test(`EXISTS (${translateQuery(scope, node.query).sql})`);
    case 'subquery':
      return translateSubquery(scope, node.query);
    case 'cursor':
      return translateCursor(scope, node.query);
  }
}

/** An expression that may not be a cursor. */
export function translateValue(scope: Scope, node: Expression): Term {
  const term = translateExpression(scope, node);
  if (!term.rows) return term;
  throw new QueryError(
    'A cursor is a list, and can only be a column of its own. For one value, leave out the word cursor.',
    { start: node.start, end: node.kind === 'cursor' ? node.query.end : node.end },
  );
}

export function translateCondition(scope: Scope, node: Expression): string {
  const { sql, type } = translateValue(scope, node);
  return type === 'text' ? `(${sql} = 'true')` : sql;
}

export function sortKey(term: Term, { isDescending, hasNullsFirst }: Ordering): string {
  // A bare number would be taken for a column's position.
  const key = /^\(-?[\d.]+\)$/.test(term.sql) ? 'NULL' : sortable(term);
  return `${key} ${isDescending ? 'DESC' : 'ASC'} NULLS ${hasNullsFirst ? 'FIRST' : 'LAST'}`;
}
