import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { writeProjectFile } from '../src/engine/project/write-project-file.ts';
import { commandLine } from './command.ts';
import { projectOf } from './project.ts';
import { otherPdf, readForm } from './read-form.ts';
import { readWord } from './read-word.ts';
import { textFile } from './text.ts';

const { folder, galley } = commandLine();

beforeAll(() => {
  const template = { template_type: 'txt', start_delimiter: '<<', end_delimiter: '>>' };
  const request = { api_key: 'SECRET', template, files: [{ data: [{ who: 'Ines' }] }] };
  const files = {
    'note.galley': writeProjectFile(
      projectOf('{at|formatDate:"MMMM"} {?include end}', '{"at": "2025-03-01"}', {
        files: [textFile('end.md', 'own')],
        schema: '{"required": ["who"]}',
        settings: { locale: 'fr-FR' },
      }),
    ),
    'end.md': 'given',
    'may.json': '{"at": "2025-05-01"}',
    'whole.json': JSON.stringify({
      ...request,
      template: { ...template, file: btoa('Hi <<who>>') },
    }),
    'bare.json': JSON.stringify(request),
    'bye.txt': 'Bye <<who>>',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  copyFileSync('test/fixtures/format-1/welcome.galley', join(folder, 'welcome.galley'));
});

it('renders a project file of format 1 with its own data, files and settings', async () => {
  expect(galley('render welcome.galley --record 1 -o a.docx')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect((await readWord(readFileSync(join(folder, 'a.docx')))).blocks).toEqual([
    'Dear Odile,',
    'Your plot is ready on 1 mars 13:00.',
    'The allotment society',
  ]);
});

it('lets data, options and included files override those of the project', () => {
  const { stdout } = galley('render note.galley may.json --locale en-GB --include ./end.md -o -');
  expect(stdout).toBe('May given');
});

it('lints a project against its own schema', () => {
  expect(galley('lint note.galley')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/who.*invalid-data/),
  });
});

it('renders an AOP request, and says what it left out', () => {
  expect(galley('render whole.json -o -')).toEqual({
    status: 0,
    stdout: 'Hi Ines',
    stderr: 'whole.json: note: Keys and passwords were dropped: api_key.\n',
  });
});

it('asks for the template that a request lacks, and takes it', () => {
  expect(galley('render bare.json -o -')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--include'),
  });
  expect(galley('render bare.json --include bye.txt -o -').stdout).toBe('Bye Ines');
});

it('adds pages around each document of a merged PDF', async () => {
  writeFileSync(join(folder, 'cover.pdf'), await otherPdf(['Cover']));
  writeFileSync(join(folder, 'two.json'), '[{"who": "Ada"}, {"who": "Bo"}]');
  const run = galley('render whole.json two.json --merge --prepend cover.pdf -o all.pdf');
  expect(run.status).toBe(0);
  const { texts } = await readForm(readFileSync(join(folder, 'all.pdf')));
  expect(texts).toEqual(['Cover', 'Hi Ada', 'Cover', 'Hi Bo']);
});
