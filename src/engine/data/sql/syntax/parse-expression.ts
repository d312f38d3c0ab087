import { parsePrimary } from './parse-primary.ts';
import { parseQuery } from './parse-query.ts';
import type { Reader } from './reader.ts';
import { is } from './tokens.ts';
import type { Expression, ExpressionBody, Ordering } from './tree.ts';

const COMPARISONS = ['=', '<>', '!=', '^=', '<', '<=', '>', '>='];

function binary(operator: string, left: Expression, right: Expression): Expression {
  return { kind: 'binary', operator, left, right, start: left.start, end: right.end };
}

function chain(reader: Reader, operators: string[], operand: () => Expression): Expression {
  let left = operand();
  while (reader.sees(...operators)) left = binary(reader.next().value, left, operand());
  return left;
}

function parseSigned(reader: Reader): Expression {
  const { start, end } = reader.peek();
  const sign = reader.takeOneOf('-', '+');
  if (!sign) return parsePrimary(reader);
  const operand = reader.nested(() => parseSigned(reader));
  return operand.kind === 'number' && sign === '-' && !operand.value.startsWith('-')
    ? { ...operand, value: `-${operand.value}`, start }
    : binary(sign, { kind: 'number', value: '0', start, end }, operand);
}

/** As in Oracle, `||` binds like `+`. */
function parseSum(reader: Reader): Expression {
  return chain(reader, ['+', '-', '||'], () =>
    chain(reader, ['*', '/'], () => parseSigned(reader)),
  );
}

function parseIn(reader: Reader, operand: Expression): ExpressionBody {
  if (!reader.sees('(')) return { kind: 'in', operand, among: [parseSum(reader)] };
  const among = reader.inParentheses(() =>
    reader.sees('SELECT', 'WITH') ? parseQuery(reader) : reader.list(() => parseExpression(reader)),
  );
  return { kind: 'in', operand, among };
}

/** The tests that may have `not` before their word. */
function parseTest(reader: Reader, operand: Expression): ExpressionBody {
  if (reader.take('IN')) return parseIn(reader, operand);
  if (reader.take('LIKE')) {
    const pattern = parseSum(reader);
    const escape = reader.take('ESCAPE') ? parseSum(reader) : undefined;
    return { kind: 'like', operand, pattern, escape };
  }
  if (!reader.take('BETWEEN')) reader.fail('"in", "like" or "between"');
  const least = binary('>=', operand, parseSum(reader));
  reader.expect('AND');
  return binary('AND', least, binary('<=', operand, parseSum(reader)));
}

function parseComparison(reader: Reader): Expression {
  const operand = parseSum(reader);
  const operator = reader.takeOneOf(...COMPARISONS)?.replace(/[!^]=/, '<>');
  if (operator && reader.sees('ANY', 'SOME', 'ALL') && is(reader.peek(1), '(')) {
    reader.noteUnsupported('any or all', reader.next(), 'Use in, exists, min or max.');
    reader.skipParentheses();
    return { kind: 'unsupported', ...reader.spanFrom(operand) };
  }
  if (operator) return binary(operator, operand, parseSum(reader));
  if (!reader.sees('IS', 'NOT', 'IN', 'LIKE', 'BETWEEN')) return operand;

  const isNullTest = reader.take('IS');
  const isNegated = reader.take('NOT');
  if (isNullTest) reader.expect('NULL');
  const body: ExpressionBody = isNullTest
    ? { kind: 'is-null', operand }
    : parseTest(reader, operand);
  const span = reader.spanFrom(operand);
  const test = { ...body, ...span };
  return isNegated ? { kind: 'not', operand: test, ...span } : test;
}

function parseNegation(reader: Reader): Expression {
  const first = reader.peek();
  if (!reader.take('NOT')) return parseComparison(reader);
  const operand = reader.nested(() => parseNegation(reader));
  return { kind: 'not', operand, ...reader.spanFrom(first) };
}

export function parseExpression(reader: Reader): Expression {
  return reader.nested(() =>
    chain(reader, ['OR'], () => chain(reader, ['AND'], () => parseNegation(reader))),
  );
}

/** Empty if no `order by` comes next. Oracle sorts null above every value. */
export function parseOrder(reader: Reader): Ordering[] {
  if (!reader.take('ORDER')) return [];
  reader.expect('BY');
  return reader.list(() => {
    const by = parseExpression(reader);
    const isDescending = reader.takeOneOf('ASC', 'DESC') === 'DESC';
    const hasNullsFirst =
      reader.take('NULLS', 'FIRST') || (!reader.take('NULLS', 'LAST') && isDescending);
    return { by, isDescending, hasNullsFirst };
  });
}
