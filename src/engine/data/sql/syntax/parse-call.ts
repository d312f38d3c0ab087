import { isKnownFunction } from '../functions/index.ts';
import { QueryError } from '../query-error.ts';
import { parseExpression, parseOrder } from './parse-expression.ts';
import type { Reader } from './reader.ts';
import { is } from './tokens.ts';
import type { Call, Expression, ExpressionBody, Name, Window } from './tree.ts';

const FRAME_WORDS = 'ROWS RANGE BETWEEN AND UNBOUNDED PRECEDING FOLLOWING CURRENT ROW'.split(' ');
const TRIMS: Record<string, string> = { LEADING: 'LTRIM', TRAILING: 'RTRIM', BOTH: 'TRIM' };

function call(name: Name, value: string, ...args: Expression[]): Call {
  return { kind: 'call', name: { ...name, value }, args };
}

function parseCast(reader: Reader, name: Name): ExpressionBody {
  const operand = parseExpression(reader);
  reader.expect('AS');
  const type = reader.name('a type');
  const sizes = reader.sees('(') ? reader.inParentheses(() => parseSizes(reader)) : [];
  reader.skipUntil();
  const [length] = sizes;
  if (length && /^N?CHAR(ACTER)?$/.test(type.value)) return call(name, 'RPAD', operand, length);
  if (length && type.value.includes('VARCHAR'))
    return call(name, 'SUBSTR', operand, { ...length, kind: 'number', value: '1' }, length);
  if (/CHAR|CLOB|TEXT/.test(type.value)) return call(name, 'TO_CHAR', operand);
  if (/^(DATE|TIMESTAMP)/.test(type.value)) return call(name, 'TO_DATE', operand);
  if (/^(SMALL)?INT/.test(type.value) || sizes.length === 1) return call(name, 'ROUND', operand);
  if (sizes[1]) return call(name, 'ROUND', operand, sizes[1]);
  if (/^(NUM|DEC|FLOAT|REAL|DOUBLE|BINARY_)/.test(type.value))
    return call(name, 'TO_NUMBER', operand);
  reader.noteUnsupported('a cast to this type', type, 'Cast to number, varchar2 or date.');
  return { kind: 'unsupported' };
}

function parseSizes(reader: Reader): Expression[] {
  const sizes = reader.sees('*') ? [] : reader.list(() => parseExpression(reader));
  reader.skipUntil();
  return sizes;
}

function parseExtract(reader: Reader, name: Name): Call {
  const { value, start, end } = reader.name('a part of a date, such as "year",');
  reader.expect('FROM');
  return call(name, 'EXTRACT', { kind: 'text', value, start, end }, parseExpression(reader));
}

function parseTrim(reader: Reader, name: Name): Call {
  const side = TRIMS[reader.takeOneOf(...Object.keys(TRIMS)) ?? ''] ?? 'TRIM';
  if (reader.take('FROM')) return call(name, side, parseExpression(reader));
  const first = parseExpression(reader);
  return reader.take('FROM')
    ? call(name, side, parseExpression(reader), first)
    : call(name, side, first);
}

function parseArguments(reader: Reader, name: Name): ExpressionBody {
  if (name.value === 'CAST') return parseCast(reader, name);
  if (name.value === 'EXTRACT') return parseExtract(reader, name);
  if (name.value === 'TRIM') return parseTrim(reader, name);
  // APEX's other spelling of a bind variable.
  if (name.value === 'V' || name.value === 'NV') {
    if (reader.peek().kind !== 'text') reader.fail("an item's name in single quotes");
    const { value, start, end } = reader.next();
    const bind: Expression = { kind: 'bind', name: value.toUpperCase(), start, end };
    return name.value === 'V' ? bind : call(name, 'TO_NUMBER', bind);
  }
  const isDistinct = reader.takeOneOf('DISTINCT', 'ALL') === 'DISTINCT';
  const isEmpty = reader.sees(')') || (name.value === 'COUNT' && reader.take('*'));
  const args = isEmpty ? [] : reader.list(() => parseArgument(reader));
  if (reader.sees('ON', 'DEFAULT', 'IGNORE', 'RESPECT')) {
    reader.noteUnsupported('this clause of a function', reader.peek(), 'Leave it out.');
    reader.skipUntil();
  }
  return { kind: 'call', name, args, isDistinct };
}

function parseArgument(reader: Reader): Expression {
  if (is(reader.peek(1), '=>')) reader.position += 2;
  return parseExpression(reader);
}

/** Oracle's other functions have grammars of their own, and the schema needs none of it. */
function parseUnknown(reader: Reader, name: Name): ExpressionBody {
  const { position } = reader;
  try {
    return reader.inParentheses(() => parseArguments(reader, name));
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    reader.position = position;
    reader.skipParentheses();
    return { kind: 'call', name, args: [] };
  }
}

function parseWindow(reader: Reader): Window {
  const partition = reader.take('PARTITION', 'BY')
    ? reader.list(() => parseExpression(reader))
    : [];
  const order = parseOrder(reader);
  const frame: string[] = [];
  while (reader.sees(...FRAME_WORDS) || reader.peek().kind === 'number')
    frame.push(reader.next().value);
  return { partition, order, frame: frame.join(' ') };
}

/** From the parenthesis after a function's name. */
export function parseCall(reader: Reader, name: Name): ExpressionBody {
  const body = isKnownFunction(name.value)
    ? reader.inParentheses(() => parseArguments(reader, name))
    : parseUnknown(reader, name);
  if (body.kind !== 'call') return body;
  while (reader.take('.')) {
    reader.noteUnsupported('a method', reader.name(), 'Use one of its functions.');
    if (reader.sees('(')) reader.skipParentheses();
  }
  if (reader.sees('KEEP', 'IGNORE') && is(reader.peek(1), '(', 'NULLS')) {
    reader.noteUnsupported('keep or ignore nulls', reader.next(), 'Use a subquery.');
    if (!reader.take('NULLS')) reader.skipParentheses();
  }
  if (reader.take('WITHIN', 'GROUP')) body.order = reader.inParentheses(() => parseOrder(reader));
  if (is(reader.peek(1), '(') && reader.take('OVER'))
    body.window = reader.inParentheses(() => parseWindow(reader));
  return body;
}
