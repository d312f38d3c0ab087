import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { commandLine } from './command.ts';
import { encodeAs } from './import.ts';
import { formatted, workbookFile } from './workbook.ts';

const { folder, galley } = commandLine();

beforeAll(() => {
  const files = {
    'letter.txt': '{name} {fee}',
    'list.txt': '{#people}{name} {fee};{/people}',
    'schema.json': '{"properties": {"name": {"maxLength": 3}, "fee": {"type": "number"}}}',
    'unsure.csv': 'Name;Fee\nAl;1.200',
    'czech.csv': encodeAs('Name,Fee\nJiří,3', 'windows-1250'),
    'book.xlsx': workbookFile({
      North: [['Name'], ['Al']],
      South: [['Name'], ['Name', 'Fee'], ['Bo', formatted(7, '000')]],
    }).bytes,
    'long.json': '[{"name": "Cy"},\n {"name": "Dora", "fee": 9007199254740993}]',
    'none.json': '[]',
    'bad.json': '{\n"name" "Ada"}',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
});

it('makes the rows the list that the template loops over, unless --rows says otherwise', () => {
  const table = 'NAME\tFEE\nAl\t1,5\nBo\t2';
  expect(galley('render list.txt - -o -', { input: table })).toEqual({
    status: 0,
    stdout: 'Al 1.5;Bo 2;',
    stderr: '',
  });
  expect(galley('render list.txt - -o - --rows each --record 2', { input: table }).stdout).toBe(
    'Bo 2;',
  );
});

it('refuses a number with two readings until --data-locale settles it', () => {
  expect(galley('render letter.txt unsure.csv -o -')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/row 2: "1.200" under "Fee".*--data-locale.*de-DE for 1200\.\n$/),
  });
  expect(galley('render letter.txt unsure.csv -o - --data-locale de-DE').stdout).toBe('Al 1200');
});

it('warns of a guessed encoding until --encoding names it', () => {
  expect(galley('render letter.txt czech.csv -o -')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^czech.csv:2: warning: .*--encoding.*\[assumed-encoding\]\n$/),
  });
  expect(galley('render letter.txt czech.csv -o - --strict')).toMatchObject({
    status: 1,
    stdout: '',
  });
  expect(JSON.parse(galley('lint letter.txt czech.csv --json').stdout)).toMatchObject([
    { code: 'assumed-encoding', location: { source: 'data', line: 2 } },
  ]);
  expect(galley('render letter.txt czech.csv -o - --strict --encoding cp1250').stdout).toBe(
    'Jiří 3',
  );
});

it('takes the sheet and the row of headings that it is told', () => {
  expect(galley('render letter.txt book.xlsx -o - --sheet South --header-row 2')).toEqual({
    status: 0,
    stdout: 'Bo 007',
    stderr: '',
  });
});

it('joins the records of several files, and places a problem in the file that has it', () => {
  const table = 'Name,Fee\n\nEdith,4';
  expect(
    galley('render letter.txt - none.json long.json -o - --record 3', { input: table }).stdout,
  ).toBe('Dora 9007199254740993');
  const { stdout } = galley('lint letter.txt long.json - --schema schema.json', { input: table });
  expect(stdout).toMatch(/^long.json:2:11: error:.*\nstandard input, row 3, "Name": error:/m);
  expect(galley('lint letter.txt long.json bad.json').stdout).toMatch(/^bad.json:2:8: error:/);
});

it.each([
  ['--encoding klingon', /windows-1252/],
  ['--data-locale 12', /en-GB/],
  ['--rows staff', /no list "staff". Give --rows each, or people/],
])('exits 2 for %s', (flag, message) => {
  expect(galley(`lint list.txt unsure.csv ${flag}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
