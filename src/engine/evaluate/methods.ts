import { limits } from '../limits.ts';
import { ArgumentError } from './context.ts';
import { isNumeric, printNumber, toBig, toDouble, toNumeric, type Numeric } from './decimal.ts';
import { checkListLength, checkTextLength, strictlyEqual } from './operators.ts';
import { describe, fromHost, isList, isNothing, textOf } from './values.ts';

/** A method that a template may call, with what it does for each type that has it. */
export interface Method {
  /** The least and the most arguments. */
  arity: [number, number];
  /** Text, unless this says otherwise. `same` is a list for a list, and else text. */
  gives?: 'number' | 'boolean' | 'texts' | 'same';
  onText?(text: string, args: unknown[]): unknown;
  onNumber?(number: Numeric, args: unknown[]): unknown;
  onList?(list: unknown[], args: unknown[]): unknown;
}

function text(value: unknown): string {
  return textOf(fromHost(value)) ?? '';
}

function optionalText(value: unknown): string | undefined {
  return value === undefined ? undefined : text(value);
}

function integer(value: unknown): number | undefined {
  if (isNothing(value)) return undefined;
  const number = toNumeric(value);
  if (number === undefined) throw new ArgumentError(`This needs a number, not ${describe(value)}.`);
  return Math.trunc(toDouble(number));
}

function digits(value: unknown, least: number): number | undefined {
  const count = integer(value);
  if (count !== undefined && (count < least || count > 100)) {
    throw new ArgumentError(`The number of digits must be from ${least} to 100, not ${count}.`);
  }
  return count;
}

function length(value: unknown, unit = 1): number {
  const count = Math.max(0, integer(value) ?? 0);
  checkTextLength(count * unit);
  return count;
}

function joined(parts: unknown[], separator: string): string {
  const texts = parts.map(text);
  checkTextLength(texts.reduce((sum, part) => sum + part.length + separator.length, 0));
  return texts.join(separator);
}

function substr(value: string, [from, count]: unknown[]): string {
  return value.slice(integer(from)).slice(0, Math.max(0, integer(count) ?? value.length));
}

function replace(value: string, [part, replacement]: unknown[]): string {
  const [old, fresh] = [text(part), text(replacement)];
  // A long text of the data may stay as long.
  if (fresh.length > old.length) checkTextLength(value.length + fresh.length - old.length);
  return value.replace(old, () => fresh);
}

function split(value: string, [separator, most]: unknown[]): string[] {
  // As in JavaScript, a negative count means all.
  const count = Math.min((integer(most) ?? -1) >>> 0, limits.listLength + 1);
  const parts = value.split(text(separator), count);
  checkListLength(parts.length);
  return parts;
}

function concatLists(list: unknown[], args: unknown[]): unknown[] {
  const added = args.filter((item) => item !== undefined);
  const lengths = added.map((item) => (isList(item) ? item.length : 1));
  checkListLength(lengths.reduce((sum, count) => sum + count, list.length));
  return list.concat(...added);
}

function indexInList(list: unknown[], [wanted]: unknown[]): number {
  return list.findIndex((item) => strictlyEqual(fromHost(item), wanted));
}

function numberToString(number: Numeric, [base]: unknown[]): string {
  const radix = integer(base) ?? 10;
  if (radix < 2 || radix > 36)
    throw new ArgumentError(`The base must be from 2 to 36, not ${radix}.`);
  return radix === 10 ? printNumber(number) : toDouble(number).toString(radix);
}

export const methods = new Map<string, Method>(
  Object.entries<Method>({
    toUpperCase: { arity: [0, 0], onText: (value) => value.toUpperCase() },
    toLowerCase: { arity: [0, 0], onText: (value) => value.toLowerCase() },
    trim: { arity: [0, 0], onText: (value) => value.trim() },
    substring: {
      arity: [1, 2],
      onText: (value, [from, to]) => value.substring(integer(from) ?? 0, integer(to)),
    },
    substr: { arity: [1, 2], onText: substr },
    slice: {
      gives: 'same',
      arity: [0, 2],
      onText: (value, [from, to]) => value.slice(integer(from), integer(to)),
      onList: (list, [from, to]) => list.slice(integer(from), integer(to)),
    },
    charAt: { arity: [0, 1], onText: (value, [index]) => value.charAt(integer(index) ?? 0) },
    indexOf: {
      gives: 'number',
      arity: [1, 2],
      onText: (value, [part, from]) => value.indexOf(text(part), integer(from)),
      onList: indexInList,
    },
    lastIndexOf: {
      gives: 'number',
      arity: [1, 2],
      onText: (value, [part, from]) => value.lastIndexOf(text(part), integer(from)),
    },
    includes: {
      gives: 'boolean',
      arity: [1, 2],
      onText: (value, [part, from]) => value.includes(text(part), integer(from)),
      onList: (list, args) => indexInList(list, args) >= 0,
    },
    startsWith: {
      gives: 'boolean',
      arity: [1, 2],
      onText: (value, [part, from]) => value.startsWith(text(part), integer(from)),
    },
    endsWith: {
      gives: 'boolean',
      arity: [1, 2],
      onText: (value, [part, end]) => value.endsWith(text(part), integer(end)),
    },
    replace: { arity: [2, 2], onText: replace },
    split: { gives: 'texts', arity: [1, 2], onText: split },
    concat: {
      gives: 'same',
      arity: [1, Infinity],
      onText: (value, args) => joined([value, ...args], ''),
      onList: concatLists,
    },
    padStart: {
      arity: [1, 2],
      onText: (value, [width, filler]) => value.padStart(length(width), optionalText(filler)),
    },
    padEnd: {
      arity: [1, 2],
      onText: (value, [width, filler]) => value.padEnd(length(width), optionalText(filler)),
    },
    repeat: {
      arity: [1, 1],
      onText: (value, [count]) => value.repeat(length(count, value.length || 1)),
    },
    toFixed: {
      arity: [0, 1],
      onNumber: (value, [places]) =>
        toBig(value)
          .round(digits(places, 0) ?? 0)
          .toFixed(digits(places, 0) ?? 0),
    },
    toPrecision: {
      arity: [0, 1],
      onNumber: (value, [count]) => toBig(value).toPrecision(digits(count, 1)),
    },
    toExponential: {
      arity: [0, 1],
      onNumber: (value, [places]) => toBig(value).toExponential(digits(places, 0)),
    },
    toString: {
      arity: [0, 1],
      onText: (value: string) => value,
      onNumber: numberToString,
      onList: (list: unknown[]) => joined(list, ','),
    } satisfies Method,
    join: {
      arity: [0, 1],
      onList: (list, [separator]) => joined(list, optionalText(separator) ?? ','),
    },
  }),
);

/**
 * Calls a method, or gives `undefined` if the receiver's type lacks it. SQL delivers numbers as text
 * and the other way round, so each may stand in for the other.
 */
export function callMethod(method: Method, receiver: unknown, args: unknown[]): unknown {
  if (isList(receiver)) return method.onList?.(receiver, args);
  const number = isNumeric(receiver) || !method.onText ? toNumeric(receiver) : undefined;
  if (number !== undefined && method.onNumber) return method.onNumber(number, args);
  const value = textOf(receiver);
  return value === undefined ? undefined : method.onText?.(value, args);
}
