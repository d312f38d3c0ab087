import type { AddedPages } from '../content/pages/model.ts';
import type { Delimiters, NamedFile } from '../types.ts';

/** Consent to fetch remote files is not among them: it is each user's own to give. */
export interface PortableSettings extends AddedPages {
  delimiters: Delimiters;
  dropTagLines: boolean;
  locale: string;
  /** Empty to show each date in its own offset. */
  timeZone: string;
}

/** All of a project that may travel in a file. */
export interface PortableProject {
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
