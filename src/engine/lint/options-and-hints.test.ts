import { describe, expect, it } from 'vitest';
import { brief, findings, fixed, lint, order } from '../../../test/lint.ts';
import { textFile } from '../../../test/text.ts';
import { link, p, table, wordFile } from '../../../test/word.ts';

async function inData(template, data) {
  const diagnostics = await lint(template, { data });
  return diagnostics.filter(({ location }) => location.source === 'data');
}

describe('tag options', () => {
  it.each([
    ['logo_widht', 'logo_width'],
    ['logo_Width', 'logo_width'],
    ['lgoo_width', 'logo_width'],
  ])('%s is marked in the data, and mended to %s', async (key, meant) => {
    const data = `{"rows": [{"logo": "x", "${key}": 5},\n{"logo": "y", "${key}": 6}]}`;
    const found = await inData('{#rows}{%logo}{/}', data);
    expect(brief(found)).toEqual([`unknown-option at "${key}"`]);
    expect(fixed(data, found[0])).toBe(data.replaceAll(key, meant));
  });

  it('a key that a tag reads, or that belongs to another field, is no option', async () => {
    const data = { logo: 'x', logo_widht: 1, logo2: 'y', logo2_width: 1 };
    expect(brief(await inData('{%logo} {logo_widht} {%logo2}', data))).toEqual([]);
  });

  it('each bad value is marked', async () => {
    const rows = [
      { logo: 'x', logo_width: '4cm', logo_wrap_text: 'sqare' },
      { logo: 'x', logo_width: 'wide', logo_wrap_text: null },
    ];
    const found = await inData('{#rows}{%logo}{/}', { rows });
    expect(brief(found)).toEqual(['bad-option-value at "sqare"', 'bad-option-value at "wide"']);
    expect(found[0].fixes[0].title).toBe('Change to "square"');
  });

  it('are checked for a tag that renders today', async () => {
    const found = await inData(textFile('a.csv', '{:days}{.}{/days}'), {
      days: [1],
      days_distribute: 'yes',
    });
    expect(brief(found)).toEqual(['bad-option-value at "yes"']);
  });
});

describe('unused data', () => {
  it('is one hint for each kind of object, with the other fields related', async () => {
    const data = {
      a: 1,
      b: 2,
      c: { d: 1 },
      rows: [
        { x: 1, y: 2 },
        { x: 1, y: 2 },
      ],
    };
    const found = await lint('{a}{#rows}{x}{/}', { data });
    expect(found).toMatchObject([
      {
        severity: 'hint',
        message: 'The template never uses "b" and "c".',
        related: [{ location: { excerpt: '"c"' } }],
      },
      { message: 'The template never uses "y".', location: { source: 'data', line: 10 } },
    ]);
  });

  it.each([
    '{totl} {rows|sum:"x"}',
    '{total +} {rows|sum:"x"}',
    '{total} {#rosw}{x}{/}',
    '{total} {$rows}',
    '{total} {#rows}{this[total]}{/}',
  ])('is not reported for %s, which may well use it', async (template) => {
    expect(await inData(template, { total: 'x', rows: [{ x: 1 }] })).toEqual([]);
  });
});

describe('a paragraph that stays empty', () => {
  const body = [
    '{#items}',
    '{title}',
    '{/items}',
    'Text {#paid}',
    'more{/paid}',
    '{#paid?}',
    'x',
    '{/}',
  ];

  it('is one hint for a section, with both ends', async () => {
    expect(await findings(await wordFile(body))).toMatchObject([
      {
        code: 'empty-paragraph',
        location: { excerpt: '{#items}' },
        related: [{ location: { excerpt: '{/items}' } }],
      },
    ]);
  });

  it('is not reported where the line is dropped, or is all of a cell', async () => {
    expect(await findings(await wordFile(body), {}, { dropTagLines: true })).toEqual([]);
    expect(await findings(await wordFile(table(['{#items}', '{title}', '{/items}'])))).toEqual([]);
    expect(await findings(body.join('\n'))).toEqual([]);
  });
});

describe('what an AOP server lacks', () => {
  it.each([
    ['{#items}{items_position}{/}', '{#items}{items_index + 1}{/}'],
    ['{#items}{items_position * 2}{/}', '{#items}{(items_index + 1) * 2}{/}'],
    ['{#items}{items_count}{/}', undefined],
    ['{#items}{../total}{/}', undefined],
    ['{items.0.title}', '{items[0].title}'],
    ['{paid ? “yes” : ‘no’}', '{paid ? "yes" : "no"}'],
    ['{#items|filter:price:>=:5}x{/}', '{#items|filter:"price":">=":5}x{/}'],
    ['{#items|sort:"price"}x{/items}', '{#items|sort:"price"}x{/}'],
    ['{имя}', undefined],
  ])('%s is a hint', async (template, portable) => {
    const found = await findings(template, { data: { ...order, имя: 'a' } });
    expect(found).toMatchObject([{ code: 'not-on-aop', severity: 'hint' }]);
    expect(fixed(template, found[0])).toBe(portable);
  });
});

describe("another dialect's spelling", () => {
  it.each([
    ['{{#each items}}{title}{{/each}}', '{#items}{title}{/}'],
    ['{#each items as item}{item.title}{/each}', '{#items}{title}{/}'],
    ['{{#if paid}}a{{else}}b{{/if}}', '{#paid}a{/}{^paid}b{/}'],
    ['{{#unless paid}}a{{/unless}}', '{^paid}a{/}'],
    ['{{{number}}}', '{@number}'],
    [
      '{% if paid and not note %}a{% else %}b{% endif %}',
      '{#paid && !note}a{/}{^paid && !note}b{/}',
    ],
    ['{% for tag in tags %}{tag}{% endfor %}', '{#tags}{this}{/}'],
    ['{% include "a" %}', undefined],
    ['{d.items[i].title}', undefined],
  ])('%s is one mistake', async (template, ours) => {
    const found = await findings(template, { data: order });
    expect(found).toMatchObject([{ code: 'other-dialect' }]);
    expect(fixed(template, found[0])).toBe(ours);
  });

  it("is mended in the template's own delimiters", async () => {
    const template = '{% if paid %}{{total}}{% endif %}';
    const found = await findings(template, { data: order }, { delimiters: '{{ }}' });
    expect(fixed(template, found[0])).toBe('{{#paid}}{{total}}{{/}}');
  });

  it('is not seen in fields that are named like keywords, nor in code', async () => {
    expect(await findings('{#each}{d.x}{/each}', { data: { each: true, d: { x: 1 } } })).toEqual(
      [],
    );
    expect(await findings(textFile('a.md', '`{% if a %}`\n\n```\n{{#each b}}\n```\n'))).toEqual([]);
  });
});

describe('a tag in the wrong place', () => {
  it('a cell tag outside a table, and a picture in an address', async () => {
    const file = await wordFile(['{total$}', p(link('rIdL', 'see'))], {
      links: { rIdL: 'https://example.com/{%logo}' },
    });
    expect(brief(await findings(file))).toEqual([
      'misplaced-tag at {total$}',
      'misplaced-tag at {%logo}',
    ]);
  });
});
