import type { Finding } from '../diagnostics/finding.ts';
import { locate } from '../diagnostics/locate.ts';
import { describe, isList, isNothing, isObject, type DataObject } from '../evaluate/values.ts';
import type { Diagnostic } from '../types.ts';
import { parseJson } from './json.ts';

/** The data of one document. */
export interface DataRecord {
  values: DataObject;
  /** The name that AOP's envelope gives the document. */
  filename?: string;
}

export interface DataSet {
  /** At least one, which is empty if the data could not be read. */
  records: [DataRecord, ...DataRecord[]];
  errors: Diagnostic[];
}

const ENVELOPE_KEYS = ['filename', 'name', 'data'];

function isEnvelopeEntry(entry: unknown): entry is DataObject {
  if (!isObject(entry) || !(isObject(entry.data) || isList(entry.data) || entry.data === null))
    return false;
  const keys = Object.keys(entry);
  return keys.includes('filename') || keys.every((key) => ENVELOPE_KEYS.includes(key));
}

function listRecords(data: unknown): { values: unknown; filename?: string }[] {
  if (!isList(data)) return [{ values: data ?? {} }];
  if (!data.every(isEnvelopeEntry)) return data.map((values) => ({ values }));
  return data.flatMap(({ data: inner, filename }) => {
    const items = isList(inner) && inner.length > 0 ? inner : [isObject(inner) ? inner : {}];
    return items.map((values) => ({
      values,
      filename: typeof filename === 'string' ? filename : undefined,
    }));
  });
}

function unreadable(problem: Finding, text: string): DataSet {
  return { records: [{ values: {} }], errors: locate([problem], 'data', { text }) };
}

/** Reads an object, a list of objects, AOP's `[{ filename, data }]`, or JSON text of any of them. */
export function readData(data: unknown): DataSet {
  const text = typeof data === 'string' ? data.replace(/^\uFEFF/, '') : '';
  const parsed = typeof data === 'string' ? parseJson(text.trim() ? text : '{}') : { value: data };
  if (parsed.problem) return unreadable(parsed.problem, text);

  const records: DataRecord[] = [];
  for (const { values, filename } of listRecords(parsed.value)) {
    if (!isObject(values)) {
      const found = isNothing(values) ? 'null' : describe(values);
      const message = `Record ${records.length + 1} of the data is ${found}. Each record must be an object, such as {"name": "Ada"}.`;
      const start = Math.max(0, text.search(/\S/));
      return unreadable({ code: 'bad-data', message, span: { start, end: start + 1 } }, text);
    }
    records.push({ values, filename });
  }
  const [first = { values: {} }, ...rest] = records;
  return { records: [first, ...rest], errors: [] };
}
