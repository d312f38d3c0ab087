import { deflateSync, Zip, ZipPassThrough, type FlateError } from 'fflate';
import JSZip from 'jszip';
import { GalleyError } from '../../../galley-error.ts';
import { limits } from '../../../limits.ts';

/** The bytes of one file, ready to go into any number of archives. */
export interface PackedEntry {
  data: Uint8Array;
  compression: number;
  size: number;
  crc: number;
}

const STORED = 0;
const DEFLATED = 8;

/** Formats that deflate can't shrink. */
const ALREADY_COMPRESSED = /\.(png|jpe?g|gif|webp|zip|xlsx|docx|pptx)$/i;

/** JSZip keeps what the archive's directory says of an entry, but doesn't declare it. */
interface LoadedEntry {
  _data?: { uncompressedSize?: number; crc32?: number };
}

function crc32(bytes: Uint8Array): number {
  const entry = new ZipPassThrough('');
  entry.ondata = () => undefined;
  entry.push(bytes, true);
  return entry.crc | 0;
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
    if (crc !== undefined && (crc | 0) !== crc32(content))
      throw new Error(`${entry.name} fails its checksum`);
    return [entry.name.replaceAll('\\', '/'), content] as const;
  });
  return new Map(await Promise.all(files));
}

/** Compression is ours and not the host's, because native encoders give other bytes on other machines. */
export function pack(path: string, bytes: Uint8Array, compresses: boolean): PackedEntry {
  const isStored = !compresses || ALREADY_COMPRESSED.test(path);
  const data = isStored ? bytes : deflateSync(bytes, { level: bytes.length > 1_000_000 ? 1 : 6 });
  return { data, compression: isStored ? STORED : DEFLATED, size: bytes.length, crc: crc32(bytes) };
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
