import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { compile } from '../src/engine/index.ts';
import { commandLine } from './command.ts';
import { fontFile } from './font-file.ts';
import { readWord } from './read-word.ts';
import { wordFile } from './word.ts';

const { folder, galley } = commandLine();

beforeAll(async () => {
  const files = {
    'hello.md': '# Hi {name}\n',
    'double.txt': '{{when|formatDate:"D MMMM HH:mm"}}',
    'broken.txt': 'a\n {name',
    'hello.docx': (await wordFile(['x', 'Hi {name} {when|formatDate:"LLL"}'])).bytes,
    'data.json': '{"name": "Ada", "when": "2025-03-01T23:30Z"}',
    'empty.json': '{}',
    'schema.json': '{"properties": {"when": {"type": "number"}}}',
    'outer.md': 'A {?include hello}',
    'bad.json': '{\n"name" "Ada"}',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
});

describe('galley render', () => {
  it('writes the PDF that the library does, with the fonts that it is given', async () => {
    const font = fontFile('Block', '世');
    const source = Buffer.from('世界');
    writeFileSync(join(folder, font.name), font.bytes);
    writeFileSync(join(folder, 'world.txt'), source);
    const { status, stderr } = galley('render world.txt --include Block.ttf -o world.pdf', {
      env: { TZ: 'Asia/Tokyo', LC_ALL: 'tr_TR' },
    });
    expect(status).toBe(0);
    expect(stderr).toMatch(/^world.txt:1:2: warning: No font has 界 .*\[missing-glyph\]\n$/);
    const template = await compile({ name: 'world.txt', bytes: source }, { files: [font] });
    const { bytes } = await template.render({}, { output: 'pdf' });
    expect(readFileSync(join(folder, 'world.pdf')).equals(bytes)).toBe(true);
  });

  it('writes the same Word file in any zone and language', async () => {
    expect(
      galley('render hello.docx data.json -o a.docx', {
        env: { TZ: 'Asia/Tokyo', LC_ALL: 'de_DE' },
      }),
    ).toEqual({ status: 0, stdout: '', stderr: '' });
    galley('render hello.docx data.json -o b.docx', { env: { TZ: 'America/Lima', LC_ALL: 'C' } });
    const bytes = readFileSync(join(folder, 'a.docx'));
    expect((await readWord(bytes)).blocks).toEqual(['x', 'Hi Ada March 1, 2025 11:30 PM']);
    expect(readFileSync(join(folder, 'b.docx'))).toEqual(bytes);
  });

  it('reads standard input, writes standard output, and converts by the ending', () => {
    expect(galley('render hello.md - -o -', { input: '{"name": "Bo"}' }).stdout).toBe('# Hi Bo\n');
    galley('render hello.md data.json -o a.html');
    expect(readFileSync(join(folder, 'a.html'), 'utf8')).toContain('<h1>Hi Ada</h1>');
  });

  it('takes delimiters, locale and time zone', () => {
    const command = [
      'render',
      'double.txt',
      'data.json',
      '-o',
      '-',
      '--delimiters',
      '{{ }}',
      '--locale',
      'de-DE',
      '--time-zone',
      'Europe/Berlin',
    ];
    expect(galley(command).stdout).toBe('2 März 00:30');
  });

  it('takes sub-templates from files and folders, and from nowhere else', () => {
    expect(galley('render outer.md data.json -o - --include hello.md').stdout).toContain('Hi Ada');
    expect(galley('render outer.md data.json -o - --include .').stdout).toContain('Hi Ada');
    expect(galley('render outer.md data.json -o -')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('[missing-file]'),
    });
  });

  it('takes no dot file, link or inner folder of an included folder, and nothing beside it', () => {
    mkdirSync(join(folder, 'parts/inner'), { recursive: true });
    for (const name of ['parts/.dot.md', 'parts/inner/deep.md'])
      writeFileSync(join(folder, name), 'x');
    symlinkSync(join(folder, 'hello.md'), join(folder, 'parts/linked.md'));
    const names = ['.dot.md', 'inner/deep.md', 'linked.md', '../hello.md'];
    writeFileSync(join(folder, 'all.md'), names.map((name) => `{?include "${name}"}`).join('\n\n'));
    const { stderr } = galley('render all.md data.json -o - --include parts');
    expect(stderr.match(/\[missing-file\]/g)).toHaveLength(names.length);
  });

  it('warns on standard error, and fails on warnings with --strict', () => {
    expect(galley('render hello.md empty.json -o -')).toMatchObject({
      status: 0,
      stdout: '# Hi \n',
      stderr: expect.stringMatching(/^hello.md:1:7: warning: .*\[unknown-field\]\n$/),
    });
    expect(galley('render hello.md empty.json -o - --strict')).toMatchObject({
      status: 1,
      stdout: '',
    });
  });

  it.each([
    ['broken.txt data.json', /^broken.txt:2:2: error:/],
    ['double.txt bad.json', /bad.json:2:8: error:/],
  ])('exits 1 and writes nothing for %s', (files, message) => {
    expect(galley(`render ${files} -o never.txt`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    expect(existsSync(join(folder, 'never.txt'))).toBe(false);
  });

  it.each([
    ['render hello.md', /Add -o/],
    ['render -o a.md', /No template/],
    ['render absent.md -o a.md', /no such file/],
    ['render hello.md data.json -o a.csv', /Choose \.md or \.html/],
    ['render hello.md data.json -o hello.md', /would overwrite/],
    ['render hello.md data.json -o absent/a.md', /Create the folder/],
    ['render hello.docx data.json -o -', /standard output/],
    ['render hello.md -o - --local de', /Did you mean --locale/],
    ['render hello.md -o - --locale 12', /not a locale/],
    ['render hello.md -o - --delimiters []', /not a delimiter pair/],
    ['serve --port x', /whole number/],
    ['print', /not a command/],
  ])('exits 2 with one line for: %s', (command, message) => {
    const { status, stderr } = galley(command);
    expect([status, stderr.trimEnd().split('\n').length]).toEqual([2, 1]);
    expect(stderr).toMatch(message);
  });
});

describe('galley lint', () => {
  it.each(['lint hello.md keys.json', 'lint hello.md keys.json --json', 'lint a\u001b[2J.md'])(
    'sends no control character to the terminal (%#)',
    (command) => {
      writeFileSync(join(folder, 'keys.json'), '{"name": 1, "\\u001b[2J\u009b": 2}');
      const { stdout, stderr } = galley(command);
      expect(stdout + stderr).toContain('\\u001b[2J');
      expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
    },
  );

  it('checks only the syntax without data', () => {
    expect(galley('lint hello.docx')).toMatchObject({ status: 0, stdout: 'No problems found.\n' });
  });

  it('places a Word problem by part, paragraph and excerpt', () => {
    expect(galley('lint hello.docx empty.json').stdout).toContain(
      'hello.docx: word/document.xml, paragraph 2, at "name": warning:',
    );
  });

  it('checks the template and the data against a schema', () => {
    const { status, stdout } = galley('lint hello.md data.json --schema schema.json');
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^hello.md:1:7: error: .*\[unknown-field\]\ndata.json:1:25: error: .*\[invalid-data\]\n/,
    );
  });

  it('fails on warnings only with --strict, and never on hints', () => {
    expect(
      ['empty.json', 'empty.json --strict', 'data.json --strict'].map(
        (rest) => galley(`lint hello.md ${rest}`).status,
      ),
    ).toEqual([0, 1, 0]);
  });

  it('prints JSON', () => {
    const { status, stdout } = galley('lint broken.txt --json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject([
      {
        code: 'unclosed-tag',
        severity: 'error',
        location: { line: 2, column: 2 },
        fixes: [{ title: 'Add }' }],
      },
    ]);
  });
});
