import {
  Z_DEFAULT_STRATEGY,
  Z_FINISH,
  zlibDeflate,
  zlibDeflateInit2,
  zlibDeflateReset,
  ZStream,
} from 'pako';

/** In bytes. */
export const MOST_SMALL = 96 * 1024;

/** The default level takes half as long again, and saves a few hundred bytes of a letter. */
const LEVEL = 3;
const METHOD = 8;
const RAW_WINDOW_BITS = -15;
const MEMORY_LEVEL = 5;

let stream: ZStream | undefined;

function startStream(): ZStream {
  const started = new ZStream();
  // With zlib's classic hash, what an earlier part left in the window can't change the result.
  zlibDeflateInit2(started, LEVEL, METHOD, RAW_WINDOW_BITS, MEMORY_LEVEL, Z_DEFAULT_STRATEGY, true);
  started.output = new Uint8Array(2 * MOST_SMALL);
  return started;
}

/** Setting up a compressor takes longer than compressing a letter, so all small parts share one. */
export function deflateSmall(bytes: Uint8Array): Uint8Array {
  stream ??= startStream();
  zlibDeflateReset(stream);
  stream.input = bytes;
  stream.next_in = stream.next_out = 0;
  stream.avail_in = bytes.length;
  stream.avail_out = stream.output.length;
  zlibDeflate(stream, Z_FINISH);
  return stream.output.slice(0, stream.next_out);
}
