import CRC32 from 'crc-32';
import { deflateSync, Zip, type FlateError } from 'fflate';
import { Deflate, type DeflateOptions } from 'pako';
import { joinBytes } from '../../../bytes.ts';
import { encodeText } from '../../../data/text-encoding.ts';
import { deflateSmall, MOST_SMALL } from './deflate-small.ts';

/** The bytes of one file, ready to go into any number of archives. */
export interface PackedEntry {
  data: Uint8Array;
  compression: number;
  size: number;
  crc: number;
}

const PIECES_IN_BLOCK = 1024;
/** In characters. One piece may be a whole table. */
const MOST_IN_BLOCK = 2 ** 18;
const LONG_TEXT = 2 ** 21;
const STORED = 0;
const DEFLATED = 8;

const encoder = new TextEncoder();
const scratch = new Uint8Array(MOST_SMALL);

/** Formats that deflate can't shrink. */
const ALREADY_COMPRESSED = /\.(png|jpe?g|gif|webp|zip|xlsx|docx|pptx)$/i;

/** Bytes, or text in any number of pieces. */
export type EntryContent = Uint8Array | readonly string[];

/** A block doesn't end between the two halves of a character. */
function blockEnd(text: string, start: number): number {
  const end = start + MOST_IN_BLOCK;
  return (text.codePointAt(end - 1) ?? 0) > 0xffff ? end - 1 : end;
}

/** Text is encoded a block at a time, so that a large part is never whole in memory. A block's bytes are reused. */
function* blocksOf(content: EntryContent): Generator<Uint8Array> {
  if (content instanceof Uint8Array) {
    yield content;
    return;
  }
  let buffer = new Uint8Array();
  for (let start = 0; start < content.length; start += PIECES_IN_BLOCK) {
    const text = content.slice(start, start + PIECES_IN_BLOCK).join('');
    const room = Math.min(text.length, MOST_IN_BLOCK) * 3;
    if (buffer.length < room) buffer = new Uint8Array(room);
    for (let done = 0; done < text.length;) {
      const end = blockEnd(text, done);
      yield buffer.subarray(0, encoder.encodeInto(text.slice(done, end), buffer).written);
      done = end;
    }
  }
}

/** Compression is pako's and not the host's, because native encoders give other bytes on other machines. */
export class Packer {
  private readonly deflater: Deflate;
  private size = 0;
  private crc = 0;

  constructor(level: DeflateOptions['level']) {
    this.deflater = new Deflate({ raw: true, level });
  }

  add(block: Uint8Array): void {
    this.size += block.length;
    this.crc = CRC32.buf(block, this.crc);
    this.deflater.push(block);
  }

  finish(): PackedEntry {
    const { deflater, size, crc } = this;
    deflater.push(new Uint8Array(), true);
    return { data: deflater.result, compression: DEFLATED, size, crc };
  }
}

/** The bytes of content that is certainly small. */
function smallBytes(content: EntryContent): Uint8Array | undefined {
  if (content instanceof Uint8Array) return content.length <= MOST_SMALL ? content : undefined;
  const length = content.reduce((sum, piece) => sum + piece.length, 0);
  if (length * 3 > MOST_SMALL) return undefined;
  return scratch.subarray(0, encoder.encodeInto(content.join(''), scratch).written);
}

export function pack(path: string, content: EntryContent, compresses: boolean): PackedEntry {
  if (!compresses || ALREADY_COMPRESSED.test(path)) {
    const data = content instanceof Uint8Array ? content : encodeText(content.join(''));
    return { data, compression: STORED, size: data.length, crc: CRC32.buf(data) };
  }
  const small = smallBytes(content);
  if (small)
    return {
      data: deflateSmall(small),
      compression: DEFLATED,
      size: small.length,
      crc: CRC32.buf(small),
    };
  // In a long loop, the default level costs twice the time for a quarter less size.
  const isLong =
    !(content instanceof Uint8Array) &&
    (content.length > 10 * PIECES_IN_BLOCK || content.some(({ length }) => length > LONG_TEXT));
  const packer = new Packer(isLong ? 3 : 6);
  for (const block of blocksOf(content)) packer.add(block);
  return packer.finish();
}

/**
 * For an archive within another. It is framed as deflate without being compressed: readers that go
 * from front to back can't find the end of a stored entry whose size follows it.
 */
export function packArchive(bytes: Uint8Array): PackedEntry {
  const data = deflateSync(bytes, { level: 0 });
  return { data, compression: DEFLATED, size: bytes.length, crc: CRC32.buf(bytes) };
}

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
      ...(/[^ -~]/.test(filename) && UNIX_FILE),
    };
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
