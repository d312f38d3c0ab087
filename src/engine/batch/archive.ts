import { pack, packArchive } from '../formats/docx/package/pack.ts';
import { ZipWriter } from '../formats/docx/package/zip.ts';
import type { FilledDocument } from '../formats/format.ts';
import { GalleyError } from '../galley-error.ts';
import { limits } from '../limits.ts';
import type { Collector, Write } from './collector.ts';

/** An entry's two headers, at the most. */
const ENTRY_OVERHEAD = 600;

/** A ZIP file with a document for each record. */
export class Archive implements Collector {
  private readonly writer: ZipWriter;
  private readonly output: string;
  private prepared: Uint8Array = new Uint8Array();
  private size = 0;
  private count = 0;

  constructor(output: string, expected: number, write: Write) {
    if (expected > limits.archiveEntries) {
      const [most, wanted] = [limits.archiveEntries, expected].map((n) =>
        n.toLocaleString('en-US'),
      );
      throw new GalleyError(
        'file-too-large',
        `A ZIP file holds at most ${most ?? ''} documents, and there are ${wanted ?? ''} records. Split the list into shorter ones.`,
      );
    }
    this.output = output;
    this.writer = new ZipWriter(write);
  }

  async prepare(filled: FilledDocument): Promise<void> {
    this.prepared = await filled.toFile(this.output);
  }

  add(name: string): void {
    const bytes = this.prepared;
    const path = `${name}.${this.output}`;
    const entry = /^(doc|pdf)/.test(this.output) ? packArchive(bytes) : pack(path, bytes, true);
    this.size += entry.data.length + ENTRY_OVERHEAD;
    if (this.size > limits.archiveBytes) {
      throw new GalleyError(
        'file-too-large',
        `A ZIP file holds at most 4 GB, and this one is full after ${this.count.toLocaleString('en-US')} documents. Split the list into shorter ones, or use smaller pictures.`,
      );
    }
    this.writer.add(path, entry);
    this.count++;
  }

  finish(): void {
    this.writer.finish();
  }
}
