import JSZip from 'jszip';
import { GalleyError } from '../../../galley-error.ts';
import { limits } from '../../../limits.ts';
import { DEFLATED, STORED, type PackedEntry } from './pack.ts';
import { crc32, inflate, inflateAll } from './zlib/native.ts';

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

const STORED_MAGIC = '\0\0';

function declaredSize(entry: JSZip.JSZipObject): number {
  // JSZip reads sizes as signed numbers.
  return ((entry as unknown as LoadedEntry)._data.uncompressedSize ?? 0) >>> 0;
}

function packedOf(entry: JSZip.JSZipObject): PackedEntry {
  const { compressedContent, compression, crc32 = 0 } = (entry as unknown as LoadedEntry)._data;
  return {
    // A copy, since the archive's bytes are the caller's.
    data: new Uint8Array(compressedContent ?? []),
    compression: !compressedContent || compression?.magic === STORED_MAGIC ? STORED : DEFLATED,
    size: declaredSize(entry),
    crc: crc32 >>> 0,
  };
}

/** Says what is wrong with an entry, and takes one whose stream is sound but ends oddly. */
function unpackAlone(name: string, { data, compression, size, crc }: PackedEntry): Uint8Array {
  const content = compression === STORED ? data : inflate(data, size).content;
  if (content.length > size) {
    const declared = size.toLocaleString('en-US');
    throw new Error(`${name} unpacks to more than its declared size of ${declared} bytes`);
  }
  if (content.length < size || crc32(content) !== crc)
    throw new Error(`${name} fails its checksum`);
  return content;
}

function unpack(entries: JSZip.JSZipObject[]): Entry[] {
  const listed = entries.map((entry) => ({ name: entry.name, packed: packedOf(entry) }));
  const deflated = listed.map(({ packed }) => packed).filter((one) => one.compression === DEFLATED);
  const contents = new Map(
    inflateAll(deflated)?.map((content, index) => [deflated[index], content]),
  );
  return listed.map(({ name, packed }) => {
    const path = pathWithin(name);
    const content = contents.get(packed);
    if (!content) return { path, content: unpackAlone(name, packed) };
    return { path, content, compressed: packed.data.length < packed.size ? packed : undefined };
  });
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
  return unpack(entries);
}

/** Likewise, by path. */
export async function unzip(name: string, bytes: Uint8Array): Promise<Map<string, Uint8Array>> {
  const entries = await readEntries(name, bytes);
  return new Map(entries.map(({ path, content }) => [path, content]));
}
