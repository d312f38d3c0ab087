import JSZip from 'jszip';
import { GalleyError } from '../../../galley-error.ts';
import { limits } from '../../../limits.ts';
import { DEFLATED, type PackedEntry } from './pack.ts';
import { crc32, inflate } from './zlib/native.ts';

interface Entry {
  path: string;
  content: Uint8Array;
  /** As the archive has it, if that is fit to go into another. */
  compressed?: PackedEntry;
}

/** JSZip keeps an entry as the archive has it, but doesn't declare that. An empty entry has none of these. */
interface LoadedEntry {
  _data: {
    compressedContent?: Uint8Array;
    compression?: { magic: string };
    uncompressedSize?: number;
    crc32?: number;
  };
}

const STORED = '\0\0';

function declaredSize(entry: JSZip.JSZipObject): number {
  // JSZip reads sizes as signed numbers.
  return ((entry as unknown as LoadedEntry)._data.uncompressedSize ?? 0) >>> 0;
}

function unpack(entry: JSZip.JSZipObject): Entry {
  const path = pathWithin(entry.name);
  const stored = (entry as unknown as LoadedEntry)._data;
  if (!stored.compressedContent) return { path, content: new Uint8Array() };
  // A copy, since the archive's bytes are the caller's.
  const data = new Uint8Array(stored.compressedContent);
  const size = declaredSize(entry);
  const crc = (stored.crc32 ?? 0) >>> 0;
  const { content, isExact } =
    stored.compression?.magic === STORED ? { content: data, isExact: false } : inflate(data, size);
  if (content.length > size) {
    const declared = size.toLocaleString('en-US');
    throw new Error(`${entry.name} unpacks to more than its declared size of ${declared} bytes`);
  }
  if (content.length < size || crc32(content) !== crc)
    throw new Error(`${entry.name} fails its checksum`);
  const isWorthKeeping = isExact && data.length < size;
  const compressed = isWorthKeeping ? { data, compression: DEFLATED, size, crc } : undefined;
  return { path, content, compressed };
}

/** Names are copied to the output, and no name there may lead out of the folder that someone unpacks it in. */
function pathWithin(name: string): string {
  const segments = name.split(/[\\/]/);
  return segments
    .filter((segment) => !/^\.{0,2}$/.test(segment))
    .join('/')
    .replace(/^([a-z]):/i, '$1_');
}

/**
 * The files of an archive, in its order. Throws if it is cut off or fails its checksums. The directory's
 * sizes are held against the limit, and no entry is unpacked past its size, so a false one gains nothing.
 */
export async function readEntries(name: string, bytes: Uint8Array): Promise<Entry[]> {
  const entries = Object.values((await JSZip.loadAsync(bytes)).files).filter((entry) => !entry.dir);
  if (entries.reduce((sum, entry) => sum + declaredSize(entry), 0) > limits.unpackedBytes) {
    const most = limits.unpackedBytes / 2 ** 20;
    throw new GalleyError(
      'file-too-large',
      `${name} unpacks to more than ${most} MB. Compress its pictures in Word, and save it again.`,
    );
  }
  return entries.map(unpack);
}

/** Likewise, by path. */
export async function unzip(name: string, bytes: Uint8Array): Promise<Map<string, Uint8Array>> {
  const entries = await readEntries(name, bytes);
  return new Map(entries.map(({ path, content }) => [path, content]));
}
