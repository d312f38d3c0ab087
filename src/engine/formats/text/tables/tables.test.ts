import { describe, expect, it } from 'vitest';
import { brief, findings } from '../../../../../test/lint.ts';
import { renderText, textFile } from '../../../../../test/text.ts';

const table = (...rows: string[]): string =>
  `<table>${rows.map((row) => `<tr>${row}</tr>`).join('')}</table>`;

async function html(template: string, data: object): Promise<string> {
  const { text, diagnostics } = await renderText('html', template, data);
  expect(diagnostics).toEqual([]);
  return text;
}

describe('cell spans in HTML', () => {
  it('sets the spans of each cell and keeps its other attributes', async () => {
    const slots = [
      { s: 'a<', s_row_span: 2, s_col_span: '3' },
      { s: 'b' },
      { s: 'c', s_col_span: 1 },
    ];
    expect(
      await html(table('{#slots}<td class=x colspan=2><b>{s#}</b></td>{/slots}'), { slots }),
    ).toBe(
      table(
        '<td class="x" colspan="3" rowspan="2"><b>a&lt;</b></td><td class=x colspan=2><b>b</b></td><td class="x"><b>c</b></td>',
      ),
    );
  });

  it('finds the cell where end tags are left out, and in a nested table', async () => {
    const data = { a: '', a_col_span: 2, b: 'B', b_row_span: 2 };
    expect(
      await html('<table><tr><td>{a#}<td><table><tr><th>{b#}</table><tr><td>c</table>', data),
    ).toBe('<table><tr><td colspan="2"><td><table><tr><th rowspan="2">B</table><tr><td>c</table>');
  });

  it('reports a bad span, and a tag outside a cell', async () => {
    const data = { a: 'A', a_row_span: 'tall' };
    expect(await renderText('html', table('<td>{a#}</td>'), data)).toMatchObject({
      text: table('<td>A</td>'),
      codes: ['bad-option-value'],
    });
    const { codes } = await renderText('html', '<p>{a#}{a$}{:a}{/a}</p>', data);
    expect(codes).toEqual(['misplaced-tag', 'misplaced-tag', 'misplaced-tag']);
  });
});

describe('cell styles in HTML', () => {
  it('adds to the style of the cell, and styles the text', async () => {
    const data = {
      a: 'A',
      a_cell_background_color: 'navy',
      a_border_top: 'dotDash',
      a_border_top_size: 16,
      a_border_left: 'none',
      a_width: '25%',
      a_bold: true,
      a_font_family: 'X"; color: red',
    };
    const text = await html(table('<td style="padding:0;">{a$}</td>'), data);
    expect(text).toContain(
      '<td style="padding:0;background-color:#000080;border-top:2pt dashed #000000;border-left:none;width:25%">',
    );
    expect(text).toMatch(/<span style="font-family:[^":]*;font-weight:bold">A<\/span>/);
  });

  it('draws diagonals', async () => {
    const data = { a: 'A', a_border_diagonal_up: 'single' };
    expect(await html(table('<td>{a$}</td>'), data)).toContain('linear-gradient(to top left');
  });

  it('removes a column, also beside a cell that spans rows', async () => {
    const template = table(
      '<th colspan="3">T</th>',
      '<td rowspan="2">x</td><td>{a$}</td><td>y</td>',
      '<td>gone</td><td>z</td>',
    );
    expect(await html(template, { a: 'A', a_width: 0 })).toBe(
      table('<th colspan="2">T</th>', '<td rowspan="2">x</td><td>y</td>', '<td>z</td>'),
    );
  });

  it('merges equal values', async () => {
    const rows = [...'aab'].map((k, n) => ({ k, n }));
    const template = '<table>{#rows}<tr><td>{k$}</td><td>{n}</td></tr>{/rows}</table>';
    expect(await html(template, { rows, k_group: true })).toBe(
      table('<td rowspan="2">a</td><td>0</td>', '<td>1</td>', '<td>b</td><td>2</td>'),
    );
  });
});

describe('column loops in HTML', () => {
  it.each(['<td>{:v}{.}{/v}</td>', '{:v}<td>{.}</td>{/v}'])(
    'repeats the cell of %s',
    async (cell) => {
      const template = `<table><tr><th colspan="2">T</th></tr>{#rows}<tr>${cell}<td>z</td></tr>{/rows}</table>`;
      expect(await html(template, { rows: [{ v: [1, 2] }, { v: [3] }, { v: [] }] })).toBe(
        table(
          '<th colspan="3">T</th>',
          '<td>1</td><td>2</td><td>z</td>',
          '<td>3</td><td></td><td>z</td>',
          '<td></td><td></td><td>z</td>',
        ),
      );
    },
  );

  it('leaves the lines of a page as they were', async () => {
    const template = '<table>\n<tr>\n  {:v}\n  <td>{.}</td>\n  {/v}\n</tr>\n</table>\n';
    expect(await html(template, { v: [1, 2] })).toBe(
      '<table>\n<tr>\n  <td>1</td>\n  <td>2</td>\n</tr>\n</table>\n',
    );
  });
});

describe('merging loops in HTML', () => {
  const data = {
    farms: [
      {
        farm: 'F',
        pens: [
          { pen: 'p', hens: ['a', 'b'] },
          { pen: 'q', hens: [] },
        ],
      },
      { farm: 'G', pens: [] },
    ],
  };
  const template = table(
    '<td>{#farms}{farm}</td><td>{##pens}{pen}</td><td>{=hens}{.}{/hens}{/pens}</td><td>{pens.length}{/farms}</td>',
  );

  it('nests, and keeps a row for an empty list', async () => {
    expect(await html(template, data)).toBe(
      table(
        '<td rowspan="3">F</td><td rowspan="2">p</td><td>a</td><td rowspan="3">2</td>',
        '<td>b</td>',
        '<td>q</td><td></td>',
        '<td>G</td><td></td><td></td><td>0</td>',
      ),
    );
    expect(brief(await findings(textFile('a.html', template), { data }))).toEqual([]);
  });

  it('is a condition outside a row, and beside text in a cell', async () => {
    const text = `{##on}a{/on}{##off}b{/off}${table('<td>c{##off}d{/off}</td>')}`;
    expect(await html(text, { on: true, off: false })).toBe(`a${table('<td>c</td>')}`);
  });
});
