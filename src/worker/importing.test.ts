import { expect, it } from 'vitest';
import { encodeAs } from '../../test/import.ts';
import { textFile } from '../../test/text.ts';
import { Session } from './session.ts';

async function importingFor(template, data = {}) {
  const session = new Session();
  await session.open(textFile('a.txt', template), { delimiters: '{ }', locale: 'en-US' });
  session.setData(JSON.stringify(data));
  return session.importing;
}

async function inspect(template, file, data = {}) {
  return (await importingFor(template, data)).inspect({ id: 1, file, choices: {} });
}

it('keeps only the values that are asked for', async () => {
  const current = { name: 'Ada', town: 'Hull', by: { name: 'Pat' } };
  const importing = await importingFor('{name} {town} {by.name} {fee}', current);
  const request = { id: 1, file: textFile('a.csv', 'Name\nBo'), choices: {} };
  expect((await importing.inspect(request)).plan.unfilled).toMatchObject([
    { label: 'Town', value: 'Hull' },
    { label: 'By › Name', value: 'Pat' },
    { label: 'Fee', value: undefined },
  ]);
  const records = async (kept) => JSON.parse((await importing.finish(request, kept)).json);
  expect(await records([])).toEqual([{ name: 'Bo' }]);
  expect(await records(['By › Name'])).toEqual([{ name: 'Bo', by: { name: 'Pat' } }]);
});

it('says that a list leaves one record of many', async () => {
  const { plan } = await inspect('{#rows}{fee}{/rows}', textFile('a.csv', 'Fee\n3'), [{}, {}, {}]);
  expect(plan.notes).toEqual([expect.stringContaining('2 other records will go')]);
});

it('reads abbreviations, and takes no guess between namesakes', async () => {
  const file = textFile('a.csv', 'Member No.,Town,Name\n7,Hull,Bo');
  const template = '{member.number} {town} {sender.name} {#items}{name}{/items}';
  const { plan } = await inspect(template, file);
  const labels = plan.columns.map(({ field }) => plan.fields[field]?.label);
  expect(labels).toEqual(['Member › Number', 'Town', undefined]);
});

it('refuses broken JSON where it could not be mended', async () => {
  const request = {
    id: 1,
    file: textFile('a.json', '{\n"a": }'),
    choices: {},
    needsSoundJson: true,
  };
  await expect((await importingFor('{a}')).inspect(request)).rejects.toThrow(/a.json .* Line 2/);
});

it('lays out minified JSON, and keeps its values as they are written', async () => {
  const note = 'x'.repeat(200);
  const minified = `{"id":9007199254740993,"fees":[1.50],"note":"${note}"}`;
  const opened = async (json) => (await inspect('{id}', textFile('a.json', json))).json;
  expect(await opened(minified)).toBe(
    `{\n  "id": 9007199254740993,\n  "fees": [\n    1.50\n  ],\n  "note": "${note}"\n}`,
  );
  const broken = minified.slice(0, -1);
  expect(await opened(broken)).toBe(broken);
});

it('says where a value will not be printed as it is written', async () => {
  const file = textFile('a.csv', 'Fee,Tip\n3,4\n12.50,1.50');
  const { plan } = await inspect('{fee} {tip|format:"90.00"}', file);
  expect(plan.notes).toEqual([expect.stringMatching(/^"12.50" under "Fee" .* as 12.5\./)]);
});

it('shows the word in which the likely encodings differ', async () => {
  const file = { name: 'a.csv', bytes: encodeAs('name\nMüller\nHélène', 'windows-1252') };
  const { plan } = await inspect('{name}', file);
  expect(plan.encoding.options.slice(0, 2)).toMatchObject([
    { name: 'windows-1252', sample: 'Hélène', isLikely: true },
    { name: 'windows-1250', sample: 'Hélčne', isLikely: true },
  ]);
});

it('takes JSON as it is, and names a code page that it had to guess', async () => {
  const file = { name: 'a.json', bytes: encodeAs('{"name": "Zoë"}', 'windows-1252') };
  expect(await inspect('{name}', file)).toMatchObject({
    json: '{"name": "Zoë"}',
    warning: expect.stringMatching(/windows-1252.*save a.json as UTF-8/),
  });
});

it.each([
  [
    '{title} {&x&} {$x}',
    { x: { breaks: ['title'] } },
    { x: { breaks: ['title'], rows: [{ start: '2027-03-01', net_sales: 3 }] } },
  ],
  ['{&x&} {#x}{start}{/x}', {}, { x: [{ start: '2027-03-01', net_sales: 3 }] }],
  ['{?CALENDAR x}', { x: [] }, { x: { events: [{ start: '2027-03-01', net_sales: 3 }] } }],
])('a table becomes the list of %s', async (template, current, expected) => {
  const importing = await importingFor(template, current);
  const file = textFile('a.csv', 'start,Net sales\n2027-03-01,3');
  const { json } = await importing.finish({ id: 1, file, choices: {} });
  expect(JSON.parse(json)).toEqual(expected);
});
