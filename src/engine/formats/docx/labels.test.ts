import { describe, expect, it } from 'vitest';
import { brief, lint } from '../../../../test/lint.ts';
import { validate } from '../../../../test/read-word.ts';
import { renderWord } from '../../../../test/render-word.ts';
import { BOLD, field, p, r, table, wordFile } from '../../../../test/word.ts';

const people = (count: number): object[] =>
  Array.from({ length: count }, (_, index) => ({ name: `n${index + 1}` }));
const simple = (instruction: string, shown: string, properties = ''): string =>
  `<w:fldSimple w:instr="${instruction}">${r(shown, properties)}</w:fldSimple>`;
const NEXT = simple(' NEXT ', '«Next Record»');

function withHeight(xml: string, ...heights: number[]): string {
  let row = 0;
  const properties = (): string =>
    `<w:tr><w:trPr><w:trHeight w:hRule="exact" w:val="${heights[row++ % heights.length]}"/></w:trPr>`;
  return xml.replaceAll('<w:tr>', properties);
}

describe('label sheets', () => {
  it('fills empty cells like the first, skips spacers, and ends with the last row in use', async () => {
    const sheet = withHeight(table(['{-to}{name}', '', ''], ['', '', '']), 1000, 100).replace(
      /(<w:gridCol w:w="2000"\/>){2}/,
      '$1<w:gridCol w:w="150"/>',
    );
    const { blocks } = await renderWord(sheet, { to: people(3) });
    expect(blocks[0]).toEqual([
      ['n1', '', 'n2'],
      ['', '', ''],
      ['n3', '', ''],
    ]);
  });

  it('gives each designed label its own content, and writes rows above the sheet once', async () => {
    const sheet = table(['{title}', ''], ['{-to}{to_position}: {name}', '{#name}({.}){/name}']);
    const { blocks, codes } = await renderWord(sheet, { title: 'T', to: people(3) });
    expect(blocks[0]).toEqual([
      ['T', ''],
      ['1: n1', '(n2)'],
      ['3: n3', ''],
    ]);
    expect(codes).toEqual([]);
  });

  it('fills simple and complex merge fields, in their formatting and with their switches', async () => {
    const sheet = table([
      p('{-to}', simple(' MERGEFIELD name \\* Upper ', '«name»', BOLD)),
      p(NEXT, field(' MERGEFIELD "home town" \\b "in " \\f ! ', 'Ghent')),
      p(NEXT),
    ]);
    const to = [
      { name: 'al' },
      { 'home town': 'Oban' },
      { name: 'cy' },
      { name: 'di' },
      { 'home town': '' },
    ];
    const document = await renderWord(sheet, { to });
    expect(document.blocks[0]).toEqual([
      ['AL', 'in Oban!', 'CY'],
      ['DI', '', ''],
    ]);
    expect(document.runs()[0]).toBe('AL [b]');
    expect(document.xml).not.toMatch(/fld|instrText/);
  });

  it('keeps the item in a cell without NEXT, as Word does', async () => {
    const name = simple('MERGEFIELD name', '«name»');
    const sheet = table([p('{-to}', name), p(name), p(NEXT, name), p(name)]);
    const { blocks } = await renderWord(sheet, { to: people(3) });
    expect(blocks[0]).toEqual([
      ['n1', 'n1', 'n2', 'n2'],
      ['n3', 'n3', '', ''],
    ]);
  });

  it('lints tags and merge fields in the scope of an item', async () => {
    const sheet = table([
      p('{-to}', field('MERGEFIELD name', '«name»')),
      '{town}',
      p(simple('MERGEFIELD nmae', '«nmae»')),
    ]);
    const data = { to: [{ name: 'a', town: 'b' }] };
    expect(brief(await lint(await wordFile(sheet), { data }))).toEqual([
      expect.stringMatching(/^unknown-field at .*nmae/),
    ]);
  });

  it('leaves no table for an empty list', async () => {
    const { blocks } = await renderWord([table(['{-to}{name}', '']), ''], { to: [] });
    expect(blocks).toEqual(['']);
  });

  it(
    'starts a page for each sheet that leaves room for another row',
    { timeout: 30_000 },
    async () => {
      const sheet = (height: number): string[] => [
        withHeight(table(['{-to}{name}'], [''], ['']), height),
        '',
      ];
      const roomy = await renderWord(sheet(3000), { to: people(6) });
      expect(roomy.blocks).toEqual([[['n1'], ['n2'], ['n3']], '', [['n4'], ['n5'], ['n6']], '']);
      expect(roomy.values('pageBreakBefore', 'val')).toHaveLength(1);
      expect(roomy.xml).toMatch(/<w:vanish\/>.{0,60}<\/w:body>/);
      expect(await validate(roomy.bytes)).toEqual([]);
      expect((await renderWord(sheet(4320), { to: people(6) })).blocks).toHaveLength(2);
    },
  );

  it('leaves room for the last paragraph under a sheet that fills its page', async () => {
    const sheet = withHeight(table(['{-to}{name}']), 6480);
    const document = await renderWord([sheet, ''], { to: people(4) });
    expect(document.values('trHeight', 'val')).toEqual(['6480', '6480', '6480', '6450']);
  });

  it('warns where a negative number was meant', async () => {
    expect((await renderWord(table(['{-fee}']), { fee: 3 })).codes).toEqual(['wrong-type']);
  });

  it.each([
    ['{-to}', 'misplaced-tag'],
    [table(['{-to}', '{-to}']), 'misplaced-tag'],
    [table(['{-to}{#to}', '{/to}']), 'section-placement'],
  ])('refuses what has no place on a sheet', async (body, code) => {
    expect((await renderWord(body, { to: people(1) })).codes).toEqual([code]);
  });
});
