import { shapeFromTemplate } from '../analysis/learn.ts';
import { printJson, type JsonPath } from '../data/json-document.ts';
import { readData, type DataSet } from '../data/records.ts';
import { sampleData } from '../data/schema/sample.ts';
import { readSchema } from '../data/schema/schema-file.ts';
import type { Shape } from '../data/schema/shape.ts';
import { writeSchema } from '../data/schema/write-schema.ts';
import { isList, isObject, readProperty } from '../evaluate/values.ts';
import { JsonText, type NewKeys } from '../form/json-text.ts';
import type { Evidence } from '../lint/evidence.ts';
import type { CompiledTemplate } from '../template.ts';

export interface CompletedData {
  json: string;
  added: string[];
}

/** A value of the data, with what is known of it and the sample for the same place. */
interface Place {
  path: JsonPath;
  value: unknown;
  known: Shape | undefined;
  sample: unknown;
}

function newKeysIn({ path, value, known, sample }: Place, slips: Set<string>): NewKeys[] {
  if (isList(value) && isList(sample))
    return value.flatMap((item, index) => {
      const inner = { path: [...path, index], value: item, known: known?.item };
      return newKeysIn({ ...inner, sample: sample[index % sample.length] }, slips);
    });
  if (!isObject(value) || !isObject(sample)) return [];

  const own: NewKeys = { path, entries: [] };
  const deeper = Object.entries(sample).flatMap(([key, inner]) => {
    const field = known?.fields.get(key);
    if (!field && !slips.has(key)) own.entries.push([key, printJson(inner)]);
    const place = { path: [...path, key], value: readProperty(value, key), known: field?.shape };
    return newKeysIn({ ...place, sample: inner }, slips);
  });
  return [own, ...deeper];
}

/**
 * The data, with a sample in its first record for each field that the template names and the data has nowhere. A name
 * that looks like a slip for another is left to its fix.
 */
export function addMissingFields(
  template: CompiledTemplate,
  evidence: Evidence,
  { json, records: [{ path, values }] }: DataSet,
): CompletedData {
  const known = evidence.shape;
  const wanted = shapeFromTemplate(template.parsed, template.subTemplates, known);
  const { schema } = readSchema(writeSchema(wanted));
  const sample = schema && readData(sampleData(schema)).records[0].values;
  const slips = template
    .contextFor(evidence)
    .unknownNames.filter(({ cause }) => cause !== 'none')
    .map(({ reference }) => reference.name);
  const additions = newKeysIn({ path, value: values, known, sample }, new Set(slips));
  const added = additions.flatMap(({ entries }) => entries.map(([key]) => key));
  return { json: new JsonText(json.text).addKeys(additions).text, added: [...new Set(added)] };
}
