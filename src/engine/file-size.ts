import { GalleyError } from './galley-error.ts';
import { limits } from './limits.ts';

const MEGABYTE = 2 ** 20;

/** Goes on from a file's name. */
export function describeTooLarge(most: number): string {
  return `is larger than ${most / MEGABYTE} MB, the most that Galley takes. Split it, or make its pictures smaller.`;
}

/** `size` and `most` are in bytes. */
export function checkFileSize(name: string, size: number, most: number = limits.fileBytes): void {
  if (size > most) throw new GalleyError('file-too-large', `${name} ${describeTooLarge(most)}`);
}
