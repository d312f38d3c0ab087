import {
  Z_DEFAULT_STRATEGY,
  Z_FINISH,
  Z_SYNC_FLUSH,
  zlibDeflate,
  zlibDeflateInit2,
  zlibDeflateReset,
  zlibDeflateSetDictionary,
  ZStream,
} from 'pako';

/** In bytes. A block and its dictionary fit zlib's buffer, whose sliding would take a third of the time. */
export const BLOCK_SIZE = 61_000;
export const DICTIONARY_SIZE = 4096;

/** The default level takes twice the time for a quarter less size. */
const LEVEL = 3;
const METHOD = 8;
const RAW_WINDOW_BITS = -15;
const MEMORY_LEVEL = 5;

let stream: ZStream | undefined;

function startStream(): ZStream {
  const started = new ZStream();
  // With zlib's classic hash, what an earlier block left in the window can't change the result.
  zlibDeflateInit2(started, LEVEL, METHOD, RAW_WINDOW_BITS, MEMORY_LEVEL, Z_DEFAULT_STRATEGY, true);
  started.output = new Uint8Array(2 * BLOCK_SIZE);
  return started;
}

/**
 * One stretch of a deflate stream. `dictionary` is the end of what came before it.
 * Setting up a compressor takes longer than compressing a letter, so all blocks share one. It is pako's
 * and not the host's, because native encoders give other bytes on other machines.
 */
export function deflateBlock(
  block: Uint8Array,
  dictionary: Uint8Array | undefined,
  isLast: boolean,
): Uint8Array {
  stream ??= startStream();
  zlibDeflateReset(stream);
  if (dictionary) zlibDeflateSetDictionary(stream, dictionary);
  stream.input = block;
  stream.next_in = stream.next_out = 0;
  stream.avail_in = block.length;
  stream.avail_out = stream.output.length;
  zlibDeflate(stream, isLast ? Z_FINISH : Z_SYNC_FLUSH);
  return stream.output.slice(0, stream.next_out);
}
