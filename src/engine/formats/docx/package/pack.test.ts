import { randomBytes } from 'node:crypto';
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { BLOCK_SIZE } from './zlib/settings.ts';
import { pack } from './pack.ts';
import { readEntries } from './unzip.ts';
import { zip } from './zip.ts';

function expectToHold(entry, bytes) {
  expect(inflateRawSync(entry.data).equals(bytes)).toBe(true);
  expect([entry.size, entry.crc >>> 0]).toEqual([bytes.length, crc32(bytes)]);
}

describe.each([0, 1, BLOCK_SIZE - 2, BLOCK_SIZE - 1, BLOCK_SIZE, BLOCK_SIZE + 1, 2 * BLOCK_SIZE])(
  'an entry of about %i bytes',
  (size) => {
    it('holds bytes that do not compress', () => {
      const bytes = randomBytes(size);
      expectToHold(pack('a.bin', bytes, true), bytes);
    });

    it('holds its text, wherever a block or piece ends in a character', () => {
      const pieces = ['a'.repeat(size), '\uD83D', '\uDE00é', '語😀'.repeat(size / 2), ''];
      expectToHold(pack('a.xml', pieces, true), Buffer.from(pieces.join('')));
    });
  },
);

it('gives the same bytes whatever was compressed before', () => {
  const text = ['<w:t>one two</w:t>'.repeat(9000), 'one'];
  const first = pack('a.xml', text, true);
  pack('b.xml', [`${text.join('')} two three`], true);
  expect(Buffer.from(pack('a.xml', text, true).data).equals(first.data)).toBe(true);
});

describe('the compressed bytes of an entry that is read', () => {
  const content = Buffer.from('again and '.repeat(50));
  const data = deflateRawSync(content, { level: 9 });
  const read = async (stream) => {
    const entry = { data: stream, compression: 8, size: content.length, crc: crc32(content) };
    const [found] = await readEntries('a.zip', zip([['a.xml', entry]]));
    expect(content.equals(found.content)).toBe(true);
    return found.compressed;
  };

  it('are kept for the output', async () => {
    expect(data.equals((await read(data)).data)).toBe(true);
  });

  it('are not kept if their stream has no end, or something after it', async () => {
    expect(await read(deflateRawSync(content, { finishFlush: 2 }))).toBeUndefined();
    expect(await read(Buffer.concat([data, Buffer.from('more')]))).toBeUndefined();
  });
});
