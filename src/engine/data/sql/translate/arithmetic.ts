import { addMonthInterval } from '../functions/dates.ts';
import { operators } from '../functions/numbers.ts';
import { concat } from '../functions/text.ts';
import type { Expression } from '../syntax/tree.ts';
import { translateValue } from './expression.ts';
import type { Scope } from './scope.ts';
import type { Term } from './translation.ts';

type Binary = Expression & { kind: 'binary' };

/** SQLite limits the number of a function's arguments. */
const MOST_PIECES = 100;
const MONTHS: Record<string, number> = { YEAR: 12, MONTH: 1 };
const IN_A_DAY: Record<string, number> = { DAY: 1, HOUR: 24, MINUTE: 1440, SECOND: 86_400 };

function constant(number: number): Term {
  return { sql: `(${number})`, type: 'number' };
}

function translateConcatenation(scope: Scope, node: Binary): Term {
  const pieces: Expression[] = [];
  let rest: Expression = node;
  while (rest.kind === 'binary' && rest.operator === '||' && pieces.length < MOST_PIECES) {
    pieces.unshift(rest.right);
    rest = rest.left;
  }
  const terms = [rest, ...pieces].map((piece) => translateValue(scope, piece));
  return scope.translation.call(concat, terms, node);
}

function addInterval(scope: Scope, node: Binary, amount: Expression, unit: string): Term {
  const { translation } = scope;
  const [date, count] = [translateValue(scope, node.left), translateValue(scope, amount)];
  const sign = node.operator === '-' ? -1 : 1;
  const months = MONTHS[unit];
  const step = months
    ? translation.call(operators['*'], [count, constant(sign * months)], amount)
    : translation.call(operators['/'], [count, constant(sign * (IN_A_DAY[unit] ?? 1))], amount);
  return translation.call(months ? addMonthInterval : operators['date +'], [date, step], node);
}

/** `+`, `-`, `*`, `/` and `||`. Numbers are decimal, and a number added to a date counts days. */
export function translateArithmetic(scope: Scope, node: Binary): Term {
  if (node.operator === '||') return translateConcatenation(scope, node);
  const operator = node.operator as '+' | '-' | '*' | '/';
  const isSum = operator === '+' || operator === '-';
  if (isSum && node.right.kind === 'interval')
    return addInterval(scope, node, node.right.amount, node.right.unit);
  if (operator === '+' && node.left.kind === 'interval')
    return addInterval(scope, { ...node, left: node.right }, node.left.amount, node.left.unit);

  const { translation } = scope;
  const [left, right] = [translateValue(scope, node.left), translateValue(scope, node.right)];
  if (isSum && right.type === 'date') {
    return operator === '-'
      ? translation.call(operators['date - date'], [left, right], node)
      : translation.call(operators['date +'], [right, left], node);
  }
  if (isSum && left.type === 'date')
    return translation.call(operators[`date ${operator}`], [left, right], node);
  const result = translation.call(operators[operator], [left, right], node);
  // Either may be a date of a table that isn't there.
  const isOpen = isSum && [left, right].some(({ sql }) => sql === 'NULL');
  return isOpen ? { sql: 'NULL', type: 'unknown' } : result;
}
