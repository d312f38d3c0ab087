import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { writeProjectFile } from '../src/engine/project/write-project-file.ts';
import { commandLine } from './command.ts';
import { projectOf } from './project.ts';
import { shop } from './sql.ts';
import { textFile } from './text.ts';
import { workbookFile } from './workbook.ts';

const { folder, galley } = commandLine();
const LETTER = '{name} {zip}:{#orders} {total}{/orders}';
const QUERY = `select name "name", zip "zip",
  cursor(select total "total" from orders where grower_id = id) "orders"
from growers where id = :ID`;

beforeAll(() => {
  const tables = Object.entries(shop).map(([name, text]) => textFile(name, text));
  const files = {
    ...shop,
    'letter.txt': LETTER,
    'typo.txt': '{nmae}',
    'query.sql': QUERY,
    'book.xlsx': workbookFile({
      Orders: [
        ['Grower ID', 'Total'],
        [2, 7.5],
      ],
      Notes: [['Text'], ['None']],
    }).bytes,
    'all.galley': writeProjectFile(
      projectOf(LETTER, '{}', { query: QUERY, tables, binds: { ID: '2' } }),
    ),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
});

it('renders from files, sheets and a variable, or from the query of a project', () => {
  const { stdout } = galley(
    'render letter.txt Growers.csv book.xlsx --sql query.sql --bind id=2 -o -',
  );
  expect(stdout).toBe('Tom Oakes 90210: 7.5');
  expect(galley('render all.galley --bind ID=1 -o -')).toEqual({
    status: 0,
    stdout: 'Ines Valk 03511: 19.99 0.2',
    stderr: '',
  });
});

it('lints against a query with no tables, but renders no made-up values', () => {
  const linted = galley('lint typo.txt --sql query.sql');
  expect(linted.status).toBe(1);
  expect(linted.stdout).toMatch(/^typo.txt:1:2: error: .*name/m);
  expect(galley('render letter.txt --sql query.sql -o -')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^query.sql:3:6: error: .*growers.csv/),
  });
});

it('makes no blank document of a query that finds no rows', () => {
  expect(galley('render all.galley --bind ID=9 -o -')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^.* error: The query finds no rows.*\n$/),
  });
});

it('refuses a variable that the query lacks', () => {
  expect(galley('render all.galley --bind IDD=1 -o -')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean ID?'),
  });
});
