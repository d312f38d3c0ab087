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
  /** For a key: its values have to be numbers. */
  needsNumbers?: boolean;
  /** For a value: it is compared with the key's values. */
  isCompared?: boolean;
  /** Values to offer while it is typed. */
  suggestions?: readonly string[];
  /** Throws an `ArgumentError` for a text that can't be used, so that it is found without any data. */
  check?(text: string): unknown;
}

export interface Filter {
  help: string;
  example: string;
  takes: 'list' | 'number' | 'date';
  /** `items` are some of those it took; `groups` hold them under the filter's name; `key` is a value of the key. */
  gives: 'items' | 'groups' | 'numbers' | 'number' | 'key' | 'text';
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

/** Each item's value for the key. Notes it if no item has the key. */
export function readKeys(items: unknown[], keyArgument: unknown, context: CallContext): unknown[] {
  const key = textOf(keyArgument) ?? '';
  const values = items.map((item) => readKey(item, key));
  if (items.length > 0 && values.every((value) => value === undefined)) context.reportUnknownKey();
  return values;
}
