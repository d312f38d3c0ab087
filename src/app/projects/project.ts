import type { NamedFile, Settings } from '../../worker/protocol.ts';

/** A template with its data and settings: one piece of the user's work. */
export interface Project {
  id: string;
  name: string;
  template: NamedFile;
  /** JSON as typed, valid or not. */
  data: string;
  /** The row of the imported table that each record came from. It holds only while the numbers of both agree. */
  dataRows?: number[];
  /** JSON as typed; empty where there is none. */
  schema: string;
  /** The data is an example's or was made up, and the user hasn't changed it. */
  hasSampleData: boolean;
  /** Sub-templates, pictures and attachments. */
  files: NamedFile[];
  settings: Settings;
  /** An example or blank that nobody has changed, which need not be kept once it is left. */
  isUntouched: boolean;
}

export const defaultSettings: Settings = {
  delimiters: '{ }',
  dropTagLines: false,
  locale: 'en-US',
  timeZone: '',
  allowRemote: false,
};

/** `crypto.randomUUID` is missing on hosts without HTTPS. */
export function newProjectId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (number) =>
    number.toString(36),
  ).join('');
}

export function withoutEnding(fileName: string): string {
  return fileName.replace(/\.[^.]+$/, '');
}
