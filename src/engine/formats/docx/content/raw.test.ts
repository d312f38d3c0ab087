import { describe, expect, it } from 'vitest';
import { validate } from '../../../../../test/read-word.ts';
import { renderWord } from '../../../../../test/render-word.ts';
import * as w from '../../../../../test/word.ts';

const section = w.styled('<w:sectPr/>', 'a');

describe('{@x} in Word', () => {
  it.each([
    ['paragraphs', '\t{@x}', `${w.p('a')}\n${w.p('b')}`, ['a', 'b']],
    ['blocks between texts', '1{@x}2', w.table(['a']), ['1', [['a']], '2']],
    ['runs', '1{@x}2', w.r('a') + w.field('PAGE', 'b'), ['1ab2']],
    ['text', '1{@x}2', ' a &amp; <![CDATA[<b>]]> ', ['1 a & <b> 2']],
    ['the content of a run', '1{@x}2', 'a<w:br/>b', ['1a\nb2']],
    ['a way out of the run', '1{@x}2', `a</w:t></w:r>${w.pageBreak}<w:r><w:t>b`, ['1a\fb2']],
    [
      'a way out of the paragraph',
      '1{@x}2',
      `</w:t></w:r></w:p>${w.p('a')}<w:p><w:r><w:t>`,
      ['1', 'a', '2'],
    ],
    ['a section break', '{@x}', section, ['a']],
    ['nothing', '1{@x}2', null, ['12']],
  ])('writes %s', async (_what, template, x, expected) => {
    const { blocks, codes } = await renderWord(template, { x });
    expect([blocks, codes]).toEqual([expected, []]);
  });

  it("gives text the tag's formatting, and leaves a run its own", async () => {
    const { runs } = await renderWord(w.p(w.r('{@x}', w.BOLD)), { x: `a${w.r('b', w.ITALIC)}` });
    expect(runs()).toEqual(['a [b]', 'b [i]']);
  });

  it.each([
    ['<w:p>\n<w:r></w:p>', /not well-formed XML, at line 2, column 11/],
    ['<w:p><w:r></w:p>', /at line 1, column 16/],
    ['<w:p>', /at its end/],
    ['a & b', /not well-formed/],
    ['<x:p/>', /unbound namespace prefix/],
    ['<!DOCTYPE a><w:p/>', /DOCTYPE/],
    ['<b>a</b>', /<b>, which can't stand here/],
    ['<w:tr/>', /<w:tr>, which can't stand here/],
    ['<w:p><w:p/></w:p>', /<w:p> where it can't stand in <w:p>/],
    ['<w:p><w:r/><w:pPr/></w:p>', /<w:pPr> where it can't stand/],
    [w.r('a', '<w:bold/>'), /<w:bold> where it can't stand in <w:rPr>/],
    ['<w:p>a</w:p>', /text directly in <w:p>/],
    ['<w:tbl/>', /no row/],
    ['<w:tbl><w:tr><w:tc/></w:tr></w:tbl>', /doesn't end with a paragraph/],
    [w.fieldStart('PAGE'), /field with one end only/],
    [w.footnoteReference(1), /can't bring the note/],
    [w.link('rId9', 'a'), /relationship "rId9"/],
    [section, /section break/],
    ['<w:p><w:galley-blocks w:id="0"/></w:p>', /Galley's own/],
  ])('refuses %j', async (x, reason) => {
    const { blocks, diagnostics } = await renderWord([w.table(['1{@row.x}2']), ''], { row: { x } });
    expect(blocks[0]).toEqual([['12']]);
    expect(diagnostics).toMatchObject([{ code: 'bad-content', severity: 'error' }]);
    expect(diagnostics[0].message).toMatch('{@row.x}: row.x ');
    expect(diagnostics[0].message).toMatch(reason);
  });

  it('knows the usual prefixes, and gives each copy its own ids', async () => {
    const x = w.control(
      w.p(w.bookmarkStart(1, 'a'), w.textBox('b'), w.bookmarkEnd(1)) + w.table(['c']),
      '<w15:appearance w15:val="hidden"/>',
    );
    const rewrite = (xml) => xml.replace(/ (xmlns:(wp|a|wps|v|w14|mc)|mc:Ignorable)=".*?"/g, '');
    const body = [w.table(['{#items}{@x}{/items}']), ''];
    const { bytes, codes } = await renderWord(body, { x, items: [{}, {}] }, { rewrite });
    expect([codes, await validate(bytes)]).toEqual([[], []]);
  }, 30_000);
});
