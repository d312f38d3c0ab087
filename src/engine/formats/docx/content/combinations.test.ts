import { describe, expect, it } from 'vitest';
import { png } from '../../../../../test/pictures.ts';
import { validate } from '../../../../../test/read-word.ts';
import { renderWord } from '../../../../../test/render-word.ts';
import { control, item, numbering, p, r, table, wordFile } from '../../../../../test/word.ts';

const pictureWidths = (rendered) =>
  [...rendered.xml.matchAll(/<(?:wp:extent|a:ext) cx="(\d+)"/g)].map(([, emu]) =>
    Math.round(emu / 12_700),
  );

it('a link in a tracked insertion is a field', async () => {
  const inserted = `<w:ins w:id="1" w:author="A">${r('{*site}')}</w:ins>`;
  const rendered = await renderWord(p(inserted), { site: 'https://example.com/?a=1&b=2' });
  expect(rendered.xml).toContain(' HYPERLINK "https://example.com/?a=1&amp;b=2" ');
  expect(await validate(rendered.bytes)).toEqual([]);
});

it.each([
  ['{name}', true],
  ['{%name}', false],
])('a plain-text control around %s stays one: %s', async (tag, isPlain) => {
  for (const body of [p(control(r(tag), '<w:text/>')), control(p(tag), '<w:text/>')])
    expect((await renderWord(body, { name: png() })).xml.includes('<w:text/>')).toBe(isPlain);
});

it.each([
  [
    ['<p>One.</p>', '<p>Two.</p>'],
    ['One.', 'Two.'],
  ],
  [['<b>One.</b>', '<i>Two.</i>'], ['One.Two.']],
])('a loop over the rich texts %j gives %j', async (texts, paragraphs) => {
  expect((await renderWord(p('{#texts}{_.}{/texts}'), { texts })).blocks).toEqual(paragraphs);
});

describe('the hidden cells beside a merging loop', () => {
  const data = { name: 'Ada', note: 'Once', list: [1, 2, 3] };

  it('have no notes', async () => {
    const rendered = await renderWord(table(['{name}{+note}', '{##list}{.}{/list}']), data);
    expect(rendered.xml.match(/<w:footnoteReference/g)).toHaveLength(1);
    expect(rendered.xml.match(/<w:vMerge/g)).toHaveLength(3);
  });

  it('have no list items', async () => {
    const rendered = await renderWord(table([item('{name}'), '{##list}{.}{/list}']), data, {
      numbering,
    });
    expect(rendered.xml.match(/<w:numPr>/g)).toHaveLength(1);
  });
});

describe('a wide picture is fitted', () => {
  const big = png(900, 90);

  it('to the cell that includes it', async () => {
    const part = await wordFile([p('{%big}'), p('{_grid}')]);
    const grid = '<table width="100%"><tr><td>a</td></tr></table>';
    const rendered = await renderWord(
      table(['{?include part}', '']),
      { big, grid },
      { files: [{ ...part, name: 'part.docx' }] },
    );
    expect(pictureWidths(rendered)).toEqual([89, 89]);
    expect(rendered.xml.match(/(?<=<w:gridCol w:w=")\d+/g)).toEqual(['2000', '2000', '1784']);
  });

  it('to a cell that is shared out', async () => {
    const data = { big, list: [1, 2], list_distribute: true };
    expect(pictureWidths(await renderWord(table(['{:list}{%big}{/list}', '']), data))).toEqual([
      39, 39, 39, 39,
    ]);
  });

  it('to a column that the data makes narrower, in rich text too', async () => {
    const html = `<h1>Wide</h1><p><img src="data:image/png;base64,${big}"></p>`;
    const rendered = await renderWord(table(['{a$}{_html}', '']), {
      a: 'A',
      a_width: '50pt',
      html,
    });
    expect(pictureWidths(rendered)).toEqual([39, 39]);
  });
});
