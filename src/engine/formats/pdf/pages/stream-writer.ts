import {
  PDFArray,
  PDFDict,
  PDFRef,
  PDFStream,
  type PDFContext,
  type PDFObject,
} from '@cantoo/pdf-lib';
import type { Write } from '../../../batch/collector.ts';
import { joinBytes } from '../../../bytes.ts';
import { encodeText } from '../../../data/text-encoding.ts';

/** The second line's letters beyond ASCII tell programs that the file is binary. */
const HEADER = '%PDF-1.7\n%\u00E2\u00E3\n';
const FREE_ENTRY = '0000000000 65535 f \n';

function childrenOf(object: PDFObject): PDFObject[] {
  if (object instanceof PDFStream) return object.dict.values();
  if (object instanceof PDFDict) return object.values();
  return object instanceof PDFArray ? object.asArray() : [];
}

function bytesOf(object: PDFObject): Uint8Array {
  const bytes = new Uint8Array(object.sizeInBytes());
  object.copyBytesInto(bytes, 0);
  return bytes;
}

/** Writes a PDF while it grows, and frees what is written. pdf-lib's own writer needs all of it in memory. */
export class StreamWriter {
  private readonly context: PDFContext;
  private readonly write: Write;
  /** By object number. */
  private readonly offsets: number[] = [];
  /** Objects that others refer to, and that can be written only at the end. */
  private readonly waiting = new Set<PDFRef>();
  private length = 0;

  constructor(context: PDFContext, write: Write) {
    this.context = context;
    this.write = write;
  }

  /** Writes these objects and all that they lead to, other than `unfinished`. None of them may change after this. */
  flush(roots: readonly PDFObject[], unfinished?: PDFRef): void {
    const chunks: Uint8Array[] = [];
    const add = (chunk: Uint8Array): void => {
      chunks.push(chunk);
      this.length += chunk.length;
    };
    if (this.length === 0) add(encodeText(HEADER));
    const queue = [...roots];
    for (const next of queue) {
      if (next instanceof PDFRef && this.offsets[next.objectNumber] !== undefined) continue;
      const object = next === unfinished ? undefined : this.context.lookup(next);
      for (const child of object ? childrenOf(object) : []) queue.push(child);
      if (!(next instanceof PDFRef)) continue;
      if (!object) {
        this.waiting.add(next);
        continue;
      }
      this.offsets[next.objectNumber] = this.length;
      add(encodeText(`${next.objectNumber} 0 obj\n`));
      add(bytesOf(object));
      add(encodeText('\nendobj\n'));
      this.context.delete(next);
    }
    this.write(joinBytes(chunks));
  }

  finish(): void {
    const { Root, Info } = this.context.trailerInfo;
    this.flush([...this.waiting, ...[Root, Info].flatMap((ref) => ref ?? [])]);
    const size = this.context.largestObjectNumber + 1;
    const entries = Array.from({ length: size }, (_, number) => {
      const offset = this.offsets[number];
      return offset === undefined ? FREE_ENTRY : `${String(offset).padStart(10, '0')} 00000 n \n`;
    });
    const trailer = this.context.obj({ Size: size, Root, Info }).toString();
    this.write(
      encodeText(
        `xref\n0 ${size}\n${entries.join('')}trailer\n${trailer}\nstartxref\n${this.length}\n%%EOF\n`,
      ),
    );
  }
}
