import { closestName } from '../../diagnostics/spelling.ts';
import type { CallContext } from '../context.ts';
import {
  describe,
  fromHost,
  isList,
  isNothing,
  isObject,
  readProperty,
  textOf,
} from '../values.ts';

export interface Parameter {
  /** `key` names a field of the list's items; `text` is read as typed even if it looks like a number. */
  kind: 'key' | 'text' | 'value';
  /** Throws an `ArgumentError` for a text that can't be used, so that it is found without any data. */
  check?(text: string): unknown;
}

export interface Filter {
  example: string;
  parameters: Parameter[];
  /** How many of the parameters must be given. */
  required: number;
  /** A section over the result runs once, with the list under this name. */
  resultName?: string;
  apply(input: unknown, args: unknown[], context: CallContext): unknown;
}

/** The input of a list filter, or `undefined` if there is none. */
export function itemsOf(input: unknown, context: CallContext): unknown[] | undefined {
  if (isList(input)) return input;
  if (isObject(input)) return [input];
  if (!isNothing(input)) {
    context.report(
      'wrong-type',
      `This filter needs a list, but got ${describe(input)}. Name a list before the "|".`,
    );
  }
  return undefined;
}

/** A key is a field, a dotted path, or nothing (also ".") for the item itself. */
export function readKey(item: unknown, key: string): unknown {
  if (key === '' || key === '.') return fromHost(item);
  const value = readProperty(item, key);
  return value === undefined && key.includes('.')
    ? key.split('.').reduce(readProperty, item)
    : value;
}

/** Each item's value for the key. Warns if no item has it. */
export function readKeys(items: unknown[], keyArgument: unknown, context: CallContext): unknown[] {
  const key = textOf(keyArgument) ?? '';
  const values = items.map((item) => readKey(item, key));
  const [first] = items;
  if (items.length > 0 && values.every((value) => value === undefined)) {
    const closest = isObject(first) ? closestName(key, Object.keys(first)) : undefined;
    const remedy = closest ? `Did you mean "${closest}"?` : 'Check its spelling against the data.';
    context.report('missing-field', `No item of this list has a field "${key}". ${remedy}`);
  }
  return values;
}
