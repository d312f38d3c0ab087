import { templateFields } from '../src/engine/data/import/fields.ts';
import { readSource } from '../src/engine/data/import/source.ts';
import { toJson } from '../src/engine/data/import/to-json.ts';
import { understand } from '../src/engine/data/import/understand.ts';
import { readData } from '../src/engine/data/records.ts';
import { readSchema } from '../src/engine/data/schema/schema-file.ts';
import { decodeAs } from '../src/engine/data/text-encoding.ts';
import { readTemplate } from '../src/engine/formats/index.ts';
import { Evidence } from '../src/engine/lint/evidence.ts';
import { CompiledTemplate } from '../src/engine/template.ts';
import { textFile } from './text.ts';

/** The bytes of a text in a code page of one byte a character. */
export function encodeAs(text, encoding) {
  const table = decodeAs(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    encoding,
  );
  return Uint8Array.from(text, (character) => table.indexOf(character));
}

/** Imports a file, or the text of a CSV file, for a plain-text template. */
export async function importFor(template, data, { schema, kept, ...choices } = {}) {
  const compiled = new CompiledTemplate(await readTemplate(textFile('t.txt', template)), {});
  const declared = schema && new Evidence(undefined, readSchema(schema), { locale: 'en-US' }).shape;
  const fields = templateFields(compiled, declared);
  const file = typeof data === 'string' ? textFile('list.csv', data) : data;
  const source = await readSource(file, fields, choices);
  const table = source.kind === 'table' ? understand(source, fields, choices) : undefined;
  const { json, rows } = table ? toJson(table, kept) : source;
  const records = readData(json);
  const letters = [];
  for (const record of records.records.keys())
    letters.push(new TextDecoder().decode((await compiled.render(records, { record })).bytes));
  return {
    letters,
    rows,
    values: records.records.map(({ values }) => values),
    questions: table?.questions ?? [],
    notes: table?.notes.map(({ message }) => message) ?? [],
  };
}
