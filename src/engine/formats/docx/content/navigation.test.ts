import { describe, expect, it } from 'vitest';
import { validate } from '../../../../../test/read-word.ts';
import { renderWord } from '../../../../../test/render-word.ts';
import {
  BOLD,
  fieldCharacter,
  fieldStart,
  footnote,
  footnoteReference,
  link,
  p,
  r,
  styled,
  table,
} from '../../../../../test/word.ts';

const heading = (level, text) => styled(`<w:pStyle w:val="H${level}"/>`, text);
const headingStyle = (level, more = '') =>
  `<w:style w:type="paragraph" w:styleId="H${level}"><w:name w:val="heading ${level}"/><w:pPr>${more}<w:outlineLvl w:val="${level - 1}"/></w:pPr></w:style>`;
const styles = [1, 2, 3].map((level) => headingStyle(level)).join('');
const sectionBreak = (inside = '') => `<w:sectPr>${inside}</w:sectPr>`;

describe('{style x}', () => {
  it('sets each option, and keeps the rest of the formatting', async () => {
    const data = {
      a: 'x',
      a_font_family: 'Georgia',
      a_font_size: 20,
      a_font_color: 'navy',
      a_italic: 'true',
      a_underline: 1,
      a_strikethrough: true,
      a_highlight: 'darkYellow',
    };
    const document = await renderWord(p(r('{style a}', BOLD)), data);
    expect(document.runs()).toEqual(['x [rFonts,b,i,iCs,strike,color,sz,szCs,highlight,u]']);
    expect(
      ['color', 'sz', 'highlight', 'u'].flatMap((name) => document.values(name, 'val')),
    ).toEqual(['000080', '30', 'darkYellow', 'single']);
    expect(document.values('rFonts', 'ascii')).toEqual(['Georgia']);
  });

  it('turns off what the tag has, and takes an option from outside the loop', async () => {
    const document = await renderWord(p(r('{#rows}{style a}{/}', BOLD)), {
      a_bold: false,
      rows: [{ a: 'x' }],
    });
    expect(document.values('b', 'val')).toEqual(['0']);
  });

  it('names the tag and the path of a bad option, and prints the text all the same', async () => {
    const { blocks, diagnostics } = await renderWord('{#rows}{style a}{/}', {
      rows: [{ a: 'x' }, { a: 'y', a_font_color: 'reed' }],
    });
    expect(blocks).toEqual(['xy']);
    expect(diagnostics).toMatchObject([
      {
        code: 'bad-option-value',
        message: expect.stringMatching(/^\{style a\}: rows\[1\]\.a_font_color is the text "reed"/),
      },
    ]);
  });
});

describe('{<x}', () => {
  it('turns a paragraph that starts with such text, and no other', async () => {
    const { xml, runs } = await renderWord(
      [styled('<w:keepNext/><w:jc w:val="center"/>', '{<a}'), 'Name: {<a}', '{<b}'],
      { a: 'שלום', b: 'plain' },
    );
    expect(xml.match(/<w:bidi\/>/g)).toHaveLength(1);
    expect(xml).toContain('<w:keepNext/><w:bidi/><w:jc');
    expect(runs()).toEqual(['שלום [rtl]', 'Name: ', 'שלום [rtl]', 'plain']);
  });
});

describe('links', () => {
  const targets = (document) =>
    document
      .values('Relationship', 'Target', 'word/_rels/document.xml.rels')
      .filter((target) => target.includes(':'));

  it('{*x} links an address under its text, with one relationship for each address', async () => {
    const rows = [
      { a: 'https://example.com/?a=1&b=x y', a_text: 'One' },
      { a: 'desk@example.com' },
      { a: 'desk@example.com' },
      { a: null },
    ];
    const document = await renderWord('{#rows}{*a} {/}', { rows });
    expect(document.blocks).toEqual(['One desk@example.com desk@example.com  ']);
    expect(targets(document)).toEqual([
      'https://example.com/?a=1&b=x%20y',
      'mailto:desk@example.com',
    ]);
    expect(document.parts['word/styles.xml']).toContain('Hyperlink');
  });

  it('prints any other scheme as text, with a warning', async () => {
    const document = await renderWord('{*a}', { a: 'javascript:alert(1)' });
    expect([document.blocks, targets(document), document.codes]).toEqual([
      ['javascript:alert(1)'],
      [],
      ['unsafe-value'],
    ]);
  });

  it("{*auto x} links what it finds, and can keep the tag's style", async () => {
    const document = await renderWord('{*auto a}', {
      a: 'See www.example.com, or not.',
      a_preserve_tag_style: true,
    });
    expect(document.runs()).toEqual(['See ', 'www.example.com', ', or not.']);
    expect(targets(document)).toEqual(['https://www.example.com']);
  });

  it('makes no link inside a link', async () => {
    const { xml } = await renderWord(
      p(link('rIdL', '{*a}')),
      { a: 'example.com' },
      { links: { rIdL: 'https://example.org' } },
    );
    expect(xml.match(/<w:hyperlink/g)).toHaveLength(1);
  });

  it('pairs links and targets by id or by value, with or without the star', async () => {
    const body = [
      '{#rows}{link name:id}{*link name}{/}{link "Top":top}',
      '{#rows}{*target name:id}{target name}{/}{target "":top}{target "again":top}',
    ];
    const document = await renderWord(body, {
      rows: [
        { name: 'A b', id: 1 },
        { name: 'A-b', id: 2 },
      ],
    });
    const anchors = document.values('hyperlink', 'anchor');
    expect(new Set(anchors).size).toBe(5);
    expect(document.values('bookmarkStart', 'name')).toEqual(anchors);
    expect(document.codes).toEqual([]);
  });
});

describe('{+x}', () => {
  it("is numbered in order with the template's own footnotes", async () => {
    const body = p('{#rows}{+note}', footnoteReference(5), '{/}');
    const document = await renderWord(
      body,
      { rows: [{ note: 'a & b' }, { note: '' }, { note: 'c' }] },
      { parts: { footnotes: footnote(5, 'own') } },
    );
    expect(document.blocksOf('footnotes')).toEqual([' a & b', 'own', 'own', ' c', 'own']);
    expect(document.values('footnoteReference', 'id')).toEqual(
      document.values('footnote', 'id', 'word/footnotes.xml'),
    );
  });

  it('is an error in a header', async () => {
    expect((await renderWord('', { a: 'x' }, { parts: { header1: p('{+a}') } })).codes).toEqual([
      'misplaced-tag',
    ]);
  });
});

describe('{?x}', () => {
  it.each([
    [true, ['page']],
    [1, ['page']],
    ['columnbreak', ['column']],
    [false, []],
    ['false', []],
    [0, []],
    [null, []],
    [[], []],
  ])('%j gives %j', async (a, types) => {
    const document = await renderWord('x{?a}y', { a });
    expect([document.values('br', 'type'), document.codes]).toEqual([types, []]);
  });
});

describe('tables of contents', () => {
  const chapters = [heading(1, '{#parts}{.}'), heading(2, 'Notes'), heading(3, 'Deep'), '{/}'];
  const data = { parts: ['One', 'Two'] };

  it('{~x} lists the rendered headings, linked, with its options', async () => {
    const options = { toc_title: 'Inside', toc_show_level: 2, toc_tab_leader: '_' };
    const document = await renderWord(
      [
        'Before {~toc} after',
        heading(1, 'Start'),
        '{#parts}',
        heading(2, '{.}'),
        heading(3, 'Deep'),
        '{/}',
      ],
      { ...data, ...options },
      { parts: { styles } },
    );
    expect(document.blocks.slice(0, 6)).toEqual([
      'Before ',
      'Inside',
      'Start\t1',
      'One\t1',
      'Two\t1',
      ' after',
    ]);
    expect(document.values('hyperlink', 'anchor')).toEqual(
      document.values('bookmarkStart', 'name'),
    );
    expect(document.values('tab', 'leader').filter(Boolean)).toEqual(Array(3).fill('underscore'));
    expect(document.codes).toEqual([]);
  });

  it('shows the numbers of numbered headings', async () => {
    const level = (index, format, text) =>
      `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
    const numbering = `<w:abstractNum w:abstractNumId="0">${level(0, 'upperRoman', '%1.')}${level(1, 'lowerLetter', '%1.%2')}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`;
    const numbered = [1, 2]
      .map((depth) =>
        headingStyle(
          depth,
          `<w:numPr><w:ilvl w:val="${depth - 1}"/><w:numId w:val="1"/></w:numPr>`,
        ),
      )
      .join('');
    const { blocks } = await renderWord(
      ['{~toc}', heading(1, 'A'), heading(2, 'B'), heading(1, 'C'), heading(2, 'D')],
      {},
      { parts: { styles: numbered, numbering } },
    );
    expect(blocks.slice(1, 5)).toEqual([
      'I.\u2002A\t1',
      'I.a\u2002B\t1',
      'II.\u2002C\t1',
      'II.a\u2002D\t1',
    ]);
  });

  const start = fieldStart('TOC \\o "1-1" \\h');
  it.each([
    ['in a paragraph of its own', [p(start, '{.} 3'), p('Old 4'), p(fieldCharacter('end'))], ['']],
    ['in its last entry', [p(start, '{.} 3'), p('Old 4', fieldCharacter('end'), 'tail')], ['tail']],
  ])("the template's own, which ends %s, gets new entries", async (_where, contents, rest) => {
    const { blocks } = await renderWord([...contents, '{#parts}', heading(1, '{.}'), '{/}'], data, {
      parts: { styles },
    });
    expect(blocks.slice(0, 3)).toEqual(['One\t1', 'Two\t1', ...rest]);
  });

  it('is left as it is, page numbers and all, while the headings stay', async () => {
    const { blocks } = await renderWord(
      [p(start, 'Fixed 3', fieldCharacter('end')), heading(1, 'Fixed'), '{parts.length}'],
      data,
      { parts: { styles } },
    );
    expect(blocks).toEqual(['Fixed 3', 'Fixed', '2']);
  });

  it('and all other tags here pass the Open XML validator together', async () => {
    const body = [
      '{~toc}',
      table(['{style a}{<b}', '{*c}{+a}']),
      '{watermark a}{link a}{target a}{?true}',
      ...chapters,
      sectionBreak('<w:titlePg/>'),
    ];
    const { bytes, codes } = await renderWord(
      body,
      { ...data, a: 'x', a_bold: true, b: 'שלום', c: 'example.com' },
      { parts: { styles } },
    );
    expect([codes, await validate(bytes)]).toEqual([[], []]);
  });
});

describe('{watermark x}', () => {
  const textsIn = (document, part) => document.values('textpath', 'string', part).filter(Boolean);

  it('in a header is WordArt with each option', async () => {
    const data = {
      w: 'A & B',
      w_color: 'red',
      w_font: 'Arial',
      w_width: 200,
      w_height: '30pt',
      w_opacity: 0.4,
      w_rotation: 45,
    };
    const document = await renderWord('', data, { parts: { header1: p('{watermark w}') } });
    const xml = document.parts['word/header1.xml'];
    expect(textsIn(document, 'word/header1.xml')).toEqual(['A & B']);
    for (const piece of [
      'width:150pt;height:30pt;rotation:315',
      'fillcolor="#FF0000"',
      'opacity="0.4"',
      'Arial',
    ])
      expect(xml).toContain(piece);
  });

  it('in the body marks its own section, and leaves the next as it was', async () => {
    const header = '<w:headerReference w:type="default" r:id="header1"/>';
    const body = [
      '{#marks}{watermark this}',
      styled(sectionBreak(header)),
      '{/}plain',
      sectionBreak(),
    ];
    const document = await renderWord(
      body,
      { marks: ['Copy', 'Original'] },
      { parts: { header1: p('Head') } },
    );
    const relationships = 'word/_rels/document.xml.rels';
    const [ids, targets] = ['Id', 'Target'].map((key) =>
      document.values('Relationship', key, relationships),
    );
    const headers = document
      .values('headerReference', 'id')
      .map((id) => `word/${targets[ids.indexOf(id)]}`);
    expect(headers.map((part) => textsIn(document, part))).toEqual([['Copy'], ['Original'], []]);
    for (const part of headers) expect(document.parts[part]).toContain('Head');
  });
});
