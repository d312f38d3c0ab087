import { buffer } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { Spool } from './spool.ts';

it('gives back in order what waited on disk and what did not', async () => {
  const spool = new Spool(4);
  for (const text of ['one ', 'two ', 'three ', 'end']) {
    spool.add(Buffer.from(text));
    spool.relieve();
  }
  expect(String(await buffer(spool.read()))).toBe('one two three end');
  spool.discard();
});
