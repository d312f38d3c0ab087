import { describe, expect, it } from 'vitest';
import { atCaret, openSession } from '../../../test/assist.ts';
import { order } from '../../../test/lint.ts';
import { readWord, validate } from '../../../test/read-word.ts';
import { textFile } from '../../../test/text.ts';
import { table, wordFile } from '../../../test/word.ts';
import { applyEdits } from '../syntax/edits.ts';
import { fixAll } from './fix-all.ts';

describe('hover', () => {
  async function hover(marked, input = {}, record = 0) {
    const { session, caret } = await atCaret(marked, { data: order, ...input });
    const found = session.assisting.hover(caret, record);
    return found && [found.heading, ...found.paragraphs];
  }

  it("gives a field's type, description and value in the shown record", async () => {
    const schema = {
      properties: {
        day: {
          type: ['string', 'null'],
          format: 'date',
          title: 'Due',
          description: 'Last day to pay',
        },
      },
    };
    const data = [{ day: '2027-01-01' }, { day: '2027-02-02' }];
    expect(await hover('{d‸ay}', { data, schema }, 1)).toEqual([
      'day: date, may be null, optional',
      'Due: Last day to pay',
      'Value: "2027-02-02"',
    ]);
  });

  it('gives the values of a loop, and the result of a filter', async () => {
    expect(await hover('{#items}{ti‸tle}{/}')).toEqual(['title: text', 'Values: "Lamp", "Desk"']);
    expect((await hover('{items|s‸um:"price"}')).at(-1)).toBe('Result: 30');
    expect((await hover('{#items}{/it‸ems}'))[0]).toBe('items: list of objects');
    expect(await hover('te‸xt {total}')).toBeUndefined();
  });
});

describe('going to a value', () => {
  it('leads to the first one that the tag shows, in the shown record', async () => {
    const data = '[{"rows": []}, {"rows": [{"n": 1, "on": false}, {"n": 22, "on": true}]}]';
    const { session, caret } = await atCaret('{#rows}{#on}{‸n}{/}{/}', { data });
    const start = data.indexOf('22');
    expect(session.assisting.definition(caret, 1)).toEqual({
      source: 'data',
      start,
      end: start + 2,
    });
  });

  it('leads to the schema where the data has none', async () => {
    const schema = '{"properties": {"n": {}}}';
    const { session, caret } = await atCaret('{‸n}', { schema });
    expect(session.assisting.definition(caret, 0)).toEqual({
      source: 'schema',
      start: 16,
      end: 19,
    });
  });
});

describe('rename', () => {
  async function rename(marked, name, data, schema = '') {
    const { session, caret, text } = await atCaret(marked, { data, schema });
    const { edits, refusal } = session.assisting.rename(caret, name);
    return (
      refusal ?? [
        applyEdits(text, edits.template),
        applyEdits(data, edits.data),
        applyEdits(schema, edits.schema),
      ]
    );
  }

  it('changes the template, every item and the schema, and no other field of that name', async () => {
    const texts = (name) => [
      `{price} {#rows}{${name}} {this["${name}"]}{/} {rows[0].${name}} {#rows|sort:"${name}"}{#sorted}{${name}}{/}{/rows|sort:"${name}"}`,
      `{"price": 1, "rows": [{"${name}": 2}, /* kept */ {"${name}": 3}]}`,
      `{"properties": {"price": {}, "rows": {"items": {"properties": {"${name}": {}}, "required": ["${name}"]}}}}`,
    ];
    const [template, data, schema] = texts('price');
    expect(await rename(template.replace('{#rows}{', '{#rows}{‸'), 'cost', data, schema)).toEqual(
      texts('cost'),
    );
  });

  it("takes a list's closing tags and counters, and a tag's options, with it", async () => {
    expect(await rename('{#rows}{rows_index}{/ro‸ws}', 'lines', '{"rows": [1]}')).toEqual([
      '{#lines}{lines_index}{/lines}',
      '{"lines": [1]}',
      '',
    ]);
    expect(
      (await rename('{%‸logo}', 'seal', '{"logo": "", "logo_width": 1, "logo_x": 2}'))[1],
    ).toBe('{"seal": "", "seal_width": 1, "logo_x": 2}');
  });

  it("reaches the schema's tests, dependencies and references", async () => {
    const schema = (name) =>
      `{"properties": {"${name}": {}, "z": {"$ref": "#/properties/${name}"}}, "if": {"properties": {"${name}": {}}}, "dependentRequired": {"z": ["${name}"]}}`;
    expect((await rename('{‸a}', 'b', '{}', schema('a')))[2]).toBe(schema('b'));
  });

  it('follows a shared definition to all its uses', async () => {
    const schema =
      '{"$defs": {"p": {"properties": {"n": {}}}}, "properties": {"a": {"$ref": "#/$defs/p"}, "b": {"$ref": "#/$defs/p"}}}';
    const [template, data] = await rename(
      '{a.‸n} {b.n}',
      'm',
      '{"a": {"n": 1}, "b": {"n": 2}}',
      schema,
    );
    expect([template, data]).toEqual(['{a.m} {b.m}', '{"a": {"m": 1}, "b": {"m": 2}}']);
  });

  it.each([
    ['{‸a}', 'two words', /can't be a name/],
    ['{‸a}', 'rows', /already is a field/],
    ['{‸a} {rows|sum:b}', 'b', /without quotes/],
    ['{#rows}{‸b}{/} {(rows[0] || this).b}', 'c', /at times/],
    ['{#rows}{‸a}{/}', 'b', /wrong one/],
    ['{#rows}{‸b}{a}{/}', 'a', /wrong one/],
    ['{#rows|sort}{#‸sorted}{/}{/}', 'c', /no field here/],
  ])('%s to %s is refused', async (marked, name, reason) => {
    expect(await rename(marked, name, '{"a": 1, "rows": [{"b": 2}]}')).toMatch(reason);
  });
});

describe('inserting a field', () => {
  async function insert(marked, path, asTable = false, ending = 'txt') {
    const { session, caret, text } = await atCaret(marked, {
      data: { ...order, title: 'Order' },
      ending,
    });
    const { text: typed, after = '' } = session.assisting.insertion(
      path.split('/'),
      caret.offset,
      asTable,
    );
    return text.slice(0, caret.offset) + typed + after + text.slice(caret.offset);
  }

  it.each([
    ['‸', 'customer/name', '{customer.name}'],
    ['‸', 'customer/Zip code', '{customer["Zip code"]}'],
    ['{#customer}‸{/}', 'customer/name', '{#customer}{name}{/}'],
    ['{#items}‸{/}', 'items/maker/country', '{#items}{maker.country}{/}'],
    ['{#items}‸{/}', 'title', '{#items}{../title}{/}'],
    [
      '{#items|break:"kind"}{#break}‸{/}{/}',
      'items/price',
      '{#items|break:"kind"}{#break}{price}{/}{/}',
    ],
    ['{#tags}‸{/}', 'tags', '{#tags}{.}{/}'],
    ['a ‸', 'items/price', 'a {#items}{price} {/items}'],
    ['‸', 'tags', '{#tags}\n{.}\n{/tags}'],
    ['‸', 'paid', '{#paid}{/paid}'],
    ['{2 * ‸}', 'total', '{2 * total}'],
  ])('at %s, %s gives %s', async (marked, path, expected) => {
    expect(await insert(marked, path)).toBe(expected);
  });

  it.each([
    [
      'md',
      '| Title | Price | Kind | Maker country |\n| --- | ---: | --- | --- |\n| Lamp | 10 | home | SE |\n| Desk',
    ],
    ['csv', 'Title,Price,Kind,Maker country\nLamp,10,home,SE\nDesk,20'],
    ['html', '<td>SE</td></tr>\n  <tr><td>Desk</td>'],
  ])('a list makes a ready table in .%s', async (ending, expected) => {
    const session = await openSession(
      textFile(`a.${ending}`, await insert('‸', 'items', true, ending)),
      { data: order },
    );
    expect(new TextDecoder().decode((await session.render(0, ending)).bytes)).toContain(expected);
  });

  it('a list makes a valid Word table, which undo removes', async () => {
    const session = await openSession(await wordFile(['Top', table(['kept'])]), { data: order });
    const before = session.edit([]).view.text;
    session.edit([{ kind: 'table', offset: 0, ...session.assisting.insertion(['tags'], 0, true) }]);
    const { bytes } = await session.render(0, 'docx');
    expect((await readWord(bytes)).blocks.slice(0, 4)).toEqual([
      'Top',
      [
        ['No.', 'Tags'],
        ['1', 'red'],
        ['2', 'new'],
      ],
      '',
      [['kept']],
    ]);
    expect(await validate(bytes)).toEqual([]);
    expect(session.edit([{ kind: 'undo' }]).view.text).toBe(before);
  });
});

describe('the panels', () => {
  it('the field tree ends where a schema recurs', async () => {
    const schema = { properties: { name: { type: 'string' }, parts: { items: { $ref: '#' } } } };
    const [, parts] = (await openSession(textFile('a.txt', ''), { schema })).assisting.fields();
    expect(parts).toMatchObject({
      kind: 'list',
      children: [{ path: ['parts', 'name'] }, { children: [] }],
    });
  });

  it('every snippet that is offered parses', async () => {
    const session = await openSession(textFile('a.csv', ''));
    const snippets = session.assisting
      .reference()
      .filter(({ group }) => group !== 'unavailable')
      .map(({ snippet }) => snippet);
    expect(snippets).toContain('{:field}…{/field}');
    session.edit([{ kind: 'edit', edits: [{ start: 0, end: 0, text: snippets.join('\n') }] }]);
    const errors = (await session.check(0)).filter(({ severity }) => severity === 'error');
    // The snippet of {?include} names a file that the project lacks.
    expect(errors.map(({ code }) => code)).toEqual(['missing-file']);
  });
});

it('"fix all" applies the safe fixes and leaves the guesses', async () => {
  const { session, text } = await atCaret('{Total} {{number}} {title} } {items.0.title}', {
    data: order,
  });
  expect(applyEdits(text, fixAll(await session.check(0), 'template'))).toBe(
    '{total} {number} {title} } {items.0.title}',
  );
});

it("a sub-template's fields count as used, get sample data and are not renamed", async () => {
  const session = await openSession(textFile('a.txt', '{#rows}{?include row}{/}{rows[0].a}'), {
    data: { rows: [{ a: 1, b: 2, c: 3 }] },
  });
  session.configure({ delimiters: '{ }', locale: 'en-US' }, [textFile('row.txt', '{a}{b}')]);
  expect(await session.check(0)).toMatchObject([{ message: 'The template never uses "c".' }]);
  expect(session.assisting.rename({ source: 'template', offset: 33 }, 'z').refusal).toMatch(
    /sub-template/,
  );
  expect(
    Object.keys(JSON.parse(session.generating.generate('data-from-template')).rows[0]),
  ).toEqual(['a', 'b']);
});
