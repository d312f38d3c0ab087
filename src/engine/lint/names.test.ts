import { describe, expect, it } from 'vitest';
import { brief, findings, fixed, lint, order } from '../../../test/lint.ts';
import {
  footnote,
  footnoteReference,
  link,
  p,
  table,
  textBox,
  wordFile,
} from '../../../test/word.ts';

const data = order;

it.each(["owner's name", 'l’adresse'])('offers brackets for the key %s', async (key) => {
  const [diagnostic] = await findings(`{${key}}`, { data: { [key]: 1 } });
  expect(fixed(`{${key}}`, diagnostic)).toBe(`{this["${key}"]}`);
});

describe('a name that is not there', () => {
  it.each([
    ['{totl}', 'unknown-field at totl', '{total}'],
    ['{customer.nmae}', 'unknown-field at nmae', '{customer.name}'],
    ['{customer["citty"]}', 'unknown-field at citty', '{customer["city"]}'],
    ['{customer.zip_code}', 'unknown-field at zip_code', '{customer["Zip code"]}'],
    ['{city}', 'unknown-field at city', '{customer.city}'],
    ['{totl > 1 ? totl : 0}', 'unknown-field at totl', '{total > 1 ? total : 0}'],
    ['{#itmes}{title} {nope}{/itmes}', 'unknown-field at itmes', '{#items}{title} {nope}{/items}'],
    ['{#items}{items_indx}{/}', 'unknown-field at items_indx', '{#items}{items_index}{/}'],
    ['{#paid}{totl}{/}', 'unknown-field at totl', '{#paid}{total}{/}'],
    ['{^paid}{totl}{/}', 'unknown-field at totl', '{^paid}{total}{/}'],
    ['{items[0].pric}', 'unknown-field at pric', '{items[0].price}'],
    ['{#{net: total\\}}{nett}{/}', 'unknown-field at nett', '{#{net: total\\}}{net}{/}'],
    [
      '{#items|break:"kind"}{break[0].knid}{/}',
      'unknown-field at knid',
      '{#items|break:"kind"}{break[0].kind}{/}',
    ],
    [
      '{#items|sort:"price"}{#sortd}x{/sortd}{/}',
      'unknown-field at sortd',
      '{#items|sort:"price"}{#sorted}x{/sorted}{/}',
    ],
    ['{Total}', 'wrong-case at Total', '{total}'],
    ['{#ITEMS?}x{/ITEMS?}', 'wrong-case at ITEMS', '{#items?}x{/items?}'],
    ['{items|sum:"Price"}', 'wrong-case at Price', '{items|sum:"price"}'],
    ['{items|sum:"prise"}', 'unknown-key at prise', '{items|sum:"price"}'],
    [
      '{#items|sort:"maker.contry"}x{/items|sort:"maker.contry"}',
      'unknown-key at contry',
      '{#items|sort:"maker.country"}x{/items|sort:"maker.country"}',
    ],
    ['{title}: {price}', 'field-in-list at title', '{#items}{title}: {price}{/items}'],
    ['{country}', 'field-in-list at country', '{#items}{maker.country}{/items}'],
    [
      '{#items|sort:"price"}{title}{/}',
      'field-in-list at title',
      '{#items|sort:"price"}{#sorted}{title}{/sorted}{/}',
    ],
    [
      '{#items|group:2}{title}{/}',
      'field-in-list at title',
      '{#items|group:2}{#group}{title}{/group}{/}',
    ],
    ['{d.customer.name}', 'other-dialect at {d.customer.name}', '{customer.name}'],
    ['{#itms}{title}{/items}', 'mismatched-section at itms', '{#items}{title}{/items}'],
    ['{#items}{title}{/itms}', 'mismatched-section at {/itms}', '{#items}{title}{/items}'],
    [
      '{#items}{title} {price} of {total}',
      'unclosed-section at {#items}',
      '{#items}{title} {price}{/items} of {total}',
    ],
    [
      '{total} {title} {price}{/items}',
      'unopened-section at {/items}',
      '{total} {#items}{title} {price}{/items}',
    ],
    ['{items.title}', 'unknown-field at title', undefined],
    ['{customer.nme}', 'unknown-field at nme', '{customer.name}'],
    ['{items.lenght}', 'unknown-field at lenght', '{items.length}'],
    ['{#items}{item.title}{/}', 'unknown-field at item.title', '{#items}{title}{/}'],
    ['{#items}{items.title}{/}', 'unknown-field at items.title', '{#items}{title}{/}'],
    ['{#customer}{zip-code}{/}', 'unknown-field at zip-code', '{#customer}{this["Zip code"]}{/}'],
    ['{#customer}{Zip code}{/}', 'bad-expression at Zip code', '{#customer}{this["Zip code"]}{/}'],
    ['{#number == open}x{/}', 'unknown-field at open', '{#number == "open"}x{/}'],
    ['{#paid and total}x{/}', 'bad-expression at and', '{#paid && total}x{/}'],
    ['{total <> 1}', 'bad-expression at <>', '{total != 1}'],
    ['{items}{title}{/items}', 'unopened-section at {items}', '{#items}{title}{/items}'],
    ['{#items}{title}{#items}', 'unclosed-section at {#items}', '{#items}{title}{/items}'],
    ['{#items}{title}{\\items}', 'unclosed-section at {\\items}', '{#items}{title}{/items}'],
    ['{#items}{title}/items}', 'unclosed-section at /items}', '{#items}{title}{/items}'],
    ['{^items}{title}{/items}', 'field-in-list at title', undefined],
    ['{../total}', 'unknown-field at total', undefined],
    ['{colour}', 'unknown-field at colour', undefined],
  ])('%s is one %s', async (template, expected, mended) => {
    const found = await findings(template, { data });
    expect(brief(found)).toEqual([expected]);
    expect(fixed(template, found[0])).toBe(mended);
  });

  it.each([
    ['max_price', 'min_price'],
    ['is_unpaid', 'is_paid'],
    ['rate', 'date'],
  ])('%s is not changed to %s unseen', async (typed, key) => {
    expect(await findings(`{${typed}}`, { data: { [key]: 1 } })).toMatchObject([
      { fixes: [{ needsReview: true }] },
    ]);
  });

  it("is found where an outer field hides the item's other capitals", async () => {
    const shop = { name: 'Shop', items: [{ Name: 'A' }] };
    expect(brief(await findings('{#items}{name}{/}', { data: shop }))).toEqual([
      'wrong-case at name',
    ]);
  });

  it('is not taken for a numbered sibling', async () => {
    expect(await findings('{line_2}', { data: { line_1: 'a' } })).toMatchObject([{ fixes: [] }]);
  });

  it('is a warning with data, and an error only with a schema', async () => {
    const schema = { properties: { total: { type: 'number' } } };
    expect(await findings('{totl}', { data })).toMatchObject([{ severity: 'warning' }]);
    expect(await findings('{totl}', { schema })).toMatchObject([{ severity: 'error' }]);
    expect(await findings('{paid}', { data, schema })).toMatchObject([
      { severity: 'error', message: expect.stringContaining("the schema doesn't declare it") },
    ]);
    expect(await findings('{totl}')).toEqual([]);
  });
});

describe('no false alarm', () => {
  it.each([
    '{#items}{title} {total} {customer.name} {items_index} {current_child_index} {items.length}{/items}',
    '{#returns}{anything.at.all} {total|format:"990"}{/returns} {returns|sum:"x"}',
    '{#note}{anything}{/note} {note.text} {note|formatDate:"YYYY"}',
    '{#tags}{.} {this.length}{/tags} {tags.join(", ")} {tags[0].toUpperCase()}',
    '{#customer}{name} {this["Zip code"]}{/customer}',
    '{#items|filter:"price":">":5|sort:"title"}{#sorted}{title}{/sorted}{#filtered}{price}{/filtered}{/}',
    '{#items|break:"kind"}{break[0].kind} {break|sum:"price"} {#break}{title}{/break}{/}',
    '{#items|distinct:"kind"}{kind}{/} {#3|loop}{. * 2}{/}',
    '{#paid ? items : returns}{title}{/} {#items.slice(1)}{title}{/}',
    '{(items|max:"price") * 2} {placed.slice(0, 4) * 1} {total.toFixed(2)|format:"990"}',
  ])('%s', async (template) => {
    expect(await findings(template, { data })).toEqual([]);
  });
});

describe('a field that only some have', () => {
  const records = [
    { name: 'a', middle: 'x' },
    { name: 'b' },
    { name: 'c', middle: null },
    { name: 'd' },
  ];

  it('says which records lack it', async () => {
    const found = await findings('{middle}', { data: records });
    expect(found).toMatchObject([{ code: 'missing-field' }]);
    expect(found[0].message).toContain('missing from record 2 and record 4,');
  });

  it('names the first items, and counts the rest', async () => {
    const rows = [{ a: 1 }, {}, {}, {}, {}, {}];
    const [{ message }] = await findings('{#rows}{a}{/}', { data: [{ rows: [] }, { rows }] });
    expect(message).toContain(
      'rows[1] of record 2, rows[2] of record 2, rows[3] of record 2 and 2 more',
    );
  });

  it.each([
    '{#middle}{middle}{/}',
    '{middle || "-"}',
    '{#name == "a"}{middle}{/}',
    '{name == "a" ? middle : ""}',
  ])('is fine in %s, which never prints it where it is missing', async (template) => {
    expect(await findings(template, { data: records })).toEqual([]);
  });

  it('warns of an item that takes the outer value', async () => {
    const template = '{#users}{age}{/}';
    const found = await findings(template, { data: { age: 33, users: [{ age: 5 }, {}] } });
    expect(brief(found)).toEqual(['outer-value at age']);
    expect(found[0].message).toContain('users[1]');
    expect(fixed(template, found[0])).toBe('{#users}{this.age}{/}');
  });
});

describe('scopes in a Word template', () => {
  it('a row loop covers the tags before its opening tag', async () => {
    const file = await wordFile(table(['{price}', '{#items}{title}', '{/items}']));
    expect(await findings(file, { data })).toEqual([]);
  });

  it('a text box, a footnote and a link take the scope of their place', async () => {
    const file = await wordFile(
      p(
        '{#items}',
        textBox('{title} {prise}'),
        footnoteReference(1),
        link('rIdL', 'see'),
        '{/items}',
      ),
      {
        parts: { footnotes: footnote(1, '{kind} {knid}'), header1: p('{title}') },
        links: { rIdL: 'https://example.com/{title}/{tilte}' },
      },
    );
    const found = await findings(file, { data });
    expect(brief(found)).toEqual([
      'field-in-list at title',
      'unknown-field at prise',
      'unknown-field at knid',
      'unknown-field at tilte',
    ]);
    expect(found[0].location).toMatchObject({ part: 'word/header1.xml', paragraph: 1 });
  });

  it('names are followed through a column loop', async () => {
    const file = await wordFile(table(['{:items}{title}{/items}']));
    expect(await lint(file, { data: { items: [{ title: 'a' }] } })).toEqual([]);
  });
});
