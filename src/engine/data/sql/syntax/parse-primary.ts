import { parseCall } from './parse-call.ts';
import { parseExpression } from './parse-expression.ts';
import { parseQuery } from './parse-query.ts';
import type { Reader } from './reader.ts';
import { is } from './tokens.ts';
import type { Case, Expression, ExpressionBody, Name } from './tree.ts';

/** The bind variable that stands in for the clock. */
export const CLOCK = 'SYSDATE';

const CLOCK_WORDS = [CLOCK, 'SYSTIMESTAMP', 'CURRENT_DATE', 'CURRENT_TIMESTAMP', 'LOCALTIMESTAMP'];
const UNITS = ['YEAR', 'MONTH', 'DAY', 'HOUR', 'MINUTE', 'SECOND'];

function parseCase(reader: Reader): Case {
  const subject = reader.sees('WHEN') ? undefined : parseExpression(reader);
  const branches: Case['branches'] = [];
  do {
    reader.expect('WHEN');
    const when = parseExpression(reader);
    reader.expect('THEN');
    branches.push({ when, then: parseExpression(reader) });
  } while (reader.sees('WHEN'));
  const otherwise = reader.take('ELSE') ? parseExpression(reader) : undefined;
  reader.expect('END');
  return { kind: 'case', subject, branches, otherwise };
}

function parseGroup(reader: Reader): ExpressionBody {
  if (reader.sees('SELECT', 'WITH')) return { kind: 'subquery', query: parseQuery(reader) };
  const inner = parseExpression(reader);
  if (!reader.sees(',')) return inner;
  reader.noteUnsupported('a comparison of several columns', reader.peek(), 'Use exists.');
  reader.skipUntil();
  return { kind: 'unsupported' };
}

/** `date '2027-03-09'` or `interval '3' month`. */
function parseTypedLiteral(reader: Reader): ExpressionBody {
  const name = reader.name();
  const literal = parsePrimary(reader);
  if (name.value !== 'INTERVAL')
    return { kind: 'call', name: { ...name, value: 'TO_DATE' }, args: [literal] };
  const unit = reader.takeOneOf(...UNITS) ?? reader.fail('a unit such as "day" or "month"');
  if (reader.sees('(')) reader.skipParentheses();
  if (!reader.take('TO')) return { kind: 'interval', amount: literal, unit };
  reader.noteUnsupported('an interval of several units', reader.next(), 'Add one for each unit.');
  return { kind: 'unsupported' };
}

function parseNamed(reader: Reader): ExpressionBody {
  let name = reader.name('a value');
  const qualifiers: Name[] = [];
  while (reader.take('.')) {
    qualifiers.push(name);
    name = reader.name('a column');
  }
  if (!reader.sees('('))
    return { kind: 'column', table: qualifiers.at(-1), name, isOptional: reader.take('(+)') };
  const value = [...qualifiers, name].map((part) => part.value).join('.');
  return parseCall(reader, { ...name, value, start: (qualifiers[0] ?? name).start });
}

function parseBody(reader: Reader): ExpressionBody {
  const { kind, value } = reader.peek();
  if (kind === 'text' || kind === 'number' || kind === 'bind') {
    reader.next();
    return kind === 'bind' ? { kind, name: value } : { kind, value };
  }
  if (reader.sees('(')) return reader.inParentheses(() => parseGroup(reader));
  if (reader.take('NULL')) return { kind: 'null' };
  if (reader.take('ROWNUM')) return { kind: 'rownum' };
  if (reader.take('CASE')) return parseCase(reader);
  if (reader.takeOneOf('TRUE', 'FALSE')) return { kind: 'text', value: value.toLowerCase() };
  if (reader.takeOneOf(...CLOCK_WORDS)) return { kind: 'bind', name: CLOCK };
  if (reader.sees('DATE', 'TIMESTAMP', 'INTERVAL') && reader.peek(1).kind === 'text')
    return parseTypedLiteral(reader);
  if (reader.sees('CURSOR', 'EXISTS') && is(reader.peek(1), '(')) {
    reader.next();
    const query = reader.inParentheses(() => parseQuery(reader));
    return { kind: value === 'CURSOR' ? 'cursor' : 'exists', query };
  }
  return parseNamed(reader);
}

export function parsePrimary(reader: Reader): Expression {
  const first = reader.peek();
  const body = parseBody(reader);
  if (reader.take('AT', 'TIME', 'ZONE')) {
    const remedy = "Set the project's time zone instead.";
    reader.noteUnsupported(
      'at time zone',
      reader.nested(() => parsePrimary(reader)),
      remedy,
    );
  }
  return { ...body, ...reader.spanFrom(first) };
}
