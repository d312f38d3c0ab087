import { describe, expect, it } from 'vitest';
import { readWord, validate } from '../../../../../test/read-word.ts';
import {
  BOLD,
  bookmarkEnd,
  bookmarkStart,
  control,
  field,
  fieldCharacter,
  fieldStart,
  footnote,
  footnoteReference,
  ITALIC,
  link,
  p,
  pageBreak,
  picture,
  r,
  styled,
  table,
  textBox,
  wordFile,
} from '../../../../../test/word.ts';
import { readTemplate } from '../../index.ts';

const HEADING = '<w:pStyle w:val="H"/>';
const options = {
  links: { x: 'https://x.example/%7Bid%7D' },
  parts: {
    header1: p('top'),
    footnotes: footnote(1, 'note'),
    styles:
      '<w:style w:type="paragraph" w:styleId="H"><w:name w:val="heading 1"/><w:next w:val="Body"/></w:style>',
  },
};
const lastSection = '<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>';
const everything = [
  styled(HEADING, 'Title'),
  p(
    'a',
    r('bold', BOLD),
    picture(),
    footnoteReference(1),
    pageBreak,
    field('PAGE', '7'),
    link('x', 'go'),
  ),
  table(['c1', ['c2', 'c3']]),
  styled('<w:sectPr/>', textBox('box'), bookmarkStart(1, 'b'), control(r('ctl')), bookmarkEnd(1)),
  'end',
  lastSection,
];

const open = async (body) => readTemplate(await wordFile(body, options));

/** `place` quotes the text view, with the selection between ‹ and ›. */
function type(document, place, text) {
  const start = document.text.indexOf(place.replace(/[‹›]/g, '')) + place.indexOf('‹');
  return document.edit({ start, end: start + place.indexOf('›') - place.indexOf('‹') - 1, text });
}

async function edited(body, place, text) {
  const result = await readWord(type(await open(body), place, text).save());
  expect(result.faults()).toEqual([]);
  return result;
}

describe('the text view', () => {
  it('shows a line for each paragraph, rows with borders, marks and labelled regions', async () => {
    const document = await open(everything);
    expect(document.text.split('\n')).toEqual([
      'Title',
      'abold⟦picture⟧⟦footnote 1⟧⟦page break⟧⟦PAGE⟧go',
      '| c1 | c2',
      'c3 |',
      '⟦text box 1⟧ctl⟦section break⟧',
      'end',
      '── Header, section 2 ──',
      'top',
      '── Footnote 1 ──',
      'note',
      '── Text box 1 ──',
      'box',
      '── Link addresses ──',
      'https://x.example/{id}',
    ]);
    const shown = (kind) =>
      document.decorations
        .filter((item) => item.kind === kind)
        .map(({ start, end }) => document.text.slice(start, end));
    expect([shown('heading'), shown('bold')]).toEqual([['Title'], ['bold']]);
    expect(document.regions).toHaveLength(4);
  });

  it('keeps the exact bytes of a template that was only looked at', async () => {
    const file = await wordFile(everything, options);
    expect((await readTemplate(file)).save()).toBe(file.bytes);
  });
});

describe('typing', () => {
  const mixed = p('one ', r('two', BOLD), r(' three', ITALIC));

  it.each([
    ['two‹›', 'X', ['one ', 'twoX [b]', ' three [i]']],
    ['‹›one', 'X', ['Xone ', 'two [b]', ' three [i]']],
    ['‹two›', 'X', ['one ', 'X [b]', ' three [i]']],
    ['on‹e two th›ree', '', ['on', 'ree [i]']],
    ['t‹›wo', '\t<&', ['one ', 't\t<&wo [b]', ' three [i]']],
    ['‹one two three›', 'one twice three', ['one ', 'twice [b]', ' three [i]']],
  ])('at %s takes the formatting at the caret', async (place, text, expected) => {
    expect((await edited(mixed, place, text)).runs()).toEqual(expected);
  });

  it("leaves all other paragraphs' XML and all other parts as they were", async () => {
    const before = await readWord((await wordFile(everything, options)).bytes);
    const { parts } = await edited(everything, 'c‹1›', 'X');
    expect(parts).toEqual({
      ...before.parts,
      'word/document.xml': before.xml.replace('>c1<', '>cX<'),
    });
  });

  it('keeps the formatting of a paragraph that was emptied', async () => {
    const emptied = type(await open([p(r('old', BOLD)), 'z']), '‹old›', '');
    expect((await readWord(emptied.edit({ start: 0, end: 0, text: 'new' }).save())).runs()).toEqual(
      ['new [b]', 'z'],
    );
  });

  it('goes outside a link or a field at its end', async () => {
    expect((await edited(p(link('x', 'go')), 'go‹›', '!')).xml).toContain(
      '</w:hyperlink><w:r><w:t xml:space="preserve">!',
    );
    expect((await edited(p(field('PAGE', '7')), '⟦PAGE⟧‹›', '!')).xml).toContain(
      '"end"/></w:r><w:r><w:t xml:space="preserve">!',
    );
  });

  it('reaches headers, notes, both copies of a text box, and link addresses', async () => {
    expect((await edited(everything, 'top‹›', '!')).blocksOf('header1')).toEqual(['top!']);
    expect((await edited(everything, '\nnote‹›', '!')).blocksOf('footnotes')).toEqual(['note!']);
    expect((await edited(everything, '\nbox‹›', '!')).xml.match(/>box!</g)).toHaveLength(2);
    expect(
      (await edited(everything, '{‹id›}', 'code')).parts['word/_rels/document.xml.rels'],
    ).toContain('x.example/%7Bcode%7D');
  });
});

describe('Enter and joining', () => {
  it('splits a paragraph, keeping its style on both halves', async () => {
    const result = await edited(styled(HEADING, r('ab', BOLD)), 'a‹›b', '\n');
    expect([result.runs(), result.values('pStyle', 'val')]).toEqual([
      ['a [b]', 'b [b]'],
      ['H', 'H'],
    ]);
  });

  it('starts the following style after a heading', async () => {
    expect((await edited(styled(HEADING, 'ab'), 'ab‹›', '\n')).values('pStyle', 'val')).toEqual([
      'H',
      'Body',
    ]);
  });

  it('splits within a cell, and leaves a section break at the end', async () => {
    expect((await edited([table(['ab', 'c']), ''], 'a‹›b', '\n')).blocks[0]).toEqual([
      ['a¶b', 'c'],
    ]);
    const result = await edited([styled('<w:sectPr/>', 'ab'), 'c'], 'a‹›b', '\n');
    expect(result.xml.split('</w:p>').map((xml) => xml.includes('sectPr'))).toEqual([
      false,
      true,
      false,
      false,
    ]);
    expect(await validate(result.bytes)).toEqual([]);
  });

  it('joins two paragraphs in the style of the first, or of the second if the first is deleted', async () => {
    const body = ['a', styled(HEADING, r('b', BOLD))];
    const joined = await edited(body, 'a‹\n›b', '');
    expect([joined.blocks, joined.runs(), joined.values('pStyle', 'val')]).toEqual([
      ['ab'],
      ['a', 'b [b]'],
      [],
    ]);
    expect((await edited(body, '‹a\n›b', '')).values('pStyle', 'val')).toEqual(['H']);
  });
});

describe('whole lines', () => {
  const grid = table(['c', 'd']);
  const row = [['c', 'd']];

  it('go in above a paragraph without changing it', async () => {
    const properties = `${HEADING}<w:pPrChange w:id="9" w:author="A"><w:pPr/></w:pPrChange>`;
    const heading = styled(
      properties,
      bookmarkStart(1, 'b'),
      control(r('h', BOLD)),
      bookmarkEnd(1),
    );
    const result = await edited(['a', heading], '‹›h\n', 'x\ny\n');
    expect(result.runs()).toEqual(['a', 'x [b]', 'y [b]', 'h [b]']);
    expect(result.xml).toContain(heading);
    expect(result.values('pPrChange', 'id')).toEqual(['9']);
  });

  it.each([
    [['a', grid, 'z'], 'a\n‹›| c', ['a', 'x', row, 'z']],
    [['a'], 'a\n‹›── Header', ['a', 'x']],
  ])('go in above a table or a label', async (body, place, expected) => {
    expect((await edited(body, place, 'x\n')).blocks).toEqual(expected);
  });

  it.each([
    ['before a table', ['a', 'b', grid, 'z'], '‹b\n›| c', ['a', row, 'z']],
    ['at the top, before a table', ['a', 'b', grid, 'z'], '‹a\nb\n›', [row, 'z']],
    ['before a label', ['a', 'b'], '‹b\n›──', ['a']],
    ['after a table, by Backspace', [grid, '', 'z'], '|‹\n›\nz', [row, 'z']],
    ['after a table, with the break before', [grid, 'y', 'z'], '|‹\ny›', [row, 'z']],
    ['before a content control', ['a', control(p('b'))], '‹a\n›b', ['b']],
  ])('are deleted %s', async (_name, body, place, expected) => {
    expect((await edited(body, place, '')).blocks).toEqual(expected);
  });

  it('leave the line above, and both ends of a bookmark, when they are deleted', async () => {
    const body = [styled(HEADING), p(bookmarkStart(1, 'b'), 'b'), grid, p(bookmarkEnd(1))];
    const result = await edited(body, '‹b\n›| c', '');
    expect(result.xml).toContain(`${styled(HEADING)}${bookmarkStart(1, 'b')}<w:tbl>`);
    expect(await validate(result.bytes)).toEqual([]);
  });

  it.each([
    [[grid, '', grid, 'z'], '|‹\n›\n|', /two tables apart/],
    [[grid, 'y', grid, 'z'], '‹y\n›', /two tables apart/],
    [[grid, ''], '|‹\n›\n──', /paragraph after a table/],
    [['a'], '──‹\ntop›', /at least one paragraph/],
    [[control(p('a')), 'b'], '‹a\n›b', /at least one paragraph/],
    [['a', p(picture()), grid, 'z'], '‹⟦picture⟧\n›', /⟦picture⟧ is protected/],
    [[p(fieldStart('HYPERLINK x'), 'a'), grid, p(fieldCharacter('end'))], '‹a\n›|', /field/],
  ])('stay where Word needs them, with the reason (%#)', async (body, place, reason) => {
    const document = await open(body);
    expect(() => type(document, place, '')).toThrow(reason);
  });

  it.each([
    ['‹›a\n', '| c | d |\n'],
    ['a‹›\n', '\n| c | d\ne |'],
    ['‹a›\n', '| c | d |'],
    ['‹›| c', '| c | d |\n'],
  ])('are refused at %j if they look like a table row', async (place, text) => {
    const document = await open(['a', grid, 'z']);
    expect(() => type(document, place, text)).toThrow(/row can't be pasted/);
  });

  it('may have pipes that are typed, or pasted within a line', async () => {
    expect((await edited('| a ', '| a ‹›', '|')).blocks).toEqual(['| a |']);
    expect((await edited('a', 'a‹›', '| b |')).blocks).toEqual(['a| b |']);
  });
});

describe('tracked changes', () => {
  const change = '<w:b/><w:rPrChange w:id="1" w:author="A"><w:rPr/></w:rPrChange>';
  const inserted = (...runs) => `<w:ins w:id="2" w:author="A">${runs.join('')}</w:ins>`;

  it('stay tracked on both sides of Enter, under ids that nothing else has', async () => {
    const body = [p(inserted(r('ab', change))), p(bookmarkStart(3, 'b'), bookmarkEnd(3))];
    const result = await edited(body, 'a‹›b', '\n');
    expect(result.values('rPrChange', 'id')).toEqual(['1', '5']);
    expect(result.values('ins', 'id')).toEqual(['2', '4']);
    expect(await validate(result.bytes)).toEqual([]);
  });

  it('get a second id when typing between two marks cuts their run', async () => {
    const run = `<w:r><w:rPr>${change}</w:rPr><w:t>a</w:t><w:br/><w:br/></w:r>`;
    const result = await edited(p(inserted(run)), '↵‹›↵', 'x');
    expect(result.runs()).toEqual(['a\n [b,rPrChange]', 'x [b]', '\n [b,rPrChange]']);
    expect(result.values('rPrChange', 'id')).toEqual(['1', '4']);
    expect(result.values('ins', 'id')).toEqual(['2', '3']);
  });
});

describe('edits that have no meaning in the file', () => {
  it.each([
    ['‹⟦picture⟧›', '', /⟦picture⟧ is protected/],
    ['⟦pic‹›ture⟧', 'x', /protected/],
    ['c1‹ | ›c2', '', /cell border/],
    ['c3 |‹›', 'x', /inside a cell/],
    ['go‹\n| c›1', '', /across a table/],
    ['⟦section break⟧‹\n›', '', /section break/],
    ['── Foot‹›note', 'x', /label/],
    ['ct‹›l', '\n', /content control/],
    ['end‹›', '⟦picture⟧', /can't be pasted/],
    ['{id}‹›', '\n', /single line/],
  ])('are refused at %j', async (place, text, reason) => {
    const document = await open(everything);
    expect(() => type(document, place, text)).toThrow(reason);
  });
});
