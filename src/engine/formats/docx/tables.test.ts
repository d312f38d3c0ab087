import { describe, expect, it } from 'vitest';
import { brief, findings } from '../../../../test/lint.ts';
import { validate } from '../../../../test/read-word.ts';
import { renderWord } from '../../../../test/render-word.ts';
import { tableShapes } from '../../../../test/table-shape.ts';
import { bookmarkEnd, bookmarkStart, control, p, table, wordFile } from '../../../../test/word.ts';

/** Renders one table, which has to lint clean too. */
async function shape(template: string, data: object) {
  const { xml, diagnostics } = await renderWord([template, ''], data);
  expect(diagnostics).toEqual([]);
  const problems = await findings(await wordFile([template, '']), { data });
  expect(brief(problems.filter(({ severity }) => severity !== 'hint'))).toEqual([]);
  return { xml, ...tableShapes(xml)[0] };
}

const spanning = (xml: string, text: string, span: number): string =>
  xml.replace(`<w:tc>${p(text)}`, `<w:tc><w:tcPr><w:gridSpan w:val="${span}"/></w:tcPr>${p(text)}`);

describe('column loops', () => {
  const v = [1, 2, 3, 4];

  it('widens the table, and the cells of other rows span the copies', async () => {
    const { grid, rows, xml } = await shape(table(['a', '{:v}{.}{/v}', 'z'], ['b', 'sum', 'y']), {
      v,
    });
    expect(grid).toEqual([2000, 2000, 2000, 2000, 2000, 2000]);
    expect(rows).toEqual(['a|1|2|3|4|z', 'b|sum×4|y']);
    expect(xml).toContain('<w:tblW w:w="12000" w:type="dxa"/>');
  });

  it('shares the width with _distribute, each row among its own items', async () => {
    const template = table(['{#rows}a', '{:v}{.}{/v}{/rows}']);
    const data = { rows: [{ v }, { v: [5, 6] }], v_distribute: 'true' };
    expect(await shape(template, data)).toMatchObject({
      grid: [2000, 500, 500, 500, 500],
      rows: ['a|1|2|3|4', 'a|5×2|6×2'],
    });
  });

  it('keeps a width that is a share of the page', async () => {
    const properties = '<w:tblPr><w:tblW w:w="5000" w:type="pct"/></w:tblPr>';
    const template = table(['a', '{:v}{.}{/v}']).replace('<w:tblPr/>', properties);
    const { grid, xml } = await shape(template, { v });
    expect(grid).toEqual([800, 800, 800, 800, 800]);
    expect(xml).toContain(properties);
  });

  it('repeats several cells, and a condition among them', async () => {
    const template = table(['{:v}{n}', '{#n > 1}x', 'y{/}{/v}', 'z']);
    const { rows } = await shape(template, { v: [{ n: 1 }, { n: 2 }] });
    expect(rows).toEqual(['1|2|x|y|z']);
  });

  it('pads rows that have fewer items', async () => {
    const template = table(['', '{:head}{.}{/head}', 'z'], ['{#rows}r', '{:v}{.}{/v}', 'y{/rows}']);
    const { rows } = await shape(template, { head: ['A', 'B'], rows: [{ v: [1] }, { v: [] }] });
    expect(rows).toEqual(['|A|B|z', 'r|1||y', 'r|||y']);
  });

  it('lines up outer, nested and flat loops', async () => {
    const template = table(
      ['{:years}{y}{/years}'],
      ['{:years}{:q}{.}{/q}{/years}'],
      ['{:v}{.}{/v}'],
    );
    const years = [
      { y: 'A', q: ['a', 'b', 'c'] },
      { y: 'B', q: ['d'] },
    ];
    expect((await shape(template, { years, v })).rows).toEqual(['A×3|B', 'a|b|c|d', '1|2|3|4']);
  });

  it('repeats a rectangle, with a row loop through it', async () => {
    const template = table(
      ['{title}', '{:plans}{plan}', '{title}'],
      ['{#sizes}{size}', '{size * rate}', '{/sizes}'],
      ['{title}', '{rate}{/plans}', ''],
    );
    const plans = [
      { plan: 'A', rate: 2, title: 'no' },
      { plan: 'B', rate: 3, title: 'no' },
    ];
    const { rows } = await shape(template, {
      title: 'T',
      plans,
      sizes: [{ size: 1 }, { size: 5 }],
    });
    expect(rows).toEqual(['T|A|B|T', '1|2|3|', '5|10|15|', 'T|2|3|']);
  });

  it('repeats the row for a loop around it in the same cell', async () => {
    const { rows } = await shape(table(['{#m}{:this}{.}{/}{/m}']), {
      m: [
        [1, 2],
        [3, 4],
      ],
    });
    expect(rows).toEqual(['1|2', '3|4']);
  });

  it('narrows a table inside a distributed cell, and runs its row loop', async () => {
    const template = table([['{:v}', table(['{#w}{.}', 'x{/w}']), '{/v}']]);
    const { xml } = await shape(template, { v: [{ w: [1, 2] }, { w: [3] }], v_distribute: true });
    expect(tableShapes(xml).slice(1)).toEqual([
      { grid: [392, 392], rows: ['1|x', '2|x'] },
      { grid: [392, 392], rows: ['3|x'] },
    ]);
  });

  it('drops the columns of an empty list, unless another row has text there', async () => {
    const data = { v: [] };
    const titled = spanning(table(['a', '{:v}{.}{/v}'], ['b', ''], ['title']), 'title', 2);
    expect(await shape(titled, data)).toMatchObject({ grid: [2000], rows: ['a', 'b', 'title'] });
    expect((await shape(table(['a', '{:v}{.}{/v}'], ['b', 'c']), data)).rows).toEqual([
      'a|',
      'b|c',
    ]);
    const nested = await renderWord(table([[table(['{:v}{.}{/v}']), '']]), data);
    expect(nested.blocks).toEqual([[['']]]);
  });

  it('stops at the most cells that Word opens', async () => {
    const long = Array.from({ length: 80 }, (_, index) => index);
    const { blocks, codes } = await renderWord(table(['a', '{:long}{.}{/long}']), { long });
    expect(blocks[0][0]).toHaveLength(63);
    expect(codes).toEqual(['limit-exceeded']);
  });

  it.each([
    [[table(['{:v}{/v}{:v}{/v}'])]],
    [[table(['{:v}']), '{/v}']],
    [[table(['{:v}', '{##v}{/v}{/v}'])]],
  ])('refuses loops that have no place', async (body) => {
    expect((await renderWord(body, { v })).codes).toEqual(['section-placement']);
  });
});

describe('merging loops', () => {
  const teams = [
    { name: 'Red', crew: [{ name: 'Ann' }, { name: 'Bo' }] },
    { name: 'Blue', crew: [] },
  ];

  it.each(['##', '='])(
    'merges the cells on both sides of {%sx}, which read the outer item',
    async (sign) => {
      const template = table([
        '{#teams}{name}',
        `{${sign}crew}{name}`,
        '!{/crew}',
        '{name}{/teams}',
      ]);
      expect((await shape(template, { teams })).rows).toEqual([
        '↓Red|Ann|!|↓Red',
        '↑Red|Bo|!|↑Red',
        '↓Blue|||↓Blue',
      ]);
    },
  );

  it('nests', async () => {
    const template = table(['{#a}{x}', '{##b}{y}', '{##c}{.}{/c}{/b}{/a}']);
    const a = [
      {
        x: 'X',
        b: [
          { y: 'p', c: [1, 2] },
          { y: 'q', c: [] },
        ],
      },
      { x: 'Y', b: [] },
    ];
    expect((await shape(template, { a })).rows).toEqual(['↓X|↓p|1', '↑X|↑p|2', '↑X|↓q|', '↓Y||']);
  });

  it('merges over several rows, and over the rows of a sorted list', async () => {
    const data = { name: 'Red', crew: teams[0]?.crew };
    const tall = table(['{name}', '{##crew}{name}'], ['', '-{/crew}']);
    expect((await shape(tall, data)).rows).toEqual(['↓Red|Ann', '↑|-', '↑Red|Bo', '↑|-']);
    const sorted = table(['{name}', '{##crew|sort:"name"}{#sorted}{name}', '{/sorted}{/crew}']);
    expect((await shape(sorted, data)).rows).toEqual(['↓Red|Ann|', '↑Red|Bo|']);
  });

  it('holds a column loop', async () => {
    const template = table(['T', '{##rows}{:v}{.}{/v}{/rows}']);
    const { rows } = await shape(template, { rows: [{ v: [1, 2] }, { v: [3] }] });
    expect(rows).toEqual(['↓T|1|2', '↑T|3|']);
  });

  it("warns of an item's field in a cell beside the loop", async () => {
    const file = await wordFile(table(['{age}', '{##crew}{age}{/crew}']));
    const found = await findings(file, { data: { crew: [{ age: 1 }] } });
    expect(found.map(({ code, location }) => [code, location.paragraph])).toEqual([
      ['field-in-list', 1],
    ]);
  });
});

describe('cell styles', () => {
  const three = table(['{a$}', 'b', 'c'], ['d', 'e', 'f']);
  const borders = async (options: object): Promise<string[]> => {
    const { xml } = await shape(three, { a: 'A', ...options });
    const sides = /<w:tcBorders>(.*)<\/w:tcBorders>/.exec(xml)?.[1] ?? '';
    return sides
      .replace(/ w:space="0"|<?w:|\w+=|"/g, '')
      .split('/>')
      .slice(0, -1);
  };

  it('sets the background and the style of the text, and leaves the grid alone', async () => {
    const data = { a: 'A', a_cell_background_color: 'teal', a_bold: 1, a_font_size: '20pt' };
    const { xml } = await shape(three, data);
    expect(xml).toContain('<w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="008080"/></w:tcPr>');
    expect(xml).toMatch(/<w:b w:val="1"\/>.*<w:sz w:val="40"\/>/);
    expect(xml).toContain('<w:tblPr/>');
  });

  it('draws all four borders, each of which may differ', async () => {
    const options = {
      a_border: 'dotted',
      a_border_color: '#123456',
      a_border_size: 8,
      a_border_top: 'double',
      a_border_left_color: 'red',
      a_border_bottom_size: 24,
      a_border_right: 'none',
    };
    expect(await borders(options)).toEqual([
      'top double 8 123456',
      'left dotted 8 FF0000',
      'bottom dotted 24 123456',
      'right nil',
    ]);
  });

  it('draws single sides and diagonals', async () => {
    const options = {
      a_border_bottom: 'wave',
      a_border_diagonal_down_size: 10,
      a_border_diagonal_up: 'dashed',
      a_border_diagonal_up_color: '00f',
    };
    expect(await borders(options)).toEqual([
      'bottom wave 4 auto',
      'tl2br single 10 auto',
      'tr2bl dashed 4 0000FF',
    ]);
  });

  it.each([
    ['1in', 1440],
    ['2.54cm', 1440],
    ['127mm', 7200],
    ['96px', 1440],
    [48, 720],
    ['30pt', 600],
    ['2em', 480],
    ['50%', 3000],
  ])('gives the column the width %s', async (width, twips) => {
    const { grid, xml } = await shape(three, { a: 'A', a_width: width });
    expect(grid).toEqual([twips, 2000, 2000]);
    expect(xml.split(`<w:tcW w:w="${twips}"`)).toHaveLength(3);
  });

  it('removes a column, and may share its width out', async () => {
    const template = spanning(table(['{a$}', 'b', 'c'], ['wide', 'f']), 'wide', 2);
    const data = { a: 'A', a_width: '0%' };
    expect(await shape(template, data)).toMatchObject({
      grid: [2000, 2000],
      rows: ['b|c', 'wide|f'],
    });
    const kept = await shape(template, { ...data, a_preserve_total_width_of_table: true });
    expect(kept.grid).toEqual([3000, 3000]);
  });

  it('removes one copy of a column loop, and a table with no column left', async () => {
    const v = [{ a: 1 }, { a: 2, a_width: 0 }, { a: 3 }];
    expect((await shape(table(['{:v}{a$}{/v}'], ['{:v}{a}{/v}']), { v })).rows).toEqual([
      '1|3',
      '1|3',
    ]);
    expect((await renderWord(table(['{a$}']), { a: 1, a_width: 0 })).blocks).toEqual(['']);
  });

  it('merges equal values that follow one another', async () => {
    const rows = [...'aabaa'].map((k, n) => ({ k, n, k_group: n < 4 }));
    const shaped = await shape(table(['{#rows}{k$}', '{n}{/rows}']), { rows });
    expect(shaped.rows).toEqual(['↓a|0', '↑|1', 'b|2', 'a|3', 'a|4']);
  });

  it('prints the value outside a table, with a warning', async () => {
    const data = { a: 'A', a_bold: true, a_width: 0 };
    const { diagnostics, runs } = await renderWord('{a$}', data);
    expect(runs()).toEqual([expect.stringMatching(/^A \[b\b/)]);
    expect(diagnostics).toMatchObject([{ code: 'misplaced-tag', severity: 'warning' }]);
  });

  it('names a bad option by its path, and prints the value', async () => {
    const rows = [{ a: 'A', a_width: 'wide', a_cell_background_color: 'blurple', a_border: 'x' }];
    const { diagnostics, blocks } = await renderWord(table(['{#rows}{a$}', '{/rows}']), { rows });
    expect(blocks[0]).toEqual([['A', '']]);
    expect(diagnostics).toHaveLength(3);
    expect(diagnostics[0].message).toMatch(/^\{a\$\}: rows\[0\]\.a_/);
  });

  it('works in a header', async () => {
    const { parts } = await renderWord(
      '',
      { a: 1, a_width: '1in' },
      { parts: { header1: three + p('') } },
    );
    expect(tableShapes(parts['word/header1.xml'])[0].grid[0]).toBe(1440);
  });
});

it('writes shaped tables that the validator accepts', { timeout: 30_000 }, async () => {
  const late = '<w:tr><w:trPr><w:cantSplit/><w:gridBefore w:val="1"/></w:trPr>';
  const body = [
    table(
      ['{:v}{.}{/v}', p(bookmarkStart(1, 'b'), '{gone$}'), p('z', bookmarkEnd(1))],
      ['late', 'y'],
    )
      .replace(`<w:tr><w:tc>${p('late')}`, `${late}<w:tc>${p('late')}`)
      .replace(`<w:tc>${p('y')}</w:tc>`, (cell) => control(cell)),
    '',
    table(['{#rows}{a$}', '{##v}{a$}', '{:v}{.}{/v}{/v}{/rows}']),
    '',
  ];
  const data = {
    v: [1, 2],
    rows: [{}, { v: [] }],
    gone: '',
    gone_width: 0,
    a: 'A',
    a_group: true,
    a_border: 'thinThickSmallGap',
    a_border_diagonal_up: 'solid',
    a_border_top_size: 0,
    a_cell_background_color: 'red',
    a_highlight: 'cyan',
  };
  const { bytes, xml } = await renderWord(body, data);
  expect(xml).toContain('<w:gridBefore w:val="2"/>');
  expect(await validate(bytes)).toEqual([]);
});
