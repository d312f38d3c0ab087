import { closestName } from '../../diagnostics/spelling.ts';
import { readKey } from '../../evaluate/filters/filter.ts';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import {
  describe,
  fromHost,
  isList,
  isNothing,
  isObject,
  textOf,
  type DataObject,
} from '../../evaluate/values.ts';
import type { Value } from './model.ts';
import { asDate, asNumber } from './values.ts';

export type Kind = 'number' | 'date' | 'text';

/** What the rows have under one key. A row is known by its index. */
export interface Field {
  key: string;
  values: Value[];
  /** What all of its values are, or spell. */
  kind: Kind;
  /** Its numbers come ready formatted, as text. */
  isFormatted: boolean;
  /** For reporting a problem with one row's value. */
  placeOf: (row: number) => ValueReader;
}

/** SQL written for AOP puts it before a number that it has formatted. */
const FORMATTED = '!FMT!';

function isScalar(value: unknown): boolean {
  return !isObject(value) && !isList(value);
}

function isPrintable(value: unknown): boolean {
  return isList(value) ? value.every(isScalar) : isScalar(value);
}

function toValue(given: unknown): Value {
  const value = isList(given) ? given.map((item) => textOf(fromHost(item))).join(', ') : given;
  if (isNothing(value) || value === '') return undefined;
  const isMarked = typeof value === 'string' && value.startsWith(FORMATTED);
  return isMarked ? value.slice(FORMATTED.length) : (value as Value);
}

function kindOf(values: Value[]): Kind {
  const given = [...new Set(values)].filter((value) => value !== undefined);
  if (given.length === 0) return 'text';
  if (given.every((value) => asNumber(value) !== undefined)) return 'number';
  return given.every((value) => asDate(value)) ? 'date' : 'text';
}

/** The keys that have something to print, with those of an inner object as `customer.name`. */
function printableKeys(items: DataObject[]): string[] {
  const found = new Map<string, boolean>();
  const note = (key: string, value: unknown): void => {
    if (!isPrintable(value)) found.set(key, false);
    else if (!found.has(key)) found.set(key, true);
  };
  for (const item of items) {
    for (const key of Object.keys(item)) {
      const value = item[key];
      note(key, value);
      if (isObject(value))
        for (const inner of Object.keys(value)) note(`${key}.${inner}`, value[inner]);
    }
  }
  return [...found.keys()].filter((key) => found.get(key));
}

/** The rows of a report, read a column at a time. */
export class Rows {
  /** In the order in which they first appear. */
  readonly keys: string[];
  private readonly reader: ValueReader;
  private readonly items: DataObject[];
  private readonly fields = new Map<string, Field>();
  private itemReaders: ValueReader[] | undefined;

  constructor(reader: ValueReader) {
    const given = isList(reader.value) ? reader.value : reader.items().map(({ value }) => value);
    const odd = given.findIndex((item) => !isObject(item));
    if (odd >= 0) {
      const message = `is ${describe(given[odd])}, but a row has to be an object, such as {"name": "Ada"}.`;
      reader.items()[odd]?.refuse(message);
    }
    this.reader = reader;
    this.items = given.filter(isObject);
    this.keys = printableKeys(this.items);
  }

  get count(): number {
    return this.items.length;
  }

  /** The key that a name stands for. Case doesn't count, since SQL changes it. */
  find(name: string): string | undefined {
    if (this.count === 0 || this.fields.has(name) || this.keys.includes(name)) return name;
    const twin = this.keys.find((key) => key.toLowerCase() === name.toLowerCase());
    const isThere = (item: DataObject): boolean => readKey(item, name) !== undefined;
    return twin ?? (this.items.some(isThere) ? name : undefined);
  }

  closest(name: string): string | undefined {
    return closestName(name, this.keys);
  }

  field(key: string): Field {
    const field = this.fields.get(key) ?? this.read(key);
    this.fields.set(key, field);
    return field;
  }

  private read(key: string): Field {
    const placeOf = (row: number): ValueReader => this.placeOf(row, key);
    const given = this.items.map((item) => readKey(item, key));
    const odd = given.findIndex((value) => !isPrintable(value));
    if (odd >= 0) {
      const message = `is ${describe(given[odd])}, which a cell can't show. Name one of its fields in the column, as in "customer.name".`;
      placeOf(odd).warn(message);
    }
    const values = given.map((value) => (isPrintable(value) ? toValue(value) : undefined));
    const isFormatted = given.some(
      (value) => typeof value === 'string' && value.startsWith(FORMATTED),
    );
    return { key, values, kind: kindOf(values), isFormatted, placeOf };
  }

  private placeOf(row: number, key: string): ValueReader {
    const item = (this.itemReaders ??= this.reader.items())[row] ?? this.reader;
    const steps = Object.hasOwn(this.items[row] ?? {}, key) ? [key] : key.split('.');
    return steps.reduce((reader, step) => reader.key(step), item);
  }
}
