import CRC32 from 'crc-32';
import JSZip from 'jszip';
import { Z_FINISH, zlibInflate, zlibInflateInit2, zlibInflateReset, ZStream } from 'pako';
import { GalleyError } from '../../../galley-error.ts';
import { limits } from '../../../limits.ts';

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
/** zlib's way to ask for deflate without a header. */
const RAW_DEFLATE = -15;

function declaredSize(entry: JSZip.JSZipObject): number {
  // JSZip reads sizes as signed numbers.
  return ((entry as unknown as LoadedEntry)._data.uncompressedSize ?? 0) >>> 0;
}

/** Fills `output` as far as the stream's input goes, and gives the number of bytes written. */
function inflateInto(output: Uint8Array, stream: ZStream): number {
  Object.assign(stream, { output, next_out: 0, avail_out: output.length });
  zlibInflate(stream, Z_FINISH);
  return stream.next_out;
}

/** Stops at the entry's declared size, whatever its data would unpack to. */
function inflate(entry: JSZip.JSZipObject, input: Uint8Array, stream: ZStream): Uint8Array {
  const content = new Uint8Array(declaredSize(entry));
  zlibInflateReset(stream);
  Object.assign(stream, { input, next_in: 0, avail_in: input.length });
  const length = inflateInto(content, stream);
  if (length < content.length) throw new Error(`${entry.name} fails its checksum`);
  if (inflateInto(new Uint8Array(1), stream) === 0) return content;
  const declared = length.toLocaleString('en-US');
  throw new Error(`${entry.name} unpacks to more than its declared size of ${declared} bytes`);
}

function unpack(entry: JSZip.JSZipObject, stream: ZStream): Uint8Array {
  const {
    compressedContent: data,
    compression,
    crc32 = 0,
  } = (entry as unknown as LoadedEntry)._data;
  if (!data) return new Uint8Array();
  const isStored = compression?.magic === STORED;
  // A copy, since the archive's bytes are the caller's.
  const content = isStored ? new Uint8Array(data) : inflate(entry, data, stream);
  if (content.length !== declaredSize(entry) || (crc32 | 0) !== CRC32.buf(content))
    throw new Error(`${entry.name} fails its checksum`);
  return content;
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
export async function unzip(name: string, bytes: Uint8Array): Promise<Map<string, Uint8Array>> {
  const entries = Object.values((await JSZip.loadAsync(bytes)).files).filter((entry) => !entry.dir);
  if (entries.reduce((sum, entry) => sum + declaredSize(entry), 0) > limits.unpackedBytes) {
    const most = limits.unpackedBytes / 2 ** 20;
    throw new GalleyError(
      'file-too-large',
      `${name} unpacks to more than ${most} MB. Compress its pictures in Word, and save it again.`,
    );
  }
  const stream = new ZStream();
  zlibInflateInit2(stream, RAW_DEFLATE);
  return new Map(entries.map((entry) => [pathWithin(entry.name), unpack(entry, stream)]));
}
