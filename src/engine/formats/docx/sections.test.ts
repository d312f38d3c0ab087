import { describe, expect, it } from 'vitest';
import { validate } from '../../../../test/read-word.ts';
import { renderWord } from '../../../../test/render-word.ts';
import {
  bookmarkEnd,
  bookmarkStart,
  comment,
  commented,
  control,
  field,
  footnote,
  footnoteReference,
  item,
  link,
  numbering,
  p,
  pageBreak,
  r,
  styled,
  table,
  textBox,
} from '../../../../test/word.ts';

const a = [{ n: 1 }, { n: 2 }];
const links = { x: 'https://x.example/' };

describe('sections over paragraphs', () => {
  it.each([
    [['A{#a}[{n}]{/a}B'], ['A[1][2]B']],
    [
      ['A', '{#a}', '{n}', '{/a}', 'B'],
      ['A', '', '1', '', '2', '', 'B'],
    ],
    [
      ['A{#a}', '{n}{/a}'],
      ['A', '1', '2'],
    ],
    [
      ['A', '{#no}', 'x', '{/no}', 'B'],
      ['A', '', 'B'],
    ],
    [
      ['A', '{#no?}', 'x', '{/no?}', 'B'],
      ['A', 'B'],
    ],
    [['A {#no?}x{/}'], ['A ']],
  ])('repeat what lies between the tags of %j', async (body, expected) => {
    expect((await renderWord(body, { a, no: false })).blocks).toEqual(expected);
  });

  it('drop the lines that hold only section tags, if asked, but no other empty line', async () => {
    const body = [
      'A',
      p(bookmarkStart(1, 'top'), '{#a} ', bookmarkEnd(1)),
      '{n}',
      '',
      '{/a}',
      '{#no}x{/}',
      '{none}',
      table([['{#a}', '{n}'], 'x{/a}']),
      'B',
    ];
    const { blocks, bytes, values } = await renderWord(
      body,
      { a, no: false, none: null },
      { dropTagLines: true },
    );
    expect(blocks).toEqual([
      'A',
      '1',
      '',
      '2',
      '',
      '',
      [
        ['1', 'x'],
        ['2', 'x'],
      ],
      'B',
    ]);
    expect(values('bookmarkStart', 'name')).toContain('top');
    expect(await validate(bytes)).toEqual([]);
  });

  it('keep repeated tables apart even then', async () => {
    const { blocks } = await renderWord(
      ['{#a}', table(['{n}']), '{/a}'],
      { a },
      { dropTagLines: true },
    );
    expect(blocks).toEqual([[['1']], '', [['2']], '']);
  });

  it('break pages between items only, with a condition', async () => {
    const body = p('{#a}{n}{#a_position < a_count}', pageBreak, '{/}{/a}');
    expect((await renderWord(body, { a })).blocks).toEqual(['1\f2']);
  });

  it('may start inside a link or a content control and end outside it', async () => {
    const body = [p(link('x', 'go {#a}{n}'), ';{/a}'), control(p('{#a}{n}')), '{/a}'];
    const { blocks, bytes } = await renderWord(body, { a }, { links });
    expect(blocks).toEqual(['go 1;2;', '1', '2', '']);
    expect(await validate(bytes)).toEqual([]);
  });

  it('may not cut a field in half', async () => {
    expect((await renderWord(p('{#a}', field('REF x', 'y{/a}')), { a })).codes).toEqual([
      'section-placement',
    ]);
  });
});

describe('what is left around a tag makes no paragraph', () => {
  const inserted = (...runs) => `<w:ins w:id="9" w:author="A">${runs.join('')}</w:ins>`;
  const marked = (text) => bookmarkStart(1, 'b') + r(text) + bookmarkEnd(1);

  it.each([
    ['a tracked insertion', [p(inserted(r('{_v} {none}')))]],
    ['a tracked space', [p('{#v}', inserted(marked(' '))), 'a', 'b', '{/v}']],
    ['a tracked section', [p(inserted(r('{^v}x{/v} '))), 'a', 'b']],
    ['a bookmark in a content control', [p(control(marked('{_v}')))]],
    ['a bookmark in a link', [p(link('x', marked('{#v}'))), 'a', 'b', '{/v}']],
  ])('%s', async (_name, body) => {
    const data = { v: '<p>a</p><p>b</p>', none: '' };
    expect((await renderWord(body, data, { links, dropTagLines: true })).blocks).toEqual([
      'a',
      'b',
    ]);
  });
});

describe('sections in tables', () => {
  it('repeat rows from cell to cell, and content within one cell', async () => {
    const body = table(['A', 'B'], ['{#a}{n}', '{#tags}{.}{/}{#on}!{/}{#on}?{/}{/a}']);
    const { blocks } = await renderWord(body, { a, tags: ['x', 'y'], on: true });
    expect(blocks[0]).toEqual([
      ['A', 'B'],
      ['1', 'xy!?'],
      ['2', 'xy!?'],
    ]);
  });

  it('repeat several rows, and two loops that open in one row', async () => {
    expect((await renderWord(table(['{#a}{n}'], ['x{/a}']), { a })).blocks[0]).toEqual([
      ['1'],
      ['x'],
      ['2'],
      ['x'],
    ]);
    const { blocks } = await renderWord(table(['{#a}{n}', '{#b}{.}', '{/b}{/a}']), {
      a,
      b: ['x', 'y'],
    });
    expect(blocks[0].map((row) => row.join(''))).toEqual(['1x', '1y', '2x', '2y']);
  });

  it('repeat the rows of a nested table', async () => {
    const body = table(['{#a}{n}', [table(['{#b}{.}', '{n}{/b}']), '{/a}']]);
    const { blocks } = await renderWord(body, {
      a: [
        { n: 1, b: ['x', 'y'] },
        { n: 2, b: [] },
      ],
    });
    expect(blocks[0]).toEqual([
      ['1', '[["x","1"],["y","1"]]¶'],
      ['2', ''],
    ]);
  });

  it.each([{}, { dropTagLines: true }])(
    'leave an emptied cell with one paragraph (%j)',
    async (options) => {
      const { blocks } = await renderWord(
        [table([['{#a?}', '{n}', '{/a}'], 'x']), ''],
        { a: [] },
        options,
      );
      expect(blocks[0]).toEqual([['', 'x']]);
    },
  );

  it('remove a table that has no row left', async () => {
    expect((await renderWord(['A', table(['{#a}{n}', '{/a}']), 'B'], { a: [] })).blocks).toEqual([
      'A',
      'B',
    ]);
  });

  it('report ends at different depths, pointing at both', async () => {
    const { diagnostics } = await renderWord([table(['{#a}']), '{/a}'], { a });
    expect(diagnostics).toMatchObject([
      {
        code: 'section-placement',
        message: expect.stringContaining('Move both'),
        location: { excerpt: '{#a}' },
        related: [{ location: { excerpt: '{/a}' } }],
      },
    ]);
  });

  it('report two sections that claim one row', async () => {
    expect((await renderWord(table(['{#a}', '{/a}{#a}', '{/a}']), { a })).codes).toEqual([
      'section-placement',
    ]);
  });
});

describe('copies', () => {
  it.each([
    [a, ['1']],
    [[], []],
  ])('of the start of a comment leave it whole (%#)', async (list, ids) => {
    const body = r('{#a}') + commented(1, 'x{/a}y');
    const result = await renderWord(p(body), { a: list }, { parts: { comments: comment(1, 'c') } });
    expect(result.values('commentRangeStart', 'id')).toEqual(ids);
    expect(result.values('commentReference', 'id')).toEqual(['1']);
  });

  it('get fresh ids', async () => {
    const inserted = `<w:ins w:id="5" w:author="A">${r('new')}</w:ins>`;
    const paragraph = p(
      bookmarkStart(1, 'mark'),
      textBox('{n}'),
      control(r('c')),
      inserted,
      bookmarkEnd(1),
    ).replace('<w:p>', '<w:p w14:paraId="0A0B0C0D">');
    const result = await renderWord(['{#a}', paragraph, '{/a}'], { a });
    expect(result.textBoxes()).toEqual([['1'], ['2']]);
    for (const [name, key] of [
      ['docPr', 'id'],
      ['bookmarkStart', 'name'],
      ['id', 'val'],
      ['ins', 'id'],
    ]) {
      expect(new Set(result.values(name, key)).size).toBe(2);
    }
    expect(await validate(result.bytes)).toEqual([]);
  });

  it.each([0, 1, 3])('keep a comment on the first of %i only', async (count) => {
    const result = await renderWord(
      p('{#count|loop}', commented(0, 'x'), '{/}'),
      { count },
      { parts: { comments: comment(0, 'note') } },
    );
    expect(result.values('commentRangeStart', 'id')).toHaveLength(Math.min(count, 1));
    expect(result.values('commentReference', 'id')).toHaveLength(Math.min(count, 1));
    expect(result.blocksOf('comments')).toEqual(count ? ['note'] : []);
  });

  it('each have their own footnote, filled from their item', async () => {
    const parts = {
      footnotes: `<w:footnote w:type="separator" w:id="0">${p()}</w:footnote>${footnote(1, 'for {n}')}${footnote(2, 'last')}`,
    };
    const result = await renderWord(
      p('{#a}', footnoteReference(1), '{/a}', footnoteReference(2)),
      { a },
      { parts },
    );
    expect(result.values('footnoteReference', 'id')).toEqual(['1', '2', '3']);
    expect(result.blocksOf('footnotes')).toEqual(['', 'for 1', 'for 2', 'last']);
    expect(result.codes).toEqual([]);
  });
});

describe('numbered lists', () => {
  const listIds = async (body) =>
    (await renderWord(body, { a, tasks: [1, 2] }, { parts: { numbering } }))
      .values('numId', 'val')
      .join('');

  it('restart in each copy of a block that holds them whole', async () => {
    const result = await renderWord(
      ['{#a}Person {n}', item('x'), item('y'), '{/a}'],
      { a },
      { parts: { numbering } },
    );
    expect(result.values('numId', 'val')).toEqual(['1', '1', '2', '2']);
    expect(result.values('startOverride', 'val', 'word/numbering.xml')).toEqual(['1']);
    expect(await validate(result.bytes)).toEqual([]);
    expect(await listIds(['{#a}Person {n}{#tasks}', item('{.}{/tasks}'), '{/a}'])).toBe('1122');
  });

  it('count on where the loop only yields items', async () => {
    expect(await listIds(['{#a}', item('{n}'), '{/a}'])).toBe('11');
    expect(await listIds(['{#a}', item('{n}'), 'details', '{/a}'])).toBe('11');
    expect(await listIds([item('first'), '{#a}Heading', item('{n}'), '{/a}'])).toBe('111');
    expect(await listIds(table(['{#a}{n}', item('{/a}')]))).toBe('11');
  });
});

describe('section breaks', () => {
  const landscape = '<w:sectPr><w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/></w:sectPr>';
  const portrait = '<w:sectPr><w:pgSz w:w="11906" w:h="16838" w:orient="portrait"/></w:sectPr>';

  it.each([0, 1, 3])('repeat %i times with their orientation', async (count) => {
    const body = [styled(portrait, 'A'), styled(landscape, '{#count|loop}x'), '{/}B', portrait];
    const { values, bytes } = await renderWord(body, { count });
    expect(values('pgSz', 'orient')).toEqual([
      'portrait',
      ...Array(count).fill('landscape'),
      'portrait',
    ]);
    expect(await validate(bytes)).toEqual([]);
  });

  it('pass their header on when a condition removes them', async () => {
    const withHeader = '<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>';
    const body = ['{#on}', styled(withHeader, 'A'), '{/on}', portrait];
    for (const on of [true, false]) {
      expect(
        (await renderWord(body, { on }, { parts: { header1: p('H') } })).values(
          'headerReference',
          'id',
        ),
      ).toEqual(['header1']);
    }
  });
});
