/** The manifest of a .galley file, as docs/storage.md describes it. Every later release must read it. */
import type { SpellingChoices } from '../data/import/questions.ts';
import { parseJson } from '../data/json.ts';
import { isLocale, isTimeZone } from '../evaluate/dates/date-time.ts';
import { isList, isObject, type DataObject } from '../evaluate/values.ts';
import { GalleyError } from '../galley-error.ts';
import { delimiterChoices } from '../syntax/delimiters.ts';
import { lastSegment, stemOf, usualSettings, type PortableSettings } from './project.ts';

export const MANIFEST_PATH = 'galley.json';
export const FORMAT = 'galley-project';
/** Goes up only for what an older release can't ignore without making a wrong document. */
export const VERSION = 1;

export interface FileEntry {
  /** What the project calls the file. */
  name: string;
  /** Where it lies in the archive. */
  path: string;
}

interface TableEntry extends FileEntry, SpellingChoices {}

export interface Manifest {
  format: typeof FORMAT;
  version: number;
  name: string;
  template: FileEntry;
  data?: { path: string; isSample: boolean; rows?: number[] };
  schema?: { path: string };
  query?: { path: string; isOff?: boolean };
  tables?: TableEntry[];
  binds?: Record<string, string>;
  files: FileEntry[];
  settings: PortableSettings;
}

/** Its message says what is wrong in the manifest. */
export class ManifestError extends Error {}

function expected(place: string, kind: string): never {
  throw new ManifestError(`"${place}" in ${MANIFEST_PATH} must be ${kind}`);
}

function objectAt(place: string, value: unknown): DataObject {
  return isObject(value) ? value : expected(place, 'an object');
}

function textAt(place: string, value: unknown): string {
  return typeof value === 'string' ? value : expected(place, 'text');
}

function flagAt(place: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : expected(place, 'true or false');
}

function fileAt(place: string, value: unknown): FileEntry {
  const entry = objectAt(place, value);
  const path = textAt(`${place}.path`, entry.path);
  return { name: textAt(`${place}.name`, entry.name ?? lastSegment(path)), path };
}

function namesAt(place: string, value: unknown): string[] | undefined {
  if (value === undefined) return undefined;
  if (!isList(value)) expected(place, 'a list of names');
  return value.map((name, index) => textAt(`${place}[${index}]`, name));
}

function readSettings(value: unknown): PortableSettings {
  const given: DataObject = { ...usualSettings, ...objectAt('settings', value) };
  const locale = textAt('settings.locale', given.locale);
  const timeZone = textAt('settings.timeZone', given.timeZone);
  return {
    delimiters:
      delimiterChoices.find((pair) => pair === given.delimiters) ??
      expected('settings.delimiters', `one of "${delimiterChoices.join('", "')}"`),
    dropTagLines: flagAt('settings.dropTagLines', given.dropTagLines),
    locale: isLocale(locale) ? locale : expected('settings.locale', 'a locale such as de-DE'),
    timeZone:
      timeZone === '' || isTimeZone(timeZone)
        ? timeZone
        : expected('settings.timeZone', 'empty or a zone such as Europe/Paris'),
    prependFiles: namesAt('settings.prependFiles', given.prependFiles),
    appendFiles: namesAt('settings.appendFiles', given.appendFiles),
  };
}

function readDataEntry(value: unknown): Manifest['data'] {
  const { path, isSample = false, rows } = objectAt('data', value);
  if (rows !== undefined && !(isList(rows) && rows.every(Number.isInteger)))
    expected('data.rows', 'a list of whole numbers');
  return {
    path: textAt('data.path', path),
    isSample: flagAt('data.isSample', isSample),
    rows: rows as number[] | undefined,
  };
}

function choiceAt<T extends string>(place: string, value: unknown, choices: T[]): T | undefined {
  if (value === undefined) return undefined;
  return choices.find((one) => one === value) ?? expected(place, `"${choices.join('" or "')}"`);
}

function tableAt(place: string, value: unknown): TableEntry {
  const { date, number } = objectAt(place, value);
  return {
    ...fileAt(place, value),
    date: choiceAt(`${place}.date`, date, ['day-first', 'month-first']),
    number: choiceAt(`${place}.number`, number, ['.', ',']),
  };
}

function readQueryEntries(given: DataObject): Pick<Manifest, 'query' | 'tables' | 'binds'> {
  const { query, tables, binds } = given;
  if (tables !== undefined && !isList(tables)) expected('tables', 'a list');
  const entries: ReturnType<typeof readQueryEntries> = {
    tables: tables?.map((table, index) => tableAt(`tables[${index}]`, table)),
  };
  if (query !== undefined) {
    const { path, isOff = false } = objectAt('query', query);
    entries.query = { path: textAt('query.path', path), isOff: flagAt('query.isOff', isOff) };
  }
  if (binds !== undefined) {
    const values = Object.entries(objectAt('binds', binds));
    entries.binds = Object.fromEntries(
      values.map(([name, value]) => [name.toUpperCase(), textAt(`binds.${name}`, value)]),
    );
  }
  return entries;
}

/** Keys that it doesn't know are ignored. */
export function readManifest(fileName: string, text: string): Manifest {
  const parsed = parseJson(text);
  if (parsed.problem) {
    const line = text.slice(0, parsed.problem.span.start).split('\n').length;
    throw new ManifestError(`${MANIFEST_PATH} is not JSON, from line ${line}`);
  }
  const given = isObject(parsed.value) ? parsed.value : {};
  const { format, version, name, template, data, schema, files = [], settings = {} } = given;
  if (format !== FORMAT) expected('format', `"${FORMAT}"`);
  if (typeof version !== 'number' || version < 1) expected('version', 'a number from 1 up');
  if (version > VERSION) {
    throw new GalleyError(
      'newer-format',
      `${fileName} was saved by a newer Galley, in project format ${version}; this one reads up to format ${VERSION}. Update Galley to open it.`,
    );
  }
  if (!isList(files)) expected('files', 'a list');
  return {
    format: FORMAT,
    version,
    name: textAt('name', name ?? '').trim() || stemOf(fileName),
    template: fileAt('template', template),
    data: data === undefined ? undefined : readDataEntry(data),
    schema: schema === undefined ? undefined : { path: fileAt('schema', schema).path },
    ...readQueryEntries(given),
    files: files.map((file, index) => fileAt(`files[${index}]`, file)),
    settings: readSettings(settings),
  };
}
