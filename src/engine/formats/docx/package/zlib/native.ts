/* eslint-disable no-restricted-imports -- Browsers get portable.ts in place of this file. It gives the same results, more slowly. */
import zlib from 'node:zlib';
import * as portable from './portable.ts';
import { CHUNK_SIZE, DICTIONARY_SIZE, LEVEL, MEMORY_LEVEL } from './settings.ts';

/** What zlib gives with the `info` option. */
interface Outcome {
  buffer: Uint8Array;
  engine: { bytesWritten: number };
}

export function crc32(bytes: Uint8Array, before = 0): number {
  // For an empty array, some releases of Node forget what came before.
  return bytes.length === 0 ? before : zlib.crc32(bytes, before);
}

export function inflate(input: Uint8Array, expectedSize: number): portable.Inflated {
  const maxOutputLength = expectedSize + 1;
  const chunkSize = Math.max(maxOutputLength, zlib.constants.Z_MIN_CHUNK);
  try {
    const options = { info: true, maxOutputLength, chunkSize };
    const { buffer, engine } = zlib.inflateRawSync(input, options) as unknown as Outcome;
    const content = new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
    return { content, isExact: engine.bytesWritten === input.length };
  } catch {
    // Node gives nothing of data that it refuses.
    return portable.inflate(input, expectedSize);
  }
}

const deflateNatively: typeof portable.deflateBlock = (block, dictionary, isLast) =>
  zlib.deflateRawSync(block, {
    level: LEVEL,
    memLevel: MEMORY_LEVEL,
    dictionary,
    finishFlush: isLast ? zlib.constants.Z_FINISH : zlib.constants.Z_SYNC_FLUSH,
    chunkSize: CHUNK_SIZE,
  });

/** pako copies the zlib of Node's own builds. Other builds compress differently, and must not change our bytes. */
function agreesWithPako(): boolean {
  const cells = Array.from({ length: 1500 }, (_cell, index) => `<c>${index ** 3 % 1009}</c>`);
  const sample = new TextEncoder().encode(cells.join(''));
  const dictionary = sample.subarray(0, DICTIONARY_SIZE);
  const block = sample.subarray(DICTIONARY_SIZE);
  return (
    crc32(deflateNatively(block, dictionary, false)) ===
    crc32(portable.deflateBlock(block, dictionary, false))
  );
}

const TWO_FLUSH_MARKS = [0, 0, 0xff, 0xff, 0, 0, 0, 0xff, 0xff];

/** zlib repeats the mark at a block's end if that fills one of Node's chunks. It is valid, but not what pako writes. */
function endsTwice(deflated: Uint8Array): boolean {
  const start = deflated.length - TWO_FLUSH_MARKS.length;
  return TWO_FLUSH_MARKS.every((byte, index) => deflated[start + index] === byte);
}

let chosen: typeof portable.deflateBlock | undefined;

export const deflateBlock: typeof portable.deflateBlock = (block, dictionary, isLast) => {
  chosen ??= agreesWithPako() ? deflateNatively : portable.deflateBlock;
  const deflated = chosen(block, dictionary, isLast);
  return endsTwice(deflated) ? portable.deflateBlock(block, dictionary, isLast) : deflated;
};
