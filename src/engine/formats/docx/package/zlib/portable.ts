import CRC32 from 'crc-32';
import {
  Z_DEFAULT_STRATEGY,
  Z_FINISH,
  Z_STREAM_END,
  Z_SYNC_FLUSH,
  zlibDeflate,
  zlibDeflateInit2,
  zlibDeflateReset,
  zlibDeflateSetDictionary,
  zlibInflate,
  zlibInflateInit2,
  ZStream,
} from 'pako';
import { BLOCK_SIZE, DICTIONARY_SIZE, LEVEL, MEMORY_LEVEL } from './settings.ts';

const METHOD = 8;
/** zlib's way to ask for deflate without a header. */
const RAW_DEFLATE = -15;

interface Inflated {
  /** One byte more than was expected, if the data holds more. */
  content: Uint8Array;
  /** Whether the data is one deflate stream, with its end and nothing after it. */
  isExact: boolean;
}

export function crc32(bytes: Uint8Array, before = 0): number {
  return CRC32.buf(bytes, before) >>> 0;
}

function connect(stream: ZStream, input: Uint8Array, output: ZStream['output']): void {
  stream.input = input;
  stream.output = output;
  stream.next_in = stream.next_out = 0;
  stream.avail_in = input.length;
  stream.avail_out = output.length;
}

/** Gives as much as can be read, but stops past the expected size, whatever the data would unpack to. */
export function inflate(input: Uint8Array, expectedSize: number): Inflated {
  const stream = new ZStream();
  zlibInflateInit2(stream, RAW_DEFLATE);
  connect(stream, input, new Uint8Array(expectedSize + 1));
  const hasEnded = zlibInflate(stream, Z_FINISH) === Z_STREAM_END;
  return {
    content: stream.output.subarray(0, stream.next_out),
    isExact: hasEnded && stream.avail_in === 0,
  };
}

/** Setting up a compressor takes longer than compressing a letter, so all blocks share one. */
let compressor: ZStream | undefined;

function startCompressor(): ZStream {
  const stream = new ZStream();
  zlibDeflateInit2(stream, LEVEL, METHOD, RAW_DEFLATE, MEMORY_LEVEL, Z_DEFAULT_STRATEGY);
  stream.output = new Uint8Array(2 * BLOCK_SIZE);
  return stream;
}

/** The hash looks one byte past the input, where an earlier block must not show. */
function clearWindow(stream: ZStream, blockSize: number): void {
  const { state } = stream as unknown as { state: { window: Uint8Array } };
  state.window.fill(0, 0, DICTIONARY_SIZE + blockSize + 1);
}

/** One stretch of a deflate stream. `dictionary` is the end of what came before it. */
export function deflateBlock(
  block: Uint8Array,
  dictionary: Uint8Array | undefined,
  isLast: boolean,
): Uint8Array {
  const stream = (compressor ??= startCompressor());
  zlibDeflateReset(stream);
  clearWindow(stream, block.length);
  if (dictionary) zlibDeflateSetDictionary(stream, dictionary);
  connect(stream, block, stream.output);
  zlibDeflate(stream, isLast ? Z_FINISH : Z_SYNC_FLUSH);
  return stream.output.slice(0, stream.next_out);
}

export interface Deflated {
  data: Uint8Array;
  size: number;
  crc: number;
}

/** The contents of all, if each is exactly one stream with its size and checksum. */
export function inflateAll(entries: readonly Deflated[]): Uint8Array[] | undefined {
  const contents: Uint8Array[] = [];
  for (const { data, size, crc } of entries) {
    const { content, isExact } = inflate(data, size);
    if (!isExact || content.length !== size || crc32(content) !== crc) return undefined;
    contents.push(content);
  }
  return contents;
}
