/* eslint-disable no-restricted-imports -- Browsers get portable.ts in place of this file. It gives the same results, more slowly. */
import { Buffer } from 'node:buffer';
import zlib from 'node:zlib';
import * as portable from './portable.ts';
import { CHUNK_SIZE, DICTIONARY_SIZE, LEVEL, MEMORY_LEVEL } from './settings.ts';

export function crc32(bytes: Uint8Array, before = 0): number {
  // For an empty array, some releases of Node forget what came before.
  return bytes.length === 0 ? before : zlib.crc32(bytes, before);
}

export { inflate } from './portable.ts';

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);
const GZIP_MAGIC = Buffer.from(GZIP_HEADER.subarray(0, 3));
const GZIP_TRAILER_SIZE = 8;

/** One stored zero. Node stops without a word at bytes that start no member, so this shows that it read all. */
const END = { data: Uint8Array.of(1, 1, 0, 0xfe, 0xff, 0), size: 1, crc: crc32(Uint8Array.of(0)) };

function asGzipMembers(entries: readonly portable.Deflated[]): Uint8Array {
  const framing = GZIP_HEADER.length + GZIP_TRAILER_SIZE;
  const members = Buffer.allocUnsafe(
    entries.reduce((sum, { data }) => sum + data.length + framing, 0),
  );
  let offset = 0;
  for (const { data, size, crc } of entries) {
    members.set(GZIP_HEADER, offset);
    members.set(data, offset + GZIP_HEADER.length);
    offset = members.writeUInt32LE(crc, offset + GZIP_HEADER.length + data.length);
    offset = members.writeUInt32LE(size, offset);
  }
  return members;
}

/** Data that holds a member of its own would pass for one stream. */
function mayHideMember({ data }: portable.Deflated): boolean {
  return Buffer.from(data.buffer, data.byteOffset, data.length).includes(GZIP_MAGIC);
}

/** A call to zlib costs more than a small entry does, so all go in one, as the members of a gzip file. */
export const inflateAll: typeof portable.inflateAll = (entries) => {
  if (entries.some(mayHideMember)) return portable.inflateAll(entries);
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  const room = Math.max(total + END.size + 1, zlib.constants.Z_MIN_CHUNK);
  let all: Uint8Array;
  try {
    all = zlib.gunzipSync(asGzipMembers([...entries, END]), {
      maxOutputLength: room,
      chunkSize: room,
    });
  } catch {
    return undefined;
  }
  if (all.length !== total + END.size) return undefined;
  let end = 0;
  return entries.map(({ size }) => {
    end += size;
    return new Uint8Array(all.buffer, all.byteOffset + end - size, size);
  });
};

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
