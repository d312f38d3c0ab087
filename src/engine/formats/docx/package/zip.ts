import CRC32 from 'crc-32';
import { Zip, type FlateError } from 'fflate';
import JSZip from 'jszip';
import { Deflate } from 'pako';
import { encodeText } from '../../../data/text-encoding.ts';
import { GalleyError } from '../../../galley-error.ts';
import { limits } from '../../../limits.ts';

/** The bytes of one file, ready to go into any number of archives. */
export interface PackedEntry {
  data: Uint8Array;
  compression: number;
  size: number;
  crc: number;
}

const PIECES_IN_BLOCK = 1024;
const STORED = 0;
const DEFLATED = 8;

/** Formats that deflate can't shrink. */
const ALREADY_COMPRESSED = /\.(png|jpe?g|gif|webp|zip|xlsx|docx|pptx)$/i;

/** JSZip keeps what the archive's directory says of an entry, but doesn't declare it. */
interface LoadedEntry {
  _data?: { uncompressedSize?: number; crc32?: number };
}

/** The files of an archive, in its order. Throws if it is cut off or fails its checksums. */
export async function unzip(name: string, bytes: Uint8Array): Promise<Map<string, Uint8Array>> {
  const entries = Object.values((await JSZip.loadAsync(bytes)).files).filter((entry) => !entry.dir);
  const declared = entries.map((entry) => (entry as LoadedEntry)._data);
  // JSZip reads sizes as signed numbers.
  if (
    declared.reduce((sum, data) => sum + ((data?.uncompressedSize ?? 0) >>> 0), 0) >
    limits.unpackedBytes
  ) {
    const most = limits.unpackedBytes / 2 ** 20;
    throw new GalleyError(
      'file-too-large',
      `${name} unpacks to more than ${most} MB. Compress its pictures in Word, and save it again.`,
    );
  }
  const files = entries.map(async (entry, index) => {
    const content = await entry.async('uint8array');
    const crc = declared[index]?.crc32;
    if (crc !== undefined && (crc | 0) !== CRC32.buf(content))
      throw new Error(`${entry.name} fails its checksum`);
    return [entry.name.replaceAll('\\', '/'), content] as const;
  });
  return new Map(await Promise.all(files));
}

/** Bytes, or text in any number of pieces. */
export type EntryContent = Uint8Array | readonly string[];

/** Text is encoded a block at a time, so that a large part is never whole in memory. A block's bytes are reused. */
function* blocksOf(content: EntryContent): Generator<Uint8Array> {
  if (content instanceof Uint8Array) {
    yield content;
    return;
  }
  const encoder = new TextEncoder();
  let buffer = new Uint8Array();
  for (let start = 0; start < content.length; start += PIECES_IN_BLOCK) {
    const text = content.slice(start, start + PIECES_IN_BLOCK).join('');
    if (buffer.length < text.length * 3) buffer = new Uint8Array(text.length * 3);
    yield buffer.subarray(0, encoder.encodeInto(text, buffer).written);
  }
}

/** Compression is pako's and not the host's, because native encoders give other bytes on other machines. */
export function pack(path: string, content: EntryContent, compresses: boolean): PackedEntry {
  if (!compresses || ALREADY_COMPRESSED.test(path)) {
    const data = content instanceof Uint8Array ? content : encodeText(content.join(''));
    return { data, compression: STORED, size: data.length, crc: CRC32.buf(data) };
  }
  // In a long loop, the default level costs twice the time for a quarter less size.
  const isLong = Array.isArray(content) && content.length > 10 * PIECES_IN_BLOCK;
  const deflater = new Deflate({ raw: true, level: isLong ? 3 : 6 });
  let size = 0;
  let crc = 0;
  for (const block of blocksOf(content)) {
    size += block.length;
    crc = CRC32.buf(block, crc);
    deflater.push(block);
  }
  deflater.push(new Uint8Array(), true);
  return { data: deflater.result, compression: DEFLATED, size, crc };
}

export function zip(entries: Iterable<readonly [string, PackedEntry]>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error: FlateError | null, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  // fflate writes local time, so this gives the same bytes in every zone.
  const mtime = new Date(1980, 0, 1, 12);
  for (const [filename, { data, compression, size, crc }] of entries) {
    const file: Parameters<Zip['add']>[0] = { filename, compression, size, crc, mtime };
    archive.add(file);
    file.ondata?.(null, data as Uint8Array<ArrayBuffer>, true);
  }
  archive.end();

  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
