import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { declaringSize } from '../../../../../test/archive.ts';
import { wordFile } from '../../../../../test/word.ts';
import { workbookFile } from '../../../../../test/workbook.ts';
import { readWorkbook } from '../../../data/import/workbook/workbook.ts';
import { compile } from '../../../index.ts';
import { readProjectFile } from '../../../project/read-project-file.ts';
import { unzip } from './unzip.ts';

const text = new TextEncoder().encode('A line of text. '.repeat(200));
const project = { name: 'a.galley', bytes: zipSync({ 'galley.json': text }) };
const readers = [
  ['a Word file', await wordFile(['Hello']), compile],
  ['a workbook', workbookFile({ Sheet: [['a'], [1]] }), readWorkbook],
  ['a project', project, readProjectFile],
] as const;

it('gives stored, deflated and empty entries as they were', async () => {
  const empty = new Uint8Array();
  const archive = zipSync({ stored: [text, { level: 0 }], deflated: text, again: text, empty });
  const files = Object.fromEntries(await unzip('a.zip', archive));
  expect(files).toEqual({ stored: text, deflated: text, again: text, empty });
});

it.each(readers)('refuses %s that declares gigabytes', async (_kind, file, read) => {
  await expect(read({ ...file, bytes: declaringSize(file.bytes, 3e9) })).rejects.toMatchObject({
    code: 'file-too-large',
    message: expect.stringContaining('more than 512 MB'),
  });
});

it.each(readers)('unpacks %s no further than its directory declares', async (_kind, file, read) => {
  await expect(read({ ...file, bytes: declaringSize(file.bytes, 10) })).rejects.toMatchObject({
    code: 'damaged-file',
    message: expect.stringContaining('unpacks to more than its declared size of 10 bytes'),
  });
});

it('refuses an entry that is shorter than declared', async () => {
  await expect(unzip('a.zip', declaringSize(project.bytes, 90_000))).rejects.toThrow('checksum');
});
