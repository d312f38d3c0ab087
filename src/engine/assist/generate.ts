import { shapeFromTemplate } from '../analysis/learn.ts';
import type { DataSet } from '../data/records.ts';
import { inferShape } from '../data/schema/infer.ts';
import { sampleData } from '../data/schema/sample.ts';
import { readSchema } from '../data/schema/schema-file.ts';
import { writeSchema } from '../data/schema/write-schema.ts';
import type { ParsedTemplate } from '../syntax/parse.ts';
import type { CompiledTemplate } from '../template.ts';

export function schemaFromData({ records }: DataSet): string {
  return writeSchema(inferShape(records));
}

/** It requires no field: a template doesn't say which may be left out. */
export function schemaFromTemplate({ parsed, subTemplates }: CompiledTemplate): string {
  return writeSchema(shapeFromTemplate(parsed, subTemplates));
}

export function sampleFromTemplate(template: CompiledTemplate): string {
  const { schema } = readSchema(schemaFromTemplate(template));
  return schema ? sampleData(schema) : '{}\n';
}

/** Whether the data has at least half of the fields that the template names outside its loops. */
export function servesTemplate(
  { records: [{ values }] }: DataSet,
  parsed: ParsedTemplate,
): boolean {
  const names = [...shapeFromTemplate(parsed).fields.keys()];
  return names.filter((name) => Object.hasOwn(values, name)).length * 2 >= names.length;
}
