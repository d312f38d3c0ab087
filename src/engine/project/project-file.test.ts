import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { projectOf } from '../../../test/project.ts';
import { textFile } from '../../../test/text.ts';
import { readProjectFile } from './read-project-file.ts';
import { writeProjectFile } from './write-project-file.ts';

const read = (bytes) => readProjectFile({ name: 'a.galley', bytes });
const LEAST = { format: 'galley-project', version: 1, template: { path: 'note.md' } };

function archive(changes, others = {}) {
  const manifest = typeof changes === 'string' ? changes : JSON.stringify({ ...LEAST, ...changes });
  return zipSync({ 'galley.json': strToU8(manifest), 'note.md': strToU8('Hi'), ...others });
}

it('opens the file of format 1', async () => {
  const project = await read(readFileSync('test/fixtures/format-1/welcome.galley'));
  expect(project).toMatchObject({
    name: 'Welcome letter',
    template: { name: 'welcome.docx' },
    files: [{ name: 'closing.docx' }],
    data: expect.stringContaining('Tomás'),
    dataRows: [2, 4],
    schema: expect.stringContaining('Given name'),
    settings: {
      delimiters: '{{ }}',
      dropTagLines: true,
      locale: 'fr-FR',
      timeZone: 'Europe/Paris',
    },
  });
});

it('gives back what was saved, broken data and awkward file names too', async () => {
  const files = ['../up.md', 'a:b.md', 'a?b.md', 'Größe.md'].map((name) => textFile(name, name));
  const project = projectOf('{a}', '{"a": 9007199254740993, // half', { files, schema: '{' });
  const bytes = writeProjectFile(project);
  expect(await read(bytes)).toEqual(project);
  expect(Object.keys(unzipSync(bytes)).filter((path) => path.startsWith('files/'))).toEqual([
    'files/_._up.md',
    'files/a_b.md',
    'files/2-a_b.md',
    'files/Größe.md',
  ]);
});

it('neither writes nor reads consent to remote files', async () => {
  const settings = { allowRemote: true };
  const written = unzipSync(writeProjectFile(projectOf('', '{}', { settings })));
  expect(Buffer.from(written['galley.json']).toString()).not.toContain('allowRemote');
  expect((await read(archive({ settings }))).settings).not.toHaveProperty('allowRemote');
});

it('needs only a template, and ignores what it does not know', async () => {
  const bytes = archive({ later: [1] }, { 'later.bin': strToU8('x') });
  expect(await read(bytes)).toEqual(projectOf('Hi', '{}', { name: 'a' }));
});

it('opens a project that a Mac has zipped again with its folder', async () => {
  const project = projectOf('Hi', '{}', { files: [textFile('café.md', 'x')] });
  const entries = Object.entries(unzipSync(writeProjectFile(project))).flatMap(([path, bytes]) => [
    [`__MACOSX/Note/._${path}`, strToU8('x')],
    [`Note/${path.normalize('NFD')}`, bytes],
  ]);
  expect(await read(zipSync(Object.fromEntries(entries)))).toEqual(project);
});

describe('refuses', () => {
  it.each(
    [
      [
        archive({ version: 2, template: 7 }),
        'newer-format',
        'format 2; this one reads up to format 1',
      ],
      [new Uint8Array(), 'not-a-project', 'an empty file'],
      [strToU8('<!DOCTYPE html>'), 'not-a-project', 'a web page'],
      [zipSync({ a: strToU8('') }), 'not-a-project', 'a zip with no galley.json'],
      [archive({}).subarray(0, 90), 'damaged-file', 'cut off'],
      [archive('{\n"format" 1}'), 'damaged-file', 'not JSON, from line 2'],
      [archive({ files: [{ path: 'b.png' }] }), 'damaged-file', 'names b.png, which is missing'],
      [archive({ files: [{}] }), 'damaged-file', '"files[0].path" in galley.json must be text'],
      [archive({ settings: { timeZone: 'Moon' } }), 'damaged-file', '"settings.timeZone"'],
    ].map(([bytes, code, words]) => ({ bytes, code, words })),
  )('with "$words"', async ({ bytes, code, words }) => {
    await expect(read(bytes)).rejects.toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });
});

it('keeps a query with its tables and variables', async () => {
  const project = projectOf('{a}', '{"mine": 1}', {
    query: 'select :ID from größe',
    isQueryOff: true,
    tables: [{ ...textFile('Größe.csv', 'a\n03/04/2027'), date: 'day-first', number: ',' }],
    binds: { ID: '007' },
  });
  expect(await read(writeProjectFile(project))).toEqual(project);
  await expect(read(archive({ binds: { ID: 7 } }))).rejects.toThrow('"binds.ID"');
  const tables = [{ path: 'note.md', date: 'soon' }];
  await expect(read(archive({ tables }))).rejects.toThrow('"tables[0].date"');
});
