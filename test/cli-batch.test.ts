import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { batchMistake } from '../src/cli/batch-options.ts';
import { readZip } from './batch.ts';
import { commandLine } from './command.ts';
import { readWord } from './read-word.ts';
import { wordFile } from './word.ts';

const { folder, galley } = commandLine();
const read = (name) => readFileSync(join(folder, name));

const render = (command, env = {}) => galley(`render ${command}`, { env });

beforeAll(async () => {
  const files = {
    'letter.docx': (await wordFile('Dear {name}')).bytes,
    'note.md': '{name} {(1).toFixed(digits)}',
    'town.txt': '{name} {town}',
    'broken.txt': '{name',
    'people.json': '[{"name": "Zoë", "town": "Hull"}, {"name": "Bo"}, {"name": "Cy"}]',
    'gaps.csv': 'name,town\nAda,Hull\nBo,\n',
    'people.csv': 'name,digits\nAda,1\n\nBo,500\nCy,2\n',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
});

it('--each writes the same ZIP in any zone, and says nothing away from a terminal', async () => {
  const command = 'letter.docx people.json --each --name to-{name} -o';
  expect(render(`${command} a.zip`, { TZ: 'Asia/Tokyo' })).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  render(`${command} b.zip`, { TZ: 'America/Lima' });
  expect(read('a.zip')).toEqual(read('b.zip'));
  const files = await readZip(read('a.zip'));
  expect([...files.keys()]).toEqual(['to-Zoë.docx', 'to-Bo.docx', 'to-Cy.docx']);
  expect((await readWord(files.get('to-Bo.docx'))).blocks).toEqual(['Dear Bo']);
});

it('a failed record is named by its row, and gives exit 1 after the others are written', async () => {
  const { status, stderr } = render('note.md people.csv --each --name {name}.html -o c.zip');
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /^Row 4: note\.md:1:\d+: error: .*\ngalley: 1 of 3 records failed\. The rest are in c\.zip\.\n$/,
  );
  expect([...(await readZip(read('c.zip'))).keys()]).toEqual(['Ada.html', 'Cy.html']);
});

it('--merge says a repeated warning once, and with --strict leaves its records out', () => {
  const { status, stdout, stderr } = render('town.txt people.json --merge -o -');
  expect({ status, stdout }).toEqual({ status: 0, stdout: 'Zoë Hull\n\nBo \n\nCy \n' });
  expect(stderr).toMatch(
    /^Record 2: town\.txt:1:9: warning: .*"town".*\n {2}Likewise record 3\.\n$/,
  );
  expect(render('town.txt people.json --merge --strict -o -')).toMatchObject({
    status: 1,
    stdout: 'Zoë Hull\n',
  });
});

it("a template's error is said once, and nothing is written", () => {
  const { status, stderr } = render('broken.txt people.json --each -o d.zip');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^broken\.txt:1:1: error: .*\[unclosed-tag\]\n$/);
  expect(existsSync(join(folder, 'd.zip'))).toBe(false);
});

it('a wrong combination gives exit 2', () => {
  expect(render('town.txt people.json -o e.zip')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Add --each.'),
  });
});

it.each([
  [{ each: true }, 'a.docx', 'End the output in .zip'],
  [{ name: '{id}' }, 'a.docx', 'Add --each'],
  [{ merge: true }, 'a.zip', 'use --each alone'],
  [{ merge: true, name: '{id}' }, 'a.docx', 'Leave one of them out'],
  [{ each: true, record: '2' }, 'a.zip', 'Leave one of them out'],
])('%j with -o %s is refused with a remedy', (values, path, remedy) => {
  expect(batchMistake(values, path)).toContain(remedy);
});

it('warns of an empty cell by its row, which fails under --strict', () => {
  const command = 'town.txt gaps.csv --merge -o -';
  const stderr = 'Row 3: warning: Town is empty. [invalid-data]\n';
  expect(render(command)).toMatchObject({ status: 0, stderr });
  expect(render(`${command} --strict`).status).toBe(1);
});

it('names its flags where only one of several records is rendered', () => {
  expect(render('town.txt people.json -o -').stderr).toMatch(/--record.*--each or --merge/);
});
