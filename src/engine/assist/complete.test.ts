import { describe, expect, it } from 'vitest';
import { atCaret, openSession } from '../../../test/assist.ts';
import { order } from '../../../test/lint.ts';
import { textFile } from '../../../test/text.ts';

function accept(text, { span, items }, label) {
  const { text: typed, after = '' } = items.find((item) => item.label === label);
  return `${text.slice(0, span.start)}${typed}‸${after}${text.slice(span.end)}`;
}

async function complete(marked, input = {}) {
  const { session, caret, text } = await atCaret(marked, { data: order, ...input });
  const found = session.assisting.complete(caret);
  return {
    items: found?.items ?? [],
    labels: found?.items.map(({ label }) => label) ?? [],
    accept: (label) => accept(text, found, label),
  };
}

describe('completion in a template', () => {
  it.each([
    ['Dear {‸ and', 'total', 'Dear {total}‸ and'],
    ['{to‸tl}', 'total', '{total‸}'],
    ['{cu‸', 'customer', '{customer.‸'],
    ['{cu‸', 'customer.name', '{customer.name}‸'],
    ['{customer.‸', 'city', '{customer.city}‸'],
    ['{#customer}{‸}{/}', 'Zip code', '{#customer}{this["Zip code"]‸}{/}'],
    ['{it‸', 'items', '{#items}‸{/items}'],
    ['{#it‸', 'items', '{#items}‸'],
    ['{‸', '^ inverted section', '{^‸'],
    ['{#items}{#maker}x{/‸', 'maker', '{#items}{#maker}x{/maker}‸'],
    ['{#items}{#maker}{/}{/‸}', 'items', '{#items}{#maker}{/}{/items‸}'],
    ['{#tags}{‸}{/}', 'this', '{#tags}{.‸}{/}'],
    ['{#items}{price * ‸}{/}', 'items_index', '{#items}{price * items_index‸}{/}'],
    ['{#items}{../‸}{/}', 'total', '{#items}{../total‸}{/}'],
    ['{items[0].maker.‸}', 'country', '{items[0].maker.country‸}'],
    ['{tags.‸}', 'join', '{tags.join(‸)}'],
    ['{total|‸}', 'format', '{total|format:‸}'],
    ['{items | su‸}', 'sum', '{items | sum:‸}'],
    ['{items|sum:‸}', 'price', '{items|sum:"price"‸}'],
    ['{(items|sum:"p‸") * 2}', 'price', '{(items|sum:"price"‸) * 2}'],
    ['{#items|sort:"price":"‸}{/}', 'desc', '{#items|sort:"price":"desc"‸}{/}'],
    ['{#items|filter:"kind":"==":‸}{/}', 'home', '{#items|filter:"kind":"==":"home"‸}{/}'],
    ['{#items|break:"kind"}{break[0].‸}{/}', 'kind', '{#items|break:"kind"}{break[0].kind‸}{/}'],
    ['{placed|formatDate:"‸', 'D MMMM YYYY', '{placed|formatDate:"D MMMM YYYY"‸'],
  ])('%s with %s gives %s', async (marked, label, expected) => {
    expect((await complete(marked)).accept(label)).toBe(expected);
  });

  it("offers the item's fields first, with type and sample", async () => {
    const { items, labels } = await complete('{#items}{‸ {/items}');
    expect(labels.slice(0, 6)).toEqual([
      'title',
      'price',
      'kind',
      'maker',
      'maker.country',
      'number',
    ]);
    expect(items[0].detail).toBe('text · "Lamp"');
  });

  it('offers the filters that suit the value', async () => {
    expect((await complete('{placed|‸}')).labels).toEqual(['formatDate']);
    expect((await complete('{total|‸}')).labels).toEqual(['format', 'loop']);
  });

  it("shows what a mask makes of the field's value", async () => {
    expect((await complete('{total|format:‸}')).items[0]).toMatchObject({
      label: 'FML999G999G999G999G990D00',
      detail: '$30.00',
    });
  });

  it('offers the values of an enum, and the help of the schema', async () => {
    const schema = {
      properties: { state: { enum: ['open', 'closed'], description: 'Of the order' } },
    };
    expect((await complete('{#state == "‸"}{/}', { schema })).labels).toEqual(['open', 'closed']);
    expect((await complete('{‸}', { schema })).items[0].help).toBe('Of the order');
  });

  it('works with other delimiters', async () => {
    expect((await complete('<<to‸', { delimiters: '<< >>' })).accept('total')).toBe('<<total>>‸');
  });

  it.each(['plain ‸text', '{total}‸', '{total\nnext ‸', '{"a ‸"}', '{total ‸}', '{total * 1‸}'])(
    'offers nothing at %s',
    async (marked) => {
      expect((await complete(marked)).labels).toEqual([]);
    },
  );

  it('offers nothing in a style sheet', async () => {
    expect((await complete('<style>p {‸ color: red }</style>', { ending: 'html' })).labels).toEqual(
      [],
    );
  });
});

describe('completion in the data', () => {
  const row = {
    properties: { state: { enum: ['open', 'closed'] }, title: { type: 'string' } },
    required: ['title'],
  };
  const schema = { properties: { paid: { type: 'boolean' }, rows: { type: 'array', items: row } } };

  async function completeData(marked, template = '', input = { schema }) {
    const data = marked.replace('‸', '');
    const session = await openSession(textFile('a.txt', template), { data, ...input });
    const found = session.assisting.complete({ source: 'data', offset: marked.indexOf('‸') });
    return {
      labels: found.items.map(({ label }) => label),
      accept: (label) => accept(data, found, label),
    };
  }

  it.each([
    ['{"paid": true, ‸}', ['rows']],
    ['{"rows": [{"‸"}]}', ['title', 'state']],
    ['[{"filename": "a", "data": [{"rows": [{"state": ‸}]}]}]', ['"open"', '"closed"']],
    ['[{"paid": ‸', ['true', 'false']],
  ])('%s offers %j', async (marked, labels) => {
    expect((await completeData(marked)).labels).toEqual(labels);
  });

  it('writes a key with the start of its value', async () => {
    expect((await completeData('{"r‸" "paid": true}')).accept('rows')).toBe(
      '{"rows": [‸], "paid": true}',
    );
  });

  it('without a schema, offers what the template asks for', async () => {
    const { labels } = await completeData('{‸}', '{name} {%logo}', {});
    expect(labels.slice(0, 3)).toEqual(['name', 'logo', 'logo_width']);
  });
});
