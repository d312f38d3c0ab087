import { templateFields, type TemplateField } from '../engine/data/import/fields.ts';
import { joinData, type PlacedData } from '../engine/data/import/join.ts';
import { readSource } from '../engine/data/import/source.ts';
import { lineAt, type Note } from '../engine/data/import/table.ts';
import { describeGuess, tellingWord } from '../engine/data/read-text.ts';
import { readData } from '../engine/data/records.ts';
import { declaredShape } from '../engine/data/schema/declared.ts';
import { readSchema } from '../engine/data/schema/schema-file.ts';
import type { DataObject } from '../engine/evaluate/values.ts';
import type { CompiledTemplate } from '../engine/template.ts';
import type { Diagnostic, Location, RenderOptions } from '../engine/types.ts';
import { UsageError } from './arguments.ts';
import { importChoices, type ImportValues } from './data-choices.ts';
import { readInput } from './files.ts';

export { dataOptions } from './data-choices.ts';

export interface DataValues extends ImportValues {
  /** The pattern that names each document. */
  name?: string;
}

/** What the data is for. */
export interface DataPurpose {
  template: CompiledTemplate;
  schema: string | undefined;
  options: RenderOptions;
  /** The JSON that a project file brings. Rows that become a list keep its other fields. */
  data?: string;
}

/** What is doubtful about a data file. Its line is the row of the table. */
interface FileWarning {
  place: string;
  diagnostic: Diagnostic;
}

export interface LoadedData {
  json: string;
  warnings: FileWarning[];
  /** The row of the table that each record came from. */
  rows?: number[];
  /** Where a place in `json` lies in the user's file. */
  placeOf?(location: Location): string;
}

const REMEDIES: Record<NonNullable<Note['choice']>, string> = {
  encoding: 'If that is wrong, name the right one with --encoding.',
  sheet: 'Choose one with --sheet.',
  headerRow: 'Name the row of headings with --header-row, or 0 for none.',
};

function wantedFields({ template, schema }: DataPurpose, pattern = ''): TemplateField[] {
  const declared = schema === undefined ? undefined : readSchema(schema).schema;
  const fields = templateFields(
    template,
    declared && declaredShape(declared, declared.record, undefined),
  );
  const inPattern = (pattern.match(/(?<=\{\s*)[\p{L}_][\p{L}\p{N}_.]*/gu) ?? []).filter(
    (name) => !fields.some(({ path }) => path.join('.') === name),
  );
  return [...fields, ...[...new Set(inPattern)].map((name) => ({ path: name.split('.') }))];
}

function toWarning(name: string, { code, message, row, choice }: Note): FileWarning {
  const location: Location = {
    source: 'data',
    start: 0,
    end: 0,
    line: row ?? 1,
    column: 1,
    excerpt: '',
  };
  return {
    place: row === undefined ? name : `${name}:${row}`,
    diagnostic: {
      code,
      severity: 'warning',
      message: choice ? `${message} ${REMEDIES[choice]}` : message,
      location,
      related: [],
      fixes: [],
    },
  };
}

async function loadFile(
  path: string,
  values: DataValues,
  fields: TemplateField[],
  kept: DataObject | undefined,
  locale: string | undefined,
): Promise<{ data: PlacedData; notes: Note[] }> {
  const choices = importChoices(values, fields);
  const file = await readInput(path);
  const { name } = file;
  const request = /\.jsonc?$/i.test(name)
    ? (await import('../engine/project/request/read-request.ts')).readRequest(file)
    : undefined;
  if (request) return { data: { name, json: request.data }, notes: [] };
  const source = await readSource(file, fields, { ...choices, locale });
  const { text = '', guesses: [guess] = [] } = source.decoded ?? {};
  const notes: Note[] = [];
  if (guess) {
    const [message, row] = [describeGuess(text, guess), lineAt(text, tellingWord(text).start)];
    notes.push({ code: 'assumed-encoding', message, row, choice: 'encoding' });
  }
  if (source.kind === 'json')
    return { data: { name, json: source.json, rows: source.rows }, notes };
  const { importTable } = await import('./data-table.ts');
  const imported = importTable(source, fields, choices, kept);
  return { data: imported.data, notes: [...notes, ...imported.notes] };
}

/** The records of several files follow one another. */
export async function loadData(
  paths: string[],
  values: DataValues,
  purpose: DataPurpose,
): Promise<LoadedData | undefined> {
  if (paths.length === 0) return undefined;
  if (paths.indexOf('-') !== paths.lastIndexOf('-'))
    throw new UsageError('Standard input can be read only once. Name a file for the other data.');
  const fields = wantedFields(purpose, values.name);
  const kept = purpose.data === undefined ? undefined : readData(purpose.data).records[0].values;
  const files: PlacedData[] = [];
  const warnings: FileWarning[] = [];
  for (const path of paths) {
    const { data, notes } = await loadFile(path, values, fields, kept, purpose.options.locale);
    files.push(data);
    warnings.push(...notes.map((note) => toWarning(data.name, note)));
  }
  const { json, rows, placeAt } = joinData(files);
  return { json, rows, warnings, placeOf: ({ start }) => placeAt(start) };
}
