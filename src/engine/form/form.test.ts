import { describe, expect, it } from 'vitest';
import { openSession } from '../../../test/assist.ts';
import { textFile } from '../../../test/text.ts';
import { printPath } from '../data/json-document.ts';

const open = (template, data = {}, schema = '') =>
  openSession(textFile('a.md', template), { data, schema });
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });

function outline(fields) {
  return fields.map(({ label, control, isRequired, isExtra, fields: inner, item }) => {
    const name = `${label}${isRequired ? '*' : ''}${isExtra ? '?' : ''}: ${control}`;
    return inner || item ? { [name]: outline(inner ?? [item]) } : name;
  });
}

const formOf = async (...input) => outline((await open(...input)).filling.fields());

async function problemsOf(...input) {
  const session = await open(...input);
  return session.filling
    .problems(0, session.filling.fields(), await session.check(0))
    .map(({ path, message }) => `${printPath(path)}: ${message}`);
}

describe('the fields', () => {
  it('follow the document, with what it does not name last', async () => {
    const data = { spare: 1, vatId: 'x', customer: { CITY: 'Oslo', first_name: 'Ada' } };
    expect(await formOf('{customer.first_name} {vatId} {customer.CITY}', data)).toEqual([
      { 'Customer: group': ['First name: text', 'City: text'] },
      'VAT ID: text',
      'Spare?: number',
    ]);
  });

  it.each([
    ['{v}', 12345, 'text'],
    ['{v + v}', 12.5, 'number'],
    ['{v == 2 ? "a" : "b"}', 1, 'number'],
    ['{v}', '00123', 'text'],
    ['{v}', '2027-03-15', 'date'],
    ['{v}', '2027-03-15T10:00:00Z', 'date-time'],
    ['{v}', 'one\ntwo', 'long-text'],
    ['{#v}yes{/v}', false, 'yes-no'],
    ['{v|format:"990D00"}', 'twelve', 'number'],
    ['{v|formatDate:"D MMMM"}', null, 'date'],
    ['{v|formatDate:"D MMMM"}', '', 'date'],
    ['{%v}', null, 'picture'],
    ['{_v}', '<p>Hi</p>', 'rich-text'],
    ['{_v_}', 'Hi', 'long-text'],
    ['{*v}', null, 'url'],
  ])('%s with %j is asked for as %s', async (template, v, control) => {
    expect(await formOf(template, { v })).toEqual([`V: ${control}`]);
  });

  it.each([[{}], [{ c: null }]])(
    'of a chart are its series and title, also with %j',
    async (data) => {
      const [{ 'C: group': fields }] = await formOf('{$c}', data);
      const point = { 'Item: group': ['X: text', 'Y: number'] };
      expect(fields).toEqual([
        { 'Columns: list': [{ 'Column: group': ['Name: text', { 'Data: list': [point] }] }] },
        { 'Options: group': ['Title: text', { 'Legend?: group': ['Position?: text'] }] },
        'Type?: text',
      ]);
    },
  );

  it('of a report are the same for its chart as for its table', async () => {
    const data = { c: { rows: [{ item: 'Tea', units: 2 }], groupBy: ['item'] } };
    expect(await formOf('{$c}', data)).toEqual(await formOf('{&c&}', data));
  });

  it('include what only the template has, in an empty list too', async () => {
    const template = '{#lines}{title} {cost * 2}{/lines} {#is_paid}Paid{/is_paid} {order_no}';
    expect(await formOf(template, { lines: [] })).toEqual([
      { 'Lines: list': [{ 'Line: group': ['Title: text', 'Cost: number'] }] },
      'Is paid: yes-no',
      'Order no: text',
    ]);
  });

  it('ask once for a value that a loop takes from the record', async () => {
    expect(
      await formOf('{#tasks}{name} {due}{/tasks}', { name: 'A', tasks: [{ due: 1 }] }),
    ).toEqual([{ 'Tasks: list': [{ 'Task: group': ['Due: text'] }] }, 'Name: text']);
  });

  it("show a link's words, but not how it looks", async () => {
    const data = { site: 'a.example', site_text: 'Us', site_preserve_tag_style: true };
    expect(await formOf('{*site}', data)).toEqual([
      'Site: url',
      'Site text: text',
      'Site preserve tag style?: yes-no',
    ]);
  });

  it('take titles, help, choices and what is required from a schema', async () => {
    const schema = object(
      {
        tier: { enum: ['gold', 2], title: 'Level', description: 'As on the card' },
        contact: { type: 'string', format: 'email' },
        unprinted: { type: 'string' },
      },
      { required: ['tier', 'unprinted'] },
    );
    const fields = (await open('{contact} {tier}', {}, schema)).filling.fields();
    expect(outline(fields)).toEqual(['Contact: email', 'Level*: choice', 'Unprinted*: text']);
    expect(fields[1].help).toBe('As on the card');
    expect(fields[1].choices.map(({ json }) => json)).toEqual(['"gold"', '2']);
  });

  it('end, where a schema contains itself', async () => {
    const schema = object(
      { name: { type: 'string' }, boss: { $ref: '#' } },
      { required: ['boss'] },
    );
    const depth = JSON.stringify(await formOf('{name}', {}, schema)).match(/Boss/g).length;
    expect(depth).toBe(3);
  });

  it('include those of sub-templates, where they are included', async () => {
    const session = await open('{first} {?include part} {last}');
    session.configure({ delimiters: '{ }', locale: 'en-US' }, [textFile('part.md', '{middle}')]);
    await session.check(0);
    expect(session.filling.fields().map(({ name }) => name)).toEqual(['first', 'middle', 'last']);
  });
});

describe('problems', () => {
  it('name what the template can not use, in every item', async () => {
    const template = '{due|formatDate:"D MMMM"} {#lines}{cost * 2}{/lines} {|code} {note}';
    const lines = [{ cost: 'x' }, { cost: 2 }, { cost: '3 kg' }, { cost: null }];
    expect(
      await problemsOf(template, { due: 'soon', lines, code: '1', code_type: 'ean13' }),
    ).toEqual([
      "due: This isn't a date that can be read. Choose one.",
      'lines[0].cost: Enter a number, with no letters or units.',
      'lines[2].cost: Enter a number, with no letters or units.',
      expect.stringMatching(/^code: This is "1", .* 12 or 13 digits/),
    ]);
  });

  it('say in plain words what a schema wants', async () => {
    const schema = object(
      {
        name: { type: 'string' },
        age: { type: 'integer', minimum: 18 },
        mail: { type: 'string', format: 'email' },
        tags: { type: 'array', items: { type: 'string', maxLength: 3 }, minItems: 2 },
        fee: { type: 'number' },
        agent: object({ name: { type: 'string' } }, { required: ['name'] }),
      },
      { required: ['name'], dependentRequired: { age: ['fee'] } },
    );
    const data = { name: '', age: 12, mail: 'ada', tags: ['long'] };
    expect(await problemsOf('{name} {age} {mail} {#tags}{.}{/tags} {fee}', data, schema)).toEqual([
      'name: Fill this in.',
      'age: This has to be 18 or more.',
      'mail: This has to be an e-mail address.',
      'tags: This needs at least 2.',
      'tags[0]: This can have at most 3 characters.',
      'fee: Fill this in.',
    ]);
  });
});

it('a question stays one where a record has an odd answer, which is marked', async () => {
  const input = ['{#renews}We will charge you.{/renews}', [{ renews: 'Maybe' }, { renews: false }]];
  expect(await formOf(...input)).toEqual(['Renews: yes-no']);
  expect(await problemsOf(...input)).toEqual(['renews: Choose Yes or No.']);
});

it('a value is copied to all records, and the rest of the text stays', async () => {
  const { filling } = await open('', '[{"n": 1.50}, /* b */ {"n": 2, "on": null}]');
  expect(filling.copyToAll(['on'], '"May"')).toBe(
    '[{"n": 1.50, "on": "May"}, /* b */ {"n": 2, "on": "May"}]',
  );
});

describe('the place of a value in the preview', () => {
  const template = '{#lines|sort:"n"}{#sorted}{title}{/sorted}{/}';
  const lines = [
    { n: 3, title: 'c' },
    { n: 1, title: '' },
    { n: 2, title: 'b' },
  ];
  const origin = template.indexOf('{title}');

  it('is found through a sorted loop, and back', async () => {
    const { filling } = await open(template, { lines });
    expect(filling.appearances(0, ['lines', 0, 'title'], true)).toEqual([
      { origin, passes: [2], passCount: 3 },
    ]);
    expect(filling.pathAt(0, origin, 1, true)).toEqual(['lines', 2, 'title']);
  });

  it('skips the passes that print nothing', async () => {
    const { filling } = await open(template, { lines });
    expect(filling.appearances(0, ['lines', 0, 'title'], false)[0].passes).toEqual([1]);
  });

  it('is its label while it is blank', async () => {
    const session = await open('{first_name} {a.zip} {1 > 2 ? "x" : ""}', { first_name: '' });
    const { html } = await session.preview(0, 'labels');
    expect(html.match(/\[.*?\]|\{/g)).toEqual(['[First name]', '[ZIP]']);
  });
});

it('records are found by any words, and named by what tells them apart', async () => {
  const { filling } = await open('{sender} {name} {town}', [
    { sender: 'Us', name: 'Zoë Ruiz', town: 'Lyon' },
    { sender: 'Us', name: 'Zoe Park', town: 'Bern' },
    { sender: 'Us', name: 'Ivo Park', town: 'Lyon' },
  ]);
  expect(filling.search('LYON zoe')).toEqual({
    records: [{ index: 0, label: 'Zoë Ruiz · Lyon' }],
    total: 1,
  });
  expect(filling.search('').total).toBe(3);
});
