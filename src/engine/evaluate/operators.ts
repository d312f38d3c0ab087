import { limits, LimitError } from '../limits.ts';
import type { CallContext } from './context.ts';
import {
  add,
  compareNumbers,
  divide,
  isNumeric,
  multiply,
  remainder,
  subtract,
  toNumeric,
  type Numeric,
} from './decimal.ts';
import { describe, isNothing, isTruthy, textOf } from './values.ts';

/** JavaScript's reading of a value as a number, which AOP's expressions follow. */
function coerce(value: unknown): Numeric | undefined {
  if (value === null || typeof value === 'boolean') return Number(value);
  return typeof value === 'string' && value.trim() === '' ? 0 : toNumeric(value);
}

function operand(value: unknown, context: CallContext): Numeric | undefined {
  const number = coerce(value);
  if (number === undefined && value !== undefined) {
    context.report(
      'wrong-type',
      `Arithmetic needs a number, but got ${describe(value)}. Correct the data or the tag.`,
    );
  }
  return number;
}

export function checkTextLength(length: number): void {
  if (length <= limits.textLength) return;
  const most = limits.textLength.toLocaleString('en-US');
  throw new LimitError(`This makes a text of more than ${most} characters. Use a smaller count.`);
}

export function checkListLength(length: number): void {
  if (length <= limits.listLength) return;
  const most = limits.listLength.toLocaleString('en-US');
  throw new LimitError(`This makes a list of more than ${most} items. Use less data.`);
}

function concatenate(left: unknown, right: unknown, context: CallContext): string {
  const [first = '', second = ''] = [left, right].map((value) => {
    const text = textOf(value);
    if (text === undefined) {
      context.report(
        'not-printable',
        `Text can't be joined with ${describe(value)}. Name one of its values.`,
      );
    }
    return text;
  });
  checkTextLength(first.length + second.length);
  return first + second;
}

function calculate(operator: string, left: Numeric, right: Numeric, context: CallContext): unknown {
  if (operator === '+') return add(left, right);
  if (operator === '-') return subtract(left, right);
  if (operator === '*') return multiply(left, right);
  if (compareNumbers(right, 0) === 0) {
    context.report(
      'division-by-zero',
      'This divides by zero, so it prints nothing. Test the divisor first.',
    );
    return undefined;
  }
  return operator === '/' ? divide(left, right) : remainder(left, right);
}

function arithmetic(
  operator: string,
  left: unknown,
  right: unknown,
  context: CallContext,
): unknown {
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) {
    return concatenate(left, right, context);
  }
  if (isNothing(left) && isNothing(right)) return undefined;
  const whenMissing = operator === '+' || operator === '-' ? null : undefined;
  const first = operand(left === undefined ? whenMissing : left, context);
  const second = operand(right === undefined ? whenMissing : right, context);
  if (first === undefined || second === undefined) return undefined;
  return calculate(operator, first, second, context);
}

/** Negative, zero or positive; NaN where the two have no order. */
function order(left: unknown, right: unknown): number {
  if (typeof left === 'string' && typeof right === 'string') {
    return Number(left > right) - Number(left < right);
  }
  const first = coerce(left);
  const second = coerce(right);
  return first === undefined || second === undefined ? NaN : compareNumbers(first, second);
}

export function strictlyEqual(left: unknown, right: unknown): boolean {
  return isNumeric(left) && isNumeric(right) ? order(left, right) === 0 : left === right;
}

function looselyEqual(left: unknown, right: unknown): boolean {
  if (isNothing(left) || isNothing(right)) return isNothing(left) && isNothing(right);
  return left === right || order(left, right) === 0;
}

export const comparisons = new Map<string, (left: unknown, right: unknown) => boolean>([
  ['==', looselyEqual],
  ['!=', (left, right) => !looselyEqual(left, right)],
  ['===', strictlyEqual],
  ['!==', (left, right) => !strictlyEqual(left, right)],
  ['<', (left, right) => order(left, right) < 0],
  ['<=', (left, right) => order(left, right) <= 0],
  ['>', (left, right) => order(left, right) > 0],
  ['>=', (left, right) => order(left, right) >= 0],
]);

/** Every binary operator but `&&` and `||`, which don't always evaluate their right side. */
export function applyBinary(
  operator: string,
  left: unknown,
  right: unknown,
  context: CallContext,
): unknown {
  const compare = comparisons.get(operator);
  return compare ? compare(left, right) : arithmetic(operator, left, right, context);
}

export function applyUnary(operator: string, value: unknown, context: CallContext): unknown {
  if (operator === '!') return !isTruthy(value);
  return isNothing(value) ? undefined : arithmetic('*', value, operator === '-' ? -1 : 1, context);
}
