import type { Finding } from '../diagnostics/finding.ts';
import { locate } from '../diagnostics/locate.ts';
import { describe, isList, isNothing, isObject, type DataObject } from '../evaluate/values.ts';
import type { Diagnostic } from '../types.ts';
import { JsonDocument, type JsonPath } from './json-document.ts';
import { parseJson } from './json.ts';

/** The data of one document. */
export interface DataRecord {
  values: DataObject;
  /** Where it stands in the JSON. */
  path: JsonPath;
  /** Counted from 1; absent if the data has no other record. */
  number?: number;
  /** The name that AOP's envelope gives the document. */
  filename?: string;
}

export interface DataSet {
  /** At least one, which is empty if the data could not be read. */
  records: [DataRecord, ...DataRecord[]];
  errors: Diagnostic[];
  json: JsonDocument;
}

/** Early versions of AOP have a report's settings beside an entry's data. */
export const REPORT_OPTIONS = 'aopireportoptions';

const ENVELOPE_KEYS = ['filename', 'name', 'data', REPORT_OPTIONS];

/** Whether an object with these keys, `data` among them, is an entry of AOP's envelope. */
export function areEnvelopeKeys(keys: string[]): boolean {
  return keys.includes('filename') || keys.every((key) => ENVELOPE_KEYS.includes(key));
}

function isEnvelopeEntry(entry: unknown): entry is DataObject {
  if (!isObject(entry) || !(isObject(entry.data) || isList(entry.data) || entry.data === null))
    return false;
  return areEnvelopeKeys(Object.keys(entry));
}

/** Tags can read the settings, but they are no field: they don't stand in the record's JSON. */
function withReportOptions(values: unknown, entry: DataObject): unknown {
  const value = entry[REPORT_OPTIONS];
  if (isNothing(value) || !isObject(values) || Object.hasOwn(values, REPORT_OPTIONS)) return values;
  return Object.defineProperty({ ...values }, REPORT_OPTIONS, { value });
}

function listRecords(data: unknown): { values: unknown; path: JsonPath; filename?: string }[] {
  if (!isList(data)) return [{ values: data ?? {}, path: [] }];
  if (!data.every(isEnvelopeEntry)) return data.map((values, index) => ({ values, path: [index] }));
  return data.flatMap((entry, index) => {
    const inner = entry.data;
    const path = [index, 'data'];
    const filename = typeof entry.filename === 'string' ? entry.filename : undefined;
    if (!isList(inner) || inner.length === 0)
      return { values: withReportOptions(isObject(inner) ? inner : {}, entry), path, filename };
    return inner.map((values, position) => ({
      values: withReportOptions(values, entry),
      path: [...path, position],
      filename,
    }));
  });
}

function unreadable(problem: Finding, json: JsonDocument): DataSet {
  return { records: [{ values: {}, path: [] }], errors: locate([problem], 'data', json), json };
}

/** Reads an object, a list of objects, AOP's `[{ filename, data }]`, or JSON text of any of them. */
export function readData(data: unknown): DataSet {
  const json = new JsonDocument(data);
  const parsed =
    typeof data === 'string' ? parseJson(json.text.trim() ? json.text : '{}') : { value: data };
  if (parsed.problem) return unreadable(parsed.problem, json);

  const listed = listRecords(parsed.value);
  const records: DataRecord[] = [];
  for (const { values, path, filename } of listed) {
    const number = records.length + 1;
    if (!isObject(values)) {
      const found = isNothing(values) ? 'null' : describe(values);
      const message = `Record ${number} of the data is ${found}. Each record must be an object, such as {"name": "Ada"}.`;
      return unreadable({ code: 'bad-data', message, span: json.valueSpan(path) }, json);
    }
    records.push({ values, path, filename, number: listed.length > 1 ? number : undefined });
  }
  const [first = { values: {}, path: [] }, ...rest] = records;
  return { records: [first, ...rest], errors: [], json };
}
