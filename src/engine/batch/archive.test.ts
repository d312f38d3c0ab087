import { afterEach, expect, it } from 'vitest';
import { readZip, renderAll } from '../../../test/batch.ts';
import { textFile } from '../../../test/text.ts';
import { wordFile } from '../../../test/word.ts';
import { compile } from '../index.ts';
import { limits } from '../limits.ts';
import { timeLeft } from './time-left.ts';

const usual = { ...limits };
afterEach(() => Object.assign(limits, usual));

it('holds for each record the very file that it gives alone', async () => {
  const file = await wordFile('Dear {name}');
  const records = [{ name: 'Ada '.repeat(300) }, { name: 'Bo' }];
  const template = await compile(file);
  const alone = Buffer.from((await template.render(records[1])).bytes);
  const files = await readZip(await renderAll(file, records, { zips: true }));
  expect([...files.keys()]).toEqual(['letter-1.docx', 'letter-2.docx']);
  expect(files.get('letter-2.docx')).toEqual(alone);
});

it('refuses more documents than a ZIP file can list, before making any', async () => {
  await expect(
    renderAll(textFile('a.txt', 'x'), Array(65_535).fill({}), { zips: true }),
  ).rejects.toThrow('at most 65,534 documents, and there are 65,535 records. Split the list');
});

it('stops where a ZIP file or a merged document is full', async () => {
  const records = Array(9).fill({});
  limits.archiveBytes = 2_000;
  await expect(renderAll(textFile('a.txt', 'x'), records, { zips: true })).rejects.toThrow(
    'is full after 3 documents',
  );
  limits.outputLength = 1_000;
  await expect(renderAll(await wordFile('x'), records)).rejects.toThrow(
    'too large for one Word file',
  );
});

it.each([
  [1, 200, ''],
  [90, 9_000, 'a few seconds left'],
  [10, 2_000, 'about 20 seconds left'],
  [10, 20_000, 'about 3 minutes left'],
])('estimates the time left after %i of 100 in %i ms', (done, milliseconds, text) => {
  expect(timeLeft(done, 100, milliseconds)).toBe(text);
});
