import { printJson } from '../data/json-document.ts';
import type { DataRecord, DataSet } from '../data/records.ts';
import type { SchemaFile } from '../data/schema/schema-file.ts';
import { isList, isObject } from '../evaluate/values.ts';
import { JsonText } from '../form/json-text.ts';
import { narrowEdit } from '../syntax/edits.ts';
import { tagDefinitions } from '../tags/index.ts';
import type { TextEdit } from '../types.ts';

const LONGEST_LINE = 72;

/** The field that a tag is inserted with, and the edits that give the data and the schema that field. */
export interface SampleSnippet {
  field: string;
  data: TextEdit[];
  schema: TextEdit[];
}

/** What is short and holds nothing nested stands on one line, so that a list of points reads as a table. */
function printSample(value: unknown): string {
  if (!isList(value) && !isObject(value)) return printJson(value);
  const [open, close] = isList(value) ? '[]' : '{}';
  const entries = Object.entries(value).map(([key, inner]) =>
    isList(value) ? printSample(inner) : `${JSON.stringify(key)}: ${printSample(inner)}`,
  );
  const line = entries.join(', ');
  const isFlat = Object.values(value).every((inner) => !isList(inner) && !isObject(inner));
  if (isFlat && line.length <= LONGEST_LINE) return `${open}${line}${close}`;
  return `${open}\n  ${entries.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
}

function freeName(name: string, { records }: DataSet): string {
  const isTaken = (other: string): boolean =>
    records.some(({ values }) => Object.hasOwn(values, other));
  let free = name;
  for (let number = 2; isTaken(free); number++) free = `${name}_${number}`;
  return free;
}

function editsBetween({ text: before }: JsonText, { text }: JsonText): TextEdit[] {
  return before === text ? [] : [narrowEdit(before, { start: 0, end: before.length, text })];
}

/** A schema that lists the record's fields would make the new ones errors. */
function declare(names: string[], schema: SchemaFile | undefined): TextEdit[] {
  const before = new JsonText(schema?.json.text ?? '');
  if (!schema?.schema || before.typeAt(['properties']) !== 'object') return [];
  const after = names
    .filter((name) => before.typeAt(['properties', name]) === undefined)
    .reduce((json, name) => json.set(['properties', name], '{}'), before);
  return editsBetween(before, after);
}

/** Sample data for a tag, to be added to one record. Nothing, if the tag has none or the data can't be read. */
export function sampleSnippet(
  tagName: string,
  data: DataSet,
  record: DataRecord,
  schema: SchemaFile | undefined,
): SampleSnippet | undefined {
  const { sample, sampleName, sampleOptions } =
    tagDefinitions.find(({ name }) => name === tagName) ?? {};
  if (sampleName === undefined || data.errors.length > 0) return undefined;
  const field = freeName(sampleName, data);
  const values = new Map([[field, sample]]);
  for (const [option, value] of Object.entries(sampleOptions ?? {}))
    values.set(`${field}_${option}`, value);

  const before = new JsonText(data.json.text);
  // Data that is an empty list has no place for its record yet.
  const path = before.typeAt(record.path) === 'array' ? [...record.path, 0] : record.path;
  const after = [...values].reduce(
    (json, [name, value]) => json.set([...path, name], printSample(value)),
    before,
  );
  return { field, data: editsBetween(before, after), schema: declare([...values.keys()], schema) };
}
