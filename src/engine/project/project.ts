import type { AddedPages } from '../content/pages/model.ts';
import type { SpellingChoices } from '../data/import/questions.ts';
import type { Delimiters, NamedFile } from '../types.ts';

/** Consent to fetch remote files is not among them: it is each user's own to give. */
export interface PortableSettings extends AddedPages {
  delimiters: Delimiters;
  dropTagLines: boolean;
  locale: string;
  /** Empty to show each date in its own offset. */
  timeZone: string;
}

/** A CSV file or workbook as it was given, and how to read what can be read in two ways. */
export interface TableFile extends NamedFile, SpellingChoices {}

/** What a project has if its data can come from a query. */
export interface QueryParts {
  /** SQL as typed. */
  query?: string;
  /** The query is set aside, and the project's own data is in use. */
  isQueryOff?: boolean;
  tables?: TableFile[];
  /** The values of bind variables, by name in upper case. */
  binds?: Record<string, string>;
}

/** Whether the query's result takes the place of the project's own data. */
export function usesQuery({ query = '', isQueryOff }: QueryParts): boolean {
  return !isQueryOff && query.replace(/--.*|\/\*[^]*?\*\//g, '').trim() !== '';
}

/** All of a project that may travel in a file. */
export interface PortableProject extends QueryParts {
  name: string;
  template: NamedFile;
  /** JSON as typed, valid or not. */
  data: string;
  /** The row of the imported table that each record came from. */
  dataRows?: number[];
  hasSampleData: boolean;
  /** JSON as typed; empty where there is none. */
  schema: string;
  files: NamedFile[];
  settings: PortableSettings;
}

export const usualSettings: PortableSettings = {
  delimiters: '{ }',
  dropTagLines: false,
  locale: 'en-US',
  timeZone: '',
};

export function lastSegment(path: string): string {
  return path.replace(/^.*[\\/]/s, '');
}

/** A file's name without folder and ending. */
export function stemOf(path: string): string {
  return lastSegment(path).replace(/\.[^.]+$/, '');
}
