import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { atCaret } from '../../../test/assist.ts';
import { brief, lint } from '../../../test/lint.ts';
import { validate } from '../../../test/read-word.ts';
import { renderWord } from '../../../test/render-word.ts';
import { tableShapes } from '../../../test/table-shape.ts';
import { renderText, textFile } from '../../../test/text.ts';
import { p, table } from '../../../test/word.ts';
import { readData } from '../data/records.ts';
import { readTemplate } from '../formats/index.ts';
import { usualSettings } from '../project/project.ts';
import { readRequestData } from '../project/request/request-data.ts';
import { writeRequest } from '../project/request/write-request.ts';
import { applyEdits } from '../syntax/edits.ts';
import { CompiledTemplate } from '../template.ts';

const rows = [
  { region: 'South', item: 'Lamp', month: 'Jan', units: 3, price: 0.1, day: '2027-01-31T23:30' },
  { region: 'North', item: 'Desk', month: 'Jan', units: 10, price: 1200.2, day: '2027-01-05' },
  { region: 'North', item: 'Lamp', month: 'Feb', units: 2, price: 0.1, day: '2027-02-01' },
  { region: null, item: 'Rug', month: 'Feb', units: null, price: 7, day: '2027-02-14' },
];

/** The rows of a Markdown table as "a|b", without its rule and without bold. */
function linesOf(markdown) {
  return markdown
    .split('\n')
    .filter((line) => line.startsWith('|') && !/^[|: -]+--[|: -]+$/.test(line))
    .map((line) => line.slice(2, -2).replaceAll('**', '').split(' | ').join('|'));
}

async function report(value, options?) {
  const { text, diagnostics } = await renderText('md', '{&x&}', { x: value }, options);
  expect(diagnostics).toEqual([]);
  return linesOf(text);
}

describe('a list of rows alone', () => {
  it('gets headings from its keys, and numbers to the right', async () => {
    const x = [
      { UNIT_PRICE: 1200.5, year: 2027, zip: '02110', isPaid: true },
      { UNIT_PRICE: 3.25, year: '1999', zip: '90210', isPaid: false, by: { name: 'Ada' } },
      { tags: ['a', 'b'], parts: [{ id: 1 }] },
    ];
    expect((await renderText('md', '{&x}', { x })).text.split('\n')).toEqual([
      '| Unit price | Year | ZIP | Is paid | By name | Tags |',
      '| --: | --: | :-- | :-- | :-- | :-- |',
      '| 1,200.50 | 2027 | 02110 | Yes |  |  |',
      '| 3.25 | 1999 | 90210 | No | Ada |  |',
      '|  |  |  |  |  | a, b |',
    ]);
  });

  it('follows the locale, and shifts only dates that have an offset', async () => {
    const x = [{ plain: '2027-03-01', zoned: '2027-03-01T02:00Z', amount: 1234.5 }];
    expect(await report(x, { locale: 'de-DE', timeZone: 'America/New_York' })).toEqual([
      'Plain|Zoned|Amount',
      '01.03.2027|28.02.2027, 21:00|1.234,5',
    ]);
  });

  it('says "No data" for an empty list, and nothing for null', async () => {
    const { blocks, codes } = await renderWord([p('{&a&}'), p('-{&b&}-'), p('{&c&}')], {
      a: [],
      b: null,
      c: { rows: [], columns: ['name'], aggregates: ['sum'], labels: { noData: 'Leer' } },
    });
    expect([blocks.flat(3).filter(Boolean), codes]).toEqual([
      ['No data', '--', 'Name', 'Leer'],
      [],
    ]);
  });
});

describe('settings', () => {
  it('choose, order, label and format columns', async () => {
    const columns = [
      { column: 'DAY', label: 'When', format: 'DD-MON-YYYY' },
      { column: 'price', format: 'FML999G990D00' },
      { column: 'units', hidden: true },
    ];
    expect(await report({ rows: rows.slice(0, 2), columns, currency: '€' })).toEqual([
      'When|Price',
      '31-JAN-2027|€0.10',
      '05-JAN-2027|€1,200.20',
    ]);
  });

  it.each([
    ['units', '>', '2', 'Lamp Desk'],
    ['units', '!=', 3, 'Desk Lamp'],
    ['units', 'between', [2, 3], 'Lamp Lamp'],
    ['units', 'not between', [2, 3], 'Desk'],
    ['units', 'IS NULL', undefined, 'Rug'],
    ['region', 'not in', ['North'], 'Lamp'],
    ['item', undefined, ['Rug', 'Desk'], 'Desk Rug'],
    ['item', 'contains', 'ES', 'Desk'],
    ['item', 'like', '%_a%p', 'Lamp Lamp'],
    ['item', 'not like', 'L%', 'Desk Rug'],
    ['day', '<=', '2027-01-31', 'Lamp Desk'],
    ['day', '<', '2027-01-31T12:00', 'Desk'],
  ])('filter by %s %s %s', async (column, operator, value, items) => {
    const lines = await report({ rows, columns: 'item', filters: { column, operator, value } });
    expect(lines.slice(1).join(' ')).toBe(items);
  });

  it('sort by several columns, by number and with nulls where they are asked for', async () => {
    const sort = [{ column: 'region', order: 'desc', nulls: 'first' }, 'units'];
    expect(await report({ rows, columns: ['item', 'units'], sort })).toEqual([
      'Item|Units',
      ...['Rug|', 'Lamp|3', 'Lamp|2', 'Desk|10'],
    ]);
  });

  it('nest breaks, each with its totals', async () => {
    const value = {
      rows: rows.slice(1),
      columns: ['region', 'item', 'price'],
      breaks: ['region', 'month'],
      sort: [{ column: 'month', order: 'data' }],
      aggregates: ['price'],
    };
    expect(await report(value)).toEqual([
      'Item|Price',
      ...['Region: North|', '*Month: Jan*|', 'Desk|1,200.2', 'Total (Jan)|1,200.2'],
      ...['*Month: Feb*|', 'Lamp|0.1', 'Total (Feb)|0.1', 'Total (North)|1,200.3'],
      ...['Region: (blank)|', '*Month: Feb*|', 'Rug|7.0', 'Total (Feb)|7.0', 'Total (blank)|7.0'],
      'Total|1,207.3',
    ]);
  });

  it('work out every aggregate in decimal, without nulls', async () => {
    const aggregates = ['sum', 'avg', 'median', 'min', 'max', 'count', 'countDistinct'].map(
      (name) => ({ column: 'n', function: name }),
    );
    const x = `{"x": {"aggregates": ${JSON.stringify(aggregates)}, "rows": [{"a": "", "n": 0.1},
      {"n": "0.10"}, {"n": 0.2}, {"n": null}, {"n": 9007199254740993}]}}`;
    expect(linesOf((await renderText('md', '{&x&}', x)).text).slice(6)).toEqual([
      'Total|9,007,199,254,740,993.40',
      'Average|2,251,799,813,685,248.35',
      'Median|0.15',
      'Minimum|0.10',
      'Maximum|9,007,199,254,740,993.00',
      'Count|4',
      'Distinct|3',
    ]);
  });

  it.each([
    [[0.1, 0.2, -0.3, 0.00001], '0.00001'],
    [[99999999999.9999, 99999999999.9999, 0.0003], '200,000,000,000.0001'],
    [[-1e21, 0.5], '-999,999,999,999,999,999,999.5'],
  ])('add %j exactly', async (numbers, total) => {
    const lines = await report({ rows: numbers.map((n) => ({ n })), aggregates: 'n' });
    expect(lines.at(-1)).toBe(`Total: ${total}`);
  });

  it('group rows, sort by an aggregate, and average the rows rather than the groups', async () => {
    const aggregates = [{ function: 'count' }, { column: 'units', function: 'avg' }];
    const sort = { column: 'count', order: 'desc' };
    expect(await report({ rows, groupBy: 'item', aggregates, sort })).toEqual([
      'Item|Count|Units (Average)',
      ...['Lamp|2|2.50', 'Desk|1|10.00', 'Rug|1|', 'Total|4|5.00'],
    ]);
  });

  it('pivot several aggregates under shared headings', async () => {
    const aggregates = ['units', { function: 'count' }];
    const { xml } = await renderWord(p('{&x&}'), {
      x: { rows: rows.slice(0, 3), groupBy: ['item'], pivot: 'region', aggregates },
    });
    expect(tableShapes(xml)[0].rows).toEqual([
      '↓Item|North×2|South×2|Total×2',
      '↑|Units|Count|Units|Count|Units|Count',
      'Desk|10|1|||10|1',
      'Lamp|2|1|3|1|5|2',
      'Total|12|2|3|1|15|3',
    ]);
  });

  it('highlight rows and cells, in Markdown too, and list the conditions', async () => {
    const x = {
      rows,
      columns: ['item', 'units'],
      filters: [{ column: 'units', operator: '>=', value: 3 }],
      highlights: [
        { column: 'region', value: 'North', background: 'navy', name: 'Ours' },
        { column: 'units', operator: '<', value: 5, scope: 'cell' },
      ],
      showFilters: true,
      showHighlights: true,
    };
    const { text } = await renderText('md', '{&x&}', { x });
    const cells = [...text.matchAll(/<td (.*?)<\/td>/g)].map(([, cell]) =>
      [...cell.matchAll(/color: #(\w+)/g)].map(([, hex]) => hex).join(),
    );
    expect(cells).toEqual(['', 'FFF1C2,1F2630', '000080,FFFFFF', '000080,FFFFFF']);
    expect(text).toMatch(/^Units ≥ 3\n\n.*Ours.*Units < 5/);
  });

  it('give what the manual says', async () => {
    const page = readFileSync('docs/reports.md', 'utf8');
    const [{ sales }, pivot] = [...page.matchAll(/```json\n(.*?)```/gs)].map(([, json]) =>
      JSON.parse(json),
    );
    const shown = [...page.matchAll(/^\| Product .*?\n\n/gms)].map(([text]) =>
      linesOf(text).map((line) => line.replace(/ *\| */g, '|').trim()),
    );
    const pivoted = { ...sales, breaks: [], sort: [], ...pivot };
    expect([await report(sales), await report(pivoted)]).toEqual(shown);
  });
});

describe('bad input', () => {
  const wide = Array.from({ length: 70 }, (_unused, n) => ({ n }));
  it.each([
    ['text', 'x is the text "text". A report is a list'],
    [{ row: [] }, 'x has no "rows"'],
    [[{ a: 1 }, 2], 'x[1] is the number 2, but a row has to be an object'],
    [{ rows: [{ a: 1 }, { a: 'n/a' }], aggregates: 'a' }, 'x.rows[1].a is the text "n/a"'],
    [{ rows, filters: [{ column: 'unit', value: 1 }] }, 'Did you mean "units"?'],
    [{ rows, filters: [{ column: 'units', value: 'many' }] }, 'its column holds numbers'],
    [{ rows, filters: [{ column: 'units', operator: '~' }] }, 'x.filters[0].operator is'],
    [{ rows: wide, pivot: 'n' }, 'x.pivot has 70 different values'],
  ])('gives a placeholder, case %#', async (x, message) => {
    const { text, diagnostics } = await renderText('html', '{&x&}', { x });
    expect(text).toContain('This report couldn');
    expect(diagnostics).toMatchObject([
      { code: 'bad-content', message: expect.stringContaining(message) },
    ]);
  });

  it.each([
    [{ sort: ['prize'] }, 'x.sort[0] is "prize", but no row has such a key'],
    [{ highlights: [{ column: 'units', operator: 'between', value: 1 }] }, 'the two ends'],
    [{ aggregates: [{ column: 'units', function: 'summ' }] }, 'x.aggregates[0].function'],
    [{ aggregates: ['price'], columns: ['item'] }, 'x.aggregates[0] is about a column that'],
    [{ columns: ['item', { column: 'price', format: '9x9' }] }, 'is not a number mask'],
    [{ columns: [{ column: 'item', format: '990' }] }, 'x.rows[0].item is the text "Lamp"'],
    [{ agregates: [] }, 'Did you mean "aggregates"?'],
  ])('warns of %j and does without it', async (settings, message) => {
    const { text, diagnostics } = await renderText('md', '{&x&}', { x: { rows, ...settings } });
    expect(linesOf(text)).toHaveLength(5);
    expect(diagnostics.map((found) => found.message)).toEqual([expect.stringContaining(message)]);
  });
});

describe('data from AOP', () => {
  const aopireportdata = [
    { NAME: 'Ada', TEAM: 'B', PAY: 10, KEY: 1, CC: 2 },
    { NAME: 'Bo', TEAM: 'A', PAY: '2000', KEY: 2, CC: 4 },
  ];
  const aopireportoptions = {
    settings: [
      { COLUMN_ALIAS: 'PAY', REPORT_LABEL: '<b>Salary</b>', FORMAT_MASK: '9G990D00' },
      { COLUMN_ALIAS: 'NAME', REPORT_LABEL: 'Who', COLUMN_ALIGNMENT: 'CENTER' },
      { column_alias: 'TEAM', report_label: 'Crew' },
      { COLUMN_ALIAS: 'KEY' },
    ],
    columns: [{ REPORT_COLUMNS: 'NAME:PAY:CC:' }],
    highlights: [
      {
        CONDITION_COLUMN_NAME: 'PAY',
        CONDITION_OPERATOR: 'between',
        CONDITION_EXPRESSION: '1',
        CONDITION_EXPRESSION2: '99',
        HIGHLIGHT_CELL_COLOR: '#99FF99',
      },
    ],
    break: [{ BREAK_ENABLED_ON: 'TEAM:0:0', SUM_COLUMNS_ON_BREAK: 'PAY' }],
    computations: [{ COMPUTATION_COLUMN_ALIAS: 'CC', COMPUTATION_REPORT_LABEL: 'Twice' }],
  };

  it.each([
    [[{ filename: 'a', data: [{ aopireportdata }], aopireportoptions }]],
    [{ aopireportdata, aopireportoptions }],
  ])('is read in the early shape, case %#', async (data) => {
    const { xml, codes } = await renderWord(p('{&interactive}'), data);
    expect(tableShapes(xml)[0].rows).toEqual([
      'Who|Salary|Twice',
      ...['Crew: A×3', 'Bo|2,000.00|4', 'Total (A)|2,000.00|'],
      ...['Crew: B×3', 'Ada|10.00|2', 'Total (B)|10.00|', 'Total|2,010.00|'],
    ]);
    expect([codes, xml.match(/w:fill="99FF99"/g)?.length]).toEqual([[], 1]);
    expect(await lint(textFile('a.md', '{&interactive}'), { data })).toEqual([]);
  });

  it.each([
    ['{&interactive_1}', 'aopireportdata'],
    ['{&interactive_2}', 'aopireportdata_2'],
    ['{&interactive_staff}', 'aopigridoptions_staff'],
    ['{&staff&}', 'row'],
    ['{&open-orders&}', 'open-orders'],
  ])('%s finds %s, and so does the linter', async (tag, field) => {
    const data = { [field]: [{ a: '!FMT!1.000,5' }] };
    expect((await renderText('md', tag, data)).text).toBe('| A |\n| --: |\n| 1.000,5 |');
    expect(await lint(textFile('a.md', tag), { data })).toEqual([]);
  });

  it('names the places of what is wrong in the early shape', async () => {
    const highlight = { ...aopireportoptions.highlights[0], CONDITION_OPERATOR: 'is in the last' };
    const diagnostics = await lint(textFile('a.md', '{&interactive}'), {
      data: {
        aopireportdata: [{ ...aopireportdata[0], PAY: 'none' }],
        aopireportoptions: { ...aopireportoptions, settings: [], highlights: [highlight] },
      },
    });
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining('in aopireportoptions, one of the highlights is the text "is in the'),
      expect.stringContaining('aopireportdata[0].PAY is the text "none"'),
    ]);
  });

  it('keeps its settings through a request and back', () => {
    const files = [{ data: [{ aopireportdata }], aopireportoptions }];
    const { data } = readRequestData(JSON.stringify({ files }));
    const project = { template: textFile('a.md', ''), data, schema: '', files: [] };
    const { bytes } = writeRequest({ ...project, settings: usualSettings });
    expect(JSON.parse(new TextDecoder().decode(bytes)).files).toEqual([
      { data: { aopireportdata }, aopireportoptions },
    ]);
  });

  it.each([
    ['{&open-or‸ders&}', 'open-orders', '{&sales&}'],
    ['{&inter‸active} {$interactive}', 'aopireportdata', '{&sales} {$sales}'],
  ])('%s is renamed with its field', async (marked, field, renamed) => {
    const data = `{"${field}": []}`;
    const { session, caret, text } = await atCaret(marked, { data, ending: 'md' });
    const { edits } = session.assisting.rename(caret, 'sales');
    expect(applyEdits(text, edits.template)).toBe(renamed);
    expect(applyEdits(data, edits.data)).toBe('{"sales": []}');
  });

  it('has a subject that can be misspelt', async () => {
    const diagnostics = await lint(textFile('a.md', '{&slaes&}'), { data: { sales: rows } });
    expect(brief(diagnostics)).toEqual(['unknown-field at slaes']);
  });
});

describe('the chart of a report', () => {
  it.each([
    [rows, 'Price North South (blank) 1200.3 0.1 7'],
    [
      { rows, aggregates: 'units', sort: { column: 'units' }, chart: { x: 'item', type: 'pie' } },
      'Units Lamp Desk Rug 5 10',
    ],
    [
      { rows, groupBy: 'item', pivot: 'month', filters: { column: 'item', value: 'Lamp' } },
      'Feb Lamp 1 Jan Lamp 1',
    ],
  ])('has its aggregates as series, case %#', async (aopireportdata, values) => {
    const { parts, codes } = await renderWord(p('{$interactive}'), { aopireportdata });
    const [, xml] = Object.entries(parts).find(([path]) => /charts\/chart\w*\.xml$/.test(path));
    const cached = [...xml.matchAll(/<c:v>(.*?)<\/c:v>/g)].map(([, value]) => value);
    expect([cached.join(' '), codes]).toEqual([values, []]);
  });
});

describe('in each format', () => {
  const text = '<b>&amp; *a* | [b](c) {x}';
  const x = {
    rows: ['first', text, 'two\nlines', 'שלום', '', 'la\u0001st'].map((a) => ({ a, b: text })),
    columns: [{ column: 'a', label: text, width: '4cm' }],
    breaks: 'b',
  };

  it('text stays text', async () => {
    const html = await renderText('html', '{&x&}', { x });
    expect(html.text.split('&lt;b&gt;&amp;amp; *a* | [b](c) {x}')).toHaveLength(4);
    expect(html.codes).toEqual(['control-character']);
    const markdown = await renderText('md', '{&x&}', { x }, { output: 'html' });
    expect(markdown.text.split('&lt;b&gt;&amp;amp; *a* | [b](c) {x}')).toHaveLength(4);
  });

  it('Word gets valid tables, whose headings repeat', async () => {
    const style = { grid: true, stripe: '#eee', headingBackground: 'navy', fontSize: 8 };
    const y = { rows, groupBy: 'item', pivot: 'month', aggregates: ['units', 'price'], style };
    const z = { rows, repeatHeading: false };
    const word = await renderWord([p('{&x&}'), table(['{&y&}']), p('a{&z&}b')], { x, y, z });
    const [first] = tableShapes(word.xml);
    expect(first).toEqual({
      grid: [2268],
      rows: [text, `B: ${text}`, 'first', text, 'twolines', 'שלום', '', 'last'],
    });
    expect(word.xml.match(/<w:tblHeader\/>/g)).toHaveLength(3);
    expect(word.xml).toMatch(/<w:rtl\/><\/w:rPr><w:t[^>]*>שלום/);
    expect(await validate(word.bytes)).toEqual([]);
  });

  it("Word can leave the look to one of the template's table styles", async () => {
    const styles = '<w:style w:type="table" w:styleId="Own"><w:name w:val="Our table"/></w:style>';
    const data = { x: rows, x_custom_table_style: 'our table' };
    const { xml, codes } = await renderWord(p('{&x&}'), data, { parts: { styles } });
    expect([codes, xml.includes('<w:tblStyle w:val="Own"/>')]).toEqual([[], true]);
    expect(xml).not.toMatch(/<w:(shd|sz|tblBorders|tcBorders)\b/);
  });

  it('a long table in Word keeps the characters that take two code units', async () => {
    const long = ['😀'.repeat(140_000), `a${'😀'.repeat(140_000)}`];
    const { xml } = await renderWord(p('{&x&}'), { x: long.map((a) => ({ a })) });
    expect(long.map((own) => xml.includes(`>${own}<`))).toEqual([true, true]);
  });

  it('a preview shows the first rows of a long report, and says so', async () => {
    const template = new CompiledTemplate(await readTemplate(textFile('a.html', '{&x&}')), {});
    const long = Array.from({ length: 3000 }, (_unused, n) => ({ a: `row ${n}.` }));
    const preview = await template.preview(readData({ x: long }), {}, false);
    expect(preview.isTruncated).toBe(true);
    expect(JSON.stringify(preview)).toMatch(/row 100\.(?!.*row 2999)/);
  });
});

describe('a report in Word', () => {
  it('is kept apart from the next paragraph', async () => {
    const { xml } = await renderWord(p('{&x&}') + p('Next'), { x: rows });
    expect(xml).toMatch(/<\/w:tbl><w:p><w:pPr><w:spacing [^>]*w:line="180"[^>]*><\/w:pPr><\/w:p>/);
  });

  it('has smaller text where its numbers would be broken, unless the size is given', async () => {
    const sizeOf = async (amount, style?) => {
      const row = Object.fromEntries(Array.from('abcdef', (key) => [key, amount]));
      const { xml } = await renderWord(p('{&x&}'), { x: { rows: [row], style } });
      return Number(/<w:sz w:val="(\d+)"/.exec(xml)[1]);
    };
    expect(await sizeOf(123_456_789_012.25)).toBeLessThan(await sizeOf(1.25));
    expect(await sizeOf(123_456_789_012.25, { fontSize: 10 })).toBe(20);
  });
});

it('one row with a column "type" is charted as a report', async () => {
  const { xml, diagnostics } = await renderWord(p('{$x}'), { x: [{ type: 'Retail', units: 3 }] });
  expect(diagnostics).toEqual([]);
  expect(xml).toContain('Column chart of Units, for Retail.');
});

describe('editing a report', () => {
  const early = { aopireportdata: rows };
  it.each([
    [{ ...early, aopireportoptions: {} }],
    [[{ filename: 'a', data: [early], aopireportoptions: {} }]],
  ])("doesn't rename AOP's rows away from their settings", async (data) => {
    const { session, caret } = await atCaret('{&inter‸active}', { data, ending: 'md' });
    expect(session.assisting.rename(caret, 'sales').refusal).toContain('has to keep its name');
  });

  it("completes a report's keys where only a chart tag reads it", async () => {
    const data = '{"x": {"rows": [{"a": 1}], ""}}';
    const { session } = await atCaret('{$x}‸', { data, ending: 'md' });
    const { items } = session.assisting.complete({
      source: 'data',
      offset: data.indexOf('""') + 1,
    });
    const labels = items.map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(['chart', 'groupBy']));
    expect(labels).not.toContain('pies');
  });
});
