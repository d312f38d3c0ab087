/** The files of a request whose pages go before and after each PDF. */
import type { AddedPages } from '../../content/pages/model.ts';
import { isList, isObject, type DataObject } from '../../evaluate/values.ts';
import type { NamedFile } from '../../types.ts';
import { lastSegment } from '../project.ts';
import { listNames } from './left-out.ts';
import { contentOf, textOf } from './request-files.ts';

export const ADDED_PAGES_KEYS = [
  ['prepend_files', 'prependFiles'],
  ['append_files', 'appendFiles'],
] as const;

function freeName(wanted: string, taken: NamedFile[]): string {
  const isTaken = (name: string): boolean =>
    taken.some((file) => file.name.toLowerCase() === name.toLowerCase());
  let name = wanted;
  for (let number = 2; isTaken(name); number++)
    name = wanted.replace(/(\.[^.]*)?$/, ` (${number})$1`);
  return name;
}

function isSame({ bytes }: NamedFile, other: Uint8Array): boolean {
  return bytes.length === other.length && bytes.every((byte, index) => byte === other[index]);
}

/** `files` are the project's so far; the result has them too. */
export function readAddedPages(
  request: DataObject,
  others: NamedFile[],
): { files: NamedFile[]; settings: AddedPages; notes: string[] } {
  const files = [...others];
  const settings: AddedPages = {};
  const absent: string[] = [];
  for (const [key, setting] of ADDED_PAGES_KEYS) {
    const list = request[key];
    for (const [index, item] of (isList(list) ? list : []).entries()) {
      const entry = isObject(item) ? item : {};
      const given = lastSegment(textOf(entry.filename) || textOf(entry.name)).trim();
      const wanted = given || `${key.replace('_files', '')} ${index + 1}.pdf`;
      const bytes = contentOf(entry, `${key}[${index}]`);
      const isKnown = bytes && files.some((file) => file.name === wanted && isSame(file, bytes));
      const name = isKnown ? wanted : freeName(wanted, files);
      if (!bytes) absent.push(name);
      else if (!isKnown) files.push({ name, bytes });
      (settings[setting] ??= []).push(name);
    }
  }
  const note = `Added pages that it only points at were not fetched: ${listNames(absent)}. Add them to the project's files.`;
  return { files, settings, notes: absent.length > 0 ? [note] : [] };
}
