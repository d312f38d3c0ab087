import { Zip, type FlateError } from 'fflate';
import { joinBytes } from '../../../bytes.ts';
import type { PackedEntry } from './pack.ts';

/** fflate writes local time, so this gives the same bytes in every zone. */
const MODIFIED = new Date(1980, 0, 1, 12);

/** A plain file that all may read, made on Unix. Info-ZIP garbles the UTF-8 names of any other origin. */
const UNIX_FILE = { os: 3, attrs: 0o100644 * 0x10000 };

/** Writes an archive entry by entry. */
export class ZipWriter {
  private readonly archive: Zip;

  constructor(write: (chunk: Uint8Array) => void) {
    this.archive = new Zip((error: FlateError | null, chunk) => {
      if (error) throw error;
      write(chunk);
    });
  }

  add(filename: string, { data, compression, size, crc }: PackedEntry): void {
    const file: Parameters<Zip['add']>[0] = {
      filename,
      compression,
      size,
      crc,
      mtime: MODIFIED,
    };
    if (/[^ -~]/.test(filename)) Object.assign(file, UNIX_FILE);
    this.archive.add(file);
    file.ondata?.(null, data as Uint8Array<ArrayBuffer>, true);
  }

  finish(): void {
    this.archive.end();
  }
}

export function zip(entries: Iterable<readonly [string, PackedEntry]>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const writer = new ZipWriter((chunk) => chunks.push(chunk));
  for (const [path, entry] of entries) writer.add(path, entry);
  writer.finish();
  return joinBytes(chunks);
}
