import CRC32 from 'crc-32';
import type { NamedFile, QueryParts, Settings } from '../../worker/protocol.ts';

/** The hosted file that a project came from, and the fingerprints of that file and of its data. */
interface Origin {
  url: string;
  file: string;
  data: string;
}

/** A template with its data and settings: one piece of the user's work. */
export interface Project extends QueryParts {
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
  origin?: Origin;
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

export function copyOf(project: Project): Project {
  const name = `${project.name} (copy)`;
  return { ...project, id: newProjectId(), name, isUntouched: false, origin: undefined };
}

/** Tells whether content has changed. `crypto.subtle` is missing on hosts without HTTPS. */
export function fingerprint(content: Uint8Array | string): string {
  const sum = typeof content === 'string' ? CRC32.str(content) : CRC32.buf(content);
  return `${content.length}-${(sum >>> 0).toString(16)}`;
}

export function withoutEnding(fileName: string): string {
  return fileName.replace(/\.[^.]+$/, '');
}
