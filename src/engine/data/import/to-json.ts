import { isNumeric, printNumber } from '../../evaluate/decimal.ts';
import { isList, isObject, type DataObject } from '../../evaluate/values.ts';
import { ITEM, type FieldPath } from './fields.ts';
import { singleCells, type Cell, type Row } from './table.ts';
import type { Column, Understanding } from './understand.ts';

export interface Imported {
  json: string;
  /** The row of each record, where each row is one. */
  rows?: number[];
}

/** Unlike `JSON.stringify`, it keeps every digit. */
function writeJson(value: unknown, indent = '\n'): string {
  if (isNumeric(value)) return printNumber(value);
  if (!isList(value) && !isObject(value)) return JSON.stringify(value ?? null);
  const inner = `${indent}  `;
  const parts = isList(value)
    ? value.map((item) => writeJson(item, inner))
    : Object.entries(value)
        .filter(([, field]) => field !== undefined)
        .map(([name, field]) => `${JSON.stringify(name)}: ${writeJson(field, inner)}`);
  const [open, close] = isList(value) ? '[]' : '{}';
  const content = parts.length > 0 ? inner + parts.join(`,${inner}`) + indent : '';
  return `${open ?? ''}${content}${close ?? ''}`;
}

/** With no prototype, any heading is a safe key. */
function copyOf(holder: unknown): DataObject {
  return Object.assign(Object.create(null) as DataObject, isObject(holder) ? holder : {});
}

/** Gives `holder` with the cell's value at `path`. Only objects made here are changed in place. */
function put(holder: unknown, path: FieldPath, cell: Cell, read: (cell: Cell) => unknown): unknown {
  const [step, ...rest] = path;
  if (step === undefined) return read(cell);
  if (step === ITEM) {
    const items = isList(holder) ? holder : [];
    const single = cell === '' ? [] : [cell];
    const cells = Array.isArray(cell) ? cell : single;
    cells.forEach((inner, index) => (items[index] = put(items[index], rest, inner, read)));
    return items;
  }
  const object = isObject(holder) && !Object.getPrototypeOf(holder) ? holder : copyOf(holder);
  object[step] = put(object[step], rest, cell, read);
  return object;
}

/** The fields of `kept` that `record` doesn't have, at any depth of objects. */
function withRest(record: unknown, kept: unknown): unknown {
  if (!isObject(record) || !isObject(kept)) return record;
  const merged = copyOf(kept);
  for (const [name, value] of Object.entries(record)) merged[name] = withRest(value, merged[name]);
  return merged;
}

function recordOf({ cells }: Row, columns: Column[], isItem: boolean): unknown {
  return columns.reduce<unknown>((record, { index, path, field, values }) => {
    // A schema says whether a value may be missing. In a loop, a missing one would be taken from outside.
    const omitsEmpty = field?.isDeclared && !isItem && !path.includes(ITEM);
    return put(record, path, cells[index] ?? '', (cell) => {
      if (Array.isArray(cell)) return singleCells(cell).map((inner) => values.valueOf(inner));
      return cell === '' && omitsEmpty && values.type !== 'yes-no'
        ? undefined
        : values.valueOf(cell);
    });
  }, copyOf(undefined));
}

/** The data as JSON text. `kept` gives each record the fields that the table doesn't. */
export function toJson({ layout, columns, list }: Understanding, kept: DataObject = {}): Imported {
  const records = layout.rows.map((row) => recordOf(row, columns, list.length > 0));
  if (list.length > 0) {
    const record = put(undefined, list, '', () => records);
    return { json: `${writeJson(withRest(record, kept))}\n` };
  }
  const json = `${writeJson(records.map((record) => withRest(record, kept)))}\n`;
  return { json, rows: layout.rows.map(({ number }) => number) };
}
