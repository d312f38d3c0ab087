import { shorten } from '../diagnostics/finding.ts';
import { compareNumbers, Decimal, isNumeric, printNumber, toNumeric } from './decimal.ts';

export type DataObject = Record<string, unknown>;

export function isNothing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function isObject(value: unknown): value is DataObject {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) && !(value instanceof Decimal) && !(value instanceof Date);
}

/** Brings what only a program can put in the data down to what JSON can hold. */
export function fromHost(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'bigint') return toNumeric(value);
  if (value instanceof Date) return value.toJSON();
  return typeof value === 'object' ? value : undefined;
}

/** The only way in which a template reads from a value: own properties, and `length`. */
export function readProperty(holder: unknown, key: string): unknown {
  const isReadable = typeof holder === 'string' || isList(holder) || isObject(holder);
  if (!isReadable || !Object.hasOwn(holder as object, key)) return undefined;
  return fromHost((holder as DataObject)[key]);
}

/** Truth as the operators see it. A section also skips an empty list. */
export function isTruthy(value: unknown): boolean {
  return value instanceof Decimal ? compareNumbers(value, 0) !== 0 : Boolean(value);
}

/** The text of a scalar; `undefined` for a list or an object. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (isNumeric(value)) return printNumber(value);
  if (typeof value === 'boolean') return String(value);
  return isNothing(value) ? '' : undefined;
}

/** A value as a message names it. */
export function describe(value: unknown): string {
  if (isList(value)) return 'a list';
  if (isObject(value)) return 'an object';
  if (typeof value === 'string') return `the text "${shorten(value, 30)}"`;
  if (isNumeric(value)) return `the number ${shorten(printNumber(value), 30)}`;
  return isNothing(value) ? 'nothing' : `the value ${textOf(value) ?? ''}`;
}
