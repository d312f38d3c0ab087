import { createHash } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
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

it('reads sound, cut and overlong data alike in both', async () => {
  const slip = fc.integer({ min: -2, max: 2 });
  await check(
    fc.property(bytes, slip, slip, (content, dataSlip, sizeSlip) => {
      const whole = deflateRawSync(content);
      const data = Buffer.concat([whole], whole.length + dataSlip);
      const size = Math.max(0, content.length + sizeSlip);
      const [ours, theirs] = [portable.inflate(data, size), native.inflate(data, size)];
      expect([hex(ours.content), ours.isExact]).toEqual([hex(theirs.content), theirs.isExact]);
    }),
    100,
  );
});
