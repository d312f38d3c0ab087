import { createHash } from 'node:crypto';
import { deflateRawSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../../../../../test/properties/check.ts';
import * as native from './native.ts';
import * as portable from './portable.ts';
import { BLOCK_SIZE, CHUNK_SIZE, DICTIONARY_SIZE } from './settings.ts';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const word = fc.oneof(fc.constantFrom('<w:t>', '</w:t>', 'abc', 'é', '\0'), fc.string());
const text = fc
  .tuple(fc.array(word, { size: 'large' }), fc.constantFrom(1, 1, 40))
  .map(([words, times]) => Buffer.from(words.join('').repeat(times)));
const bytes = fc
  .oneof(text, fc.uint8Array({ size: 'large' }))
  .map((all) => all.subarray(0, BLOCK_SIZE));

it('compresses to the same bytes in Node and in a browser, whatever came before', async () => {
  await check(
    fc.property(bytes, bytes, fc.boolean(), (before, block, isLast) => {
      const dictionary = before.length > 0 ? before.subarray(-DICTIONARY_SIZE) : undefined;
      expect(hex(portable.deflateBlock(block, dictionary, isLast))).toBe(
        hex(native.deflateBlock(block, dictionary, isLast)),
      );
      expect(portable.crc32(block, 7)).toBe(native.crc32(block, 7));
    }),
    500,
  );
});

it("compresses alike where the output ends with one of Node's chunks", () => {
  // Noise doesn't shrink, so each length of input gives another length of output.
  const noise = createHash('shake256', { outputLength: BLOCK_SIZE }).digest();
  for (let length = CHUNK_SIZE - 30; length <= CHUNK_SIZE; length++) {
    const block = noise.subarray(0, length);
    expect(hex(native.deflateBlock(block, undefined, false))).toBe(
      hex(portable.deflateBlock(block, undefined, false)),
    );
  }
});

const entryOf = (content) => ({
  data: deflateRawSync(content),
  size: content.length,
  crc: portable.crc32(content),
});

it('reads sound, cut and overlong data alike in both', async () => {
  const slip = fc.integer({ min: -2, max: 2 });
  await check(
    fc.property(bytes, slip, slip, (content, dataSlip, sizeSlip) => {
      const whole = deflateRawSync(content);
      const data = Buffer.concat([whole], whole.length + dataSlip);
      const size = Math.max(0, content.length + sizeSlip);
      const entries = [entryOf(Buffer.from('first')), { data, size, crc: portable.crc32(content) }];
      const isSound = dataSlip === 0 && size === content.length;
      const expected = isSound ? [hex(Buffer.from('first')), hex(content)] : undefined;
      expect(portable.inflateAll(entries)?.map(hex)).toEqual(expected);
      expect(native.inflateAll(entries)?.map(hex)).toEqual(expected);
    }),
    100,
  );
});

it('takes no data that hides a gzip member for one stream', () => {
  const entry = entryOf(Buffer.from('text'));
  const member = gzipSync('');
  const data = Buffer.concat([member.subarray(10), member.subarray(0, 10), entry.data]);
  expect(native.inflateAll([{ ...entry, data }])).toBeUndefined();
  const withTrailer = Buffer.concat([gzipSync('text').subarray(10), Buffer.alloc(3)]);
  expect(native.inflateAll([{ ...entry, data: withTrailer }])).toBeUndefined();
});
