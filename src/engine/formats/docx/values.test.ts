import { describe, expect, it } from 'vitest';
import { validate } from '../../../../test/read-word.ts';
import { renderWord } from '../../../../test/render-word.ts';
import {
  BOLD,
  comment,
  commented,
  control,
  field,
  fieldCharacter,
  fieldStart,
  footnote,
  footnoteReference,
  ITALIC,
  link,
  p,
  picture,
  r,
  styled,
  textBox,
} from '../../../../test/word.ts';

describe('values in Word', () => {
  it('finds a tag that is split over runs, and formats it like its opening brace', async () => {
    const body = p(
      r('Dear '),
      r('{', BOLD),
      '<w:proofErr w:type="spellStart"/>',
      r('fir', ITALIC),
      r('st} and {', ITALIC),
      r('last}!'),
    );
    const { runs } = await renderWord(body, { first: 'A', last: 'B' });
    expect(runs()).toEqual(['Dear ', 'A [b]', ' and  [i]', 'B [i]', '!']);
  });

  it('escapes markup exactly once', async () => {
    expect((await renderWord('a & {v}', { v: 'R&D <b> &amp;' })).blocks).toEqual([
      'a & R&D <b> &amp;',
    ]);
  });

  it('drops control characters, and names their place in the data', async () => {
    const { blocks, diagnostics } = await renderWord('{#rows}{a}{/}', {
      rows: [{ a: 'ok' }, { a: 'x\u001dy\f\ud800' }],
    });
    expect(blocks).toEqual(['okxy']);
    expect(diagnostics).toMatchObject([
      { code: 'control-character', message: expect.stringContaining('rows[1].a') },
    ]);
  });

  it('keeps line breaks, tabs and edge spaces', async () => {
    const { runs, xml } = await renderWord(p(r('{v}', BOLD)), { v: 'A\r\n  B\tC ' });
    expect(runs()).toEqual(['A\n  B\tC  [b]']);
    expect(xml).toContain('<w:br/><w:t xml:space="preserve">  B</w:t><w:tab/>');
  });

  it('keeps a justified line from stretching at a break', async () => {
    expect((await renderWord(styled('<w:jc w:val="both"/>', '{v}'), { v: 'A\nB' })).blocks).toEqual(
      ['A\t\nB'],
    );
  });

  it('marks right-to-left text, and keeps it bold and the same size', async () => {
    const template = p(r('{v}', `${BOLD}<w:sz w:val="30"/>`));
    expect((await renderWord(template, { v: 'طلب 12, شكرا!' })).runs()).toEqual([
      'طلب 12, شكرا! [b,bCs,sz,szCs,rtl]',
    ]);
    expect((await renderWord(template, { v: 'to שלום 5 now' })).runs()).toEqual([
      'to  [b,sz]',
      'שלום 5 [b,bCs,sz,szCs,rtl]',
      ' now [b,sz]',
    ]);
  });

  it('leaves a faulty tag as typed, and says in which part and paragraph it is', async () => {
    const { blocksOf, diagnostics } = await renderWord(
      'ok',
      {},
      { parts: { header1: p('a') + p('b {name') } },
    );
    expect(blocksOf('header1')).toEqual(['a', 'b {name']);
    expect(diagnostics[0].location).toMatchObject({
      part: 'word/header1.xml',
      paragraph: 2,
      excerpt: '{name',
    });
  });
});

describe('places other than the body', () => {
  it('fills every header, footer, note, comment and text box, found through relationships', async () => {
    const endnoteReference = '<w:r><w:endnoteReference w:id="1"/></w:r>';
    const body = [
      p(footnoteReference(1), endnoteReference, commented(0, 'x'), textBox('box {v}')),
      control(p('control {v}')),
    ];
    const parts = {
      header1: p('h1 {v}'),
      header2: p('h2 {v}'),
      footer: p('f {v}'),
      footnotes: footnote(1, 'n {v}'),
      endnotes: `<w:endnote w:id="1">${p('e {v}')}</w:endnote>`,
      comments: comment(0, 'c {v}'),
    };
    const result = await renderWord(body, { v: 1 }, { parts, main: 'document2' });
    expect(Object.keys(parts).flatMap(result.blocksOf)).toEqual([
      'h1 1',
      'h2 1',
      'f 1',
      'n 1',
      'e 1',
      'c 1',
    ]);
    expect(result.blocks).toEqual(['x', 'control 1']);
    expect(result.xml.match(/box </g)).toHaveLength(2);
    expect(result.xml).not.toContain('{v}');
    expect(await validate(result.bytes)).toEqual([]);
  });

  it('frees a content control from stored data that would overwrite the value', async () => {
    const binding = '<w:showingPlcHdr/><w:dataBinding w:xpath="/a" w:storeItemID="1"/>';
    const { xml } = await renderWord([p(control(r('{v}'), binding))], { v: 1 });
    expect(xml).toContain('<w:id w:val="77"');
    expect(xml).not.toMatch(/dataBinding|showingPlcHdr/);
  });

  it("fills a picture's description", async () => {
    expect(
      (await renderWord(p(picture('of {v}')), { v: 'A & "B"' })).values('docPr', 'descr'),
    ).toEqual(['of A & "B"']);
  });

  it('does not take the cached entries of a contents table for tags', async () => {
    const body = [
      p(fieldStart('TOC \\o'), '{#a}{title}'),
      p('{broken', fieldCharacter('end')),
      '{title}',
    ];
    expect(await renderWord(body, { title: 'T' })).toMatchObject({
      blocks: ['{#a}{title}', '{broken', 'T'],
      codes: [],
    });
  });
});

describe('link addresses', () => {
  const targets = (result) =>
    result.values('Relationship', 'Target', 'word/_rels/document.xml.rels');

  it.each(['https://x.example/{id}?a=1&amp;b', 'https://x.example/%7bid%7d?a=1&amp;b'])(
    'fills %s for each copy in a loop',
    async (address) => {
      const result = await renderWord(
        p('{#rows}', link('a', 'go'), '{/}'),
        { rows: [{ id: 1 }, { id: 'R&D' }] },
        { links: { a: address } },
      );
      expect(targets(result)).toEqual([
        'https://x.example/1?a=1&b',
        'https://x.example/R%26D?a=1&b',
      ]);
      expect(new Set(result.values('hyperlink', 'id')).size).toBe(2);
      expect(await validate(result.bytes)).toEqual([]);
    },
  );

  it('fills the address of a link that is a field', async () => {
    const { xml } = await renderWord(
      p(field(' HYPERLINK "https://x.example/%7Bid%7D" \\o "tip" ', 'go')),
      { id: 'a"b' },
    );
    expect(xml).toContain(' HYPERLINK "https://x.example/a%22b" \\o "tip" ');
  });

  it.each(['javascript:alert(1)', 'https://bad host'])('leaves out the address %s', async (url) => {
    const result = await renderWord(p(link('a', 'go')), { url }, { links: { a: '%7Burl%7D' } });
    expect(result).toMatchObject({ blocks: ['go'], codes: ['unsafe-value'] });
    expect(targets(result)).toEqual([]);
  });

  it('leaves a GUID or JSON in an address alone', async () => {
    const links = {
      a: 'https://x.example/?doc=%7BA1B2C3D4-AAAA-BBBB-CCCC-ABCDEF123456%7D&amp;q=%7B%22a%22%3A1%7D',
    };
    const result = await renderWord(p(link('a', 'go')), {}, { links });
    expect(result.codes).toEqual([]);
    expect(result.parts['word/_rels/document.xml.rels']).toContain(links.a);
  });
});
