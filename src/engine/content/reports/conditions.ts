import { compareNumbers } from '../../evaluate/decimal.ts';
import type { Regional } from '../../evaluate/interpreter.ts';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import { describe, isList, textOf } from '../../evaluate/values.ts';
import { closestName } from '../../diagnostics/spelling.ts';
import type { Condition, Value } from './model.ts';
import { compareTexts } from './ordering.ts';
import type { Kind } from './rows.ts';
import { asDate, asNumber, remembering } from './values.ts';

export const OPERATORS = [
  '=',
  '!=',
  '<',
  '<=',
  '>',
  '>=',
  'between',
  'not between',
  'in',
  'not in',
  'contains',
  'not contains',
  'like',
  'not like',
  'is null',
  'is not null',
];

const SYNONYMS = new Map(
  Object.entries({ '==': '=', '<>': '!=', 'does not contain': 'not contains' }),
);
const SIGNS: Record<string, string> = {
  '!=': '≠',
  '<=': '≤',
  '>=': '≥',
  'not contains': 'does not contain',
};
const COMPARISONS: Record<string, (difference: number) => boolean> = {
  '=': (difference) => difference === 0,
  '!=': (difference) => difference !== 0,
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
};
const DAY = 86_400_000;

type Test = (value: Value) => boolean;

/** Below 0 for a value before the operand, and NaN for one that can't be compared with it. */
type Comparer = (value: Value) => number;

export function toOperator(value: unknown): string | undefined {
  const text = textOf(value)?.trim().toLowerCase() ?? '';
  return OPERATORS.includes(text) ? text : SYNONYMS.get(text);
}

/** The operand decides how values are read. A day without a time stands for all of that day. */
function comparer(operand: string, kind: Kind, place: ValueReader, regional: Regional): Comparer {
  const number = asNumber(operand);
  const date = asDate(operand, regional.timeZone);
  if ((kind === 'number' && number === undefined) || (kind === 'date' && !date))
    place.refuse(`is ${describe(operand)}, but its column holds ${kind}s. Give a ${kind}.`);
  if (number !== undefined) {
    return (value) => {
      const own = asNumber(value);
      return own === undefined ? NaN : compareNumbers(own, number);
    };
  }
  if (!date) return (value) => compareTexts(textOf(value) ?? '', operand, regional.locale);
  const unit = operand.includes(':') ? 1 : DAY;
  return (value) => {
    const time = asDate(value, regional.timeZone)?.clock.getTime() ?? NaN;
    return Math.floor(time / unit) - Math.floor(date.clock.getTime() / unit);
  };
}

/** SQL's LIKE. It goes back to the last % only, so no pattern takes long. */
function isLike(text: string[], pattern: string[]): boolean {
  let [at, next] = [0, 0];
  let retry: { at: number; next: number } | undefined;
  while (at < text.length) {
    if (pattern[next] === '%') retry = { at, next: ++next };
    else if (pattern[next] === '_' || pattern[next] === text[at]) [at, next] = [at + 1, next + 1];
    else if (retry) [at, next] = [++retry.at, retry.next];
    else return false;
  }
  return pattern.slice(next).every((character) => character === '%');
}

function readOperands(reader: ValueReader, operator: string): string[] {
  const given = isList(reader.value) ? reader.value : [reader.value];
  const operands = given.map((item) => textOf(item) ?? '');
  const isComplete = !operands.includes('');
  if (operator.endsWith('between')) {
    if (operands.length !== 2 || !isComplete)
      reader.refuse(`has to be the two ends for "${operator}", such as [10, 20].`);
  } else if (operator.endsWith('in')) {
    if (!isComplete) reader.refuse(`has to be a list for "${operator}", such as ["new", "open"].`);
  } else if (operands.length !== 1 || !isComplete) {
    const message = `is ${describe(reader.value)}, but "${operator}" needs one value. For empty cells, use the operator "is null".`;
    reader.refuse(message);
  }
  return operands;
}

function testOf(operator: string, operands: string[], compare: (to: string) => Comparer): Test {
  const [first = '', second = ''] = operands;
  const comparison = COMPARISONS[operator];
  if (comparison) {
    const difference = compare(first);
    return (value) => comparison(difference(value));
  }
  if (operator === 'between') {
    const [fromLeast, fromMost] = [compare(first), compare(second)];
    return (value) => fromLeast(value) >= 0 && fromMost(value) <= 0;
  }
  if (operator === 'in') {
    const differences = operands.map(compare);
    return (value) => differences.some((difference) => difference(value) === 0);
  }
  if (operator === 'like')
    return (value) => isLike(Array.from(textOf(value) ?? ''), Array.from(first));
  return (value) => (textOf(value) ?? '').toLowerCase().includes(first.toLowerCase());
}

/** As in SQL, an empty cell meets only `is null`. It throws a `ContentError` for a condition that makes no sense. */
export function readCondition(
  reader: ValueReader,
  { key, kind }: { key: string; kind: Kind },
  regional: Regional,
): Condition {
  const [given, place] = [reader.key('operator'), reader.key('value')];
  const usual = isList(place.value) ? 'in' : '=';
  const operator =
    (given.isGiven ? toOperator(given.value) : usual) ??
    given.refuse(
      `is ${describe(given.value)}, but has to be one of ${OPERATORS.join(', ')}.`,
      closestName(textOf(given.value) ?? '', OPERATORS),
    );
  if (operator.endsWith('null')) {
    const wantsNull = operator === 'is null';
    return { key, wording: operator, holds: (value) => (value === undefined) === wantsNull };
  }
  const operands = readOperands(place, operator);
  const isNegated = operator.startsWith('not ');
  const test = testOf(operator.replace('not ', ''), operands, (operand) =>
    comparer(operand, kind, place, regional),
  );
  const joined = operands.join(operator.endsWith('between') ? ' and ' : ', ');
  return {
    key,
    wording: `${SIGNS[operator] ?? operator} ${joined}`,
    holds: remembering((value) => value !== undefined && test(value) !== isNegated),
  };
}
