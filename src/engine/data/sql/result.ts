import { isNumericText, printNumber } from '../../evaluate/decimal.ts';
import { areEnvelopeKeys } from '../records.ts';
import { isSameName } from './names.ts';
import type { Output, Rows } from './translate/translation.ts';
import { asText, withoutNoise, type Value } from './values.ts';

/** As `translateCursor` has SQLite write it. */
type Cursor = [number: number, rows: (Value | Cursor)[][]];

export interface Result {
  json: string;
  isEmpty: boolean;
  /** The columns that gave true or false. */
  logical: Set<Output>;
}

/** The `"data"` cursor, if the rows are AOP's outer shape. */
export function dataColumn({ columns }: Rows): Output | undefined {
  const data = columns.find(({ name, rows }) => rows && isSameName(name.trim(), 'data'));
  const keys = columns.map(({ name }) => name.trim().toLowerCase());
  return areEnvelopeKeys(keys) ? data : undefined;
}

/** AOP turns these two texts into JSON's values. */
export function toLogical(value: Value): Value | boolean {
  return value === 'true' || value === 'false' ? value === 'true' : value;
}

/** Turns what SQLite gave into the JSON text of the data, with every digit of every number. */
export function writeResult(compact: string, cursors: Rows[]): Result {
  const logical = new Set<Output>();
  const top = JSON.parse(compact) as Cursor;
  const outer = cursors[top[0]] ?? { columns: [], isOpen: false };
  const data = dataColumn(outer);
  const keys = cursors.map((rows) =>
    rows.columns.map(({ name }) =>
      JSON.stringify(data && rows === outer ? name.trim().toLowerCase() : name),
    ),
  );

  function writeValue(value: Value | Cursor, column: Output, indent: string): string {
    if (Array.isArray(value)) return writeRows(value, indent);
    if (value === null) return 'null';
    // A file's name is text, whatever it is made of.
    if (data && outer.columns.includes(column)) return JSON.stringify(asText(value));
    if (typeof value === 'number') return printNumber(withoutNoise(value)) || 'null';
    if (column.isWide && isNumericText(value)) return value;
    if (toLogical(value) === value) return JSON.stringify(value);
    logical.add(column);
    return value;
  }

  function writeRows([number, rows]: Cursor, indent: string): string {
    if (rows.length === 0) return '[]';
    const [columns = [], names = []] = [cursors[number]?.columns, keys[number]];
    const [ofRow, ofField] = [`${indent}  `, `${indent}    `];
    const items = rows.map((row) => {
      const fields = columns.map(
        (column, index) =>
          `${ofField}${names[index] ?? ''}: ${writeValue(row[index] ?? null, column, ofField)}`,
      );
      return `${ofRow}{${fields.join()}${ofRow}}`;
    });
    return `[${items.join()}${indent}]`;
  }

  const isEmpty = top[1].every((row) => {
    const inner = data && row[outer.columns.indexOf(data)];
    return Array.isArray(inner) && inner[1].length === 0;
  });
  return { json: `${writeRows(top, '\n')}\n`, isEmpty, logical };
}
