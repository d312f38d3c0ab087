import { PDFDocument } from '@cantoo/pdf-lib';
import { expect, it } from 'vitest';
import { base64, png } from '../../../test/pictures.ts';
import { otherPdf, renderForm } from '../../../test/read-form.ts';
import { renderWord } from '../../../test/render-word.ts';
import { textFile } from '../../../test/text.ts';
import { field, p, pageBreak, styled, table, wordFile } from '../../../test/word.ts';
import { compile } from '../index.ts';

const heading = (text) => styled('<w:outlineLvl w:val="0"/>', text);
const terms = { name: 'terms.pdf', bytes: await otherPdf(['Terms 1', 'Terms 2'], 'name') };
const one = { name: 'one.pdf', bytes: await otherPdf(['One']) };
const files = [terms, one];

it('puts whole pages at the tag, which page numbers, contents and links count', async () => {
  const file = await wordFile(
    [
      '{~toc}',
      heading('Start'),
      '{?form name} Before {?pdfinclude terms} after',
      heading('End'),
      '<w:sectPr><w:footerReference w:type="default" r:id="footer1"/></w:sectPr>',
    ],
    { parts: { footer1: p(field('PAGE', '1'), ' of ', field('NUMPAGES', '1')) } },
  );
  const data = {
    terms: { name: 'x', file_source: 'base64', file_content: base64(terms.bytes) },
    name: { type: 'text', name: 'name', value: 'ours' },
  };
  const pdf = await renderForm(file, data);
  expect(pdf.texts).toEqual([
    'Contents Start…1 End…4 Start Before 1 of 4',
    'Terms 1',
    'Terms 2',
    'after End 4 of 4',
  ]);
  expect(pdf.pages[1].size).toEqual([300, 200]);
  expect(pdf.fields).toEqual(['name = ours', 'name_2 = theirs']);
  expect([...new Set(pdf.linkedPages)]).toEqual([1, 4, 3]);
  expect([pdf.outline, pdf.codes]).toEqual([['Start 1', 'End 4'], []]);
});

const tag = '{?pdfinclude "one"}';
const sectionEnd = (type) => styled(`<w:sectPr><w:type w:val="${type}"/></w:sectPr>`);
it.each([
  ['alone', [tag], ['One']],
  ['in a loop', ['A', '{#[1, 2]}', tag, '{/}', '', 'B'], ['A', 'One', 'One', 'B']],
  [
    'between page breaks',
    [p('A', pageBreak), p(pageBreak), tag, p(pageBreak, 'B')],
    ['A', 'One', 'B'],
  ],
  ['in a cell, and before a table', [table(['A', tag]), table(['B'])], ['A', 'One', 'B']],
  [
    'before a section that goes on',
    [
      tag,
      sectionEnd('nextPage'),
      'A',
      tag,
      sectionEnd('continuous'),
      'B',
      '<w:sectPr><w:type w:val="continuous"/></w:sectPr>',
    ],
    ['One', 'A', 'One', 'B'],
  ],
])('makes no blank page and hides no text %s', async (_where, body, texts) => {
  expect((await renderForm(await wordFile(body), {}, { files })).texts).toEqual(texts);
});

it('takes a list of PDFs, Word files and pictures, also in Markdown', async () => {
  const word = await wordFile(p('Word {1}', pageBreak, 'Word 2'));
  const data = { all: ['one.pdf', base64(word.bytes), `data:image/png;base64,${png()}`] };
  const pdf = await renderForm(textFile('t.md', 'A\n\n{?pdfinclude all}\n\nB'), data, { files });
  expect([pdf.texts, pdf.codes]).toEqual([['A', 'One', 'Word {1}', 'Word 2', '', 'B'], []]);
  expect(pdf.pages[4].size).toEqual(pdf.pages[0].size);
});

async function encrypted(userPassword) {
  const pdf = await PDFDocument.load(one.bytes);
  pdf.encrypt({ ownerPassword: 'owner', userPassword });
  return pdf.save();
}

it.each([
  ['has a password', () => encrypted('secret'), 'is a PDF that is encrypted'],
  ['is only restricted', () => encrypted(''), 'is a PDF that is encrypted'],
  ['is cut off', () => one.bytes.subarray(0, -200), 'is a damaged or incomplete PDF'],
  ['has no pages', () => Buffer.from(`%PDF-1.7\n${' '.repeat(40)}\n%%EOF`), 'is a damaged'],
  ['is something else', () => Buffer.from('Plain words '.repeat(9)), 'is not a PDF, a Word file'],
])('lint names a file that %s', async (_how, make, message) => {
  const template = await compile(await wordFile('{?pdfinclude all}'), { files });
  const diagnostics = await template.lint({ data: { all: ['one', base64(await make())] } });
  expect(diagnostics).toMatchObject([
    { code: 'bad-content', message: expect.stringContaining(`all[1] ${message}`) },
  ]);
});

it('is a box in Word, and an error in a header', async () => {
  const { blocks, codes } = await renderWord(tag, {}, { files });
  expect(blocks[0]).toEqual([['In a PDF, one.pdf goes here, on pages of its own.']]);
  expect(codes).toEqual(['needs-pdf']);
  const inHeader = await renderWord('', {}, { files, parts: { header1: p(tag) } });
  expect(inHeader.codes).toContain('misplaced-tag');
});

it('hides no page when a sub-template brings the tag into a header', async () => {
  const section = '<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>';
  const file = await wordFile(['Body', section], { parts: { header1: p('{?include part}') } });
  const part = await wordFile(tag, { name: 'part.docx' });
  const { texts, codes } = await renderForm(file, {}, { files: [one, part] });
  expect([texts, codes]).toEqual([['Body'], ['not-drawn']]);
});

it("adds a project's pages before and after, and names those that it can't", async () => {
  const broken = { name: 'broken.pdf', bytes: one.bytes.subarray(0, 99) };
  const pdf = await renderForm(
    await wordFile(['{~toc}', heading('Body')]),
    {},
    {
      files: [...files, broken],
      prependFiles: ['one.pdf', 'broken.pdf'],
      appendFiles: ['gone.pdf', 'terms.pdf', 'terms.pdf'],
    },
  );
  expect(pdf.texts).toEqual([
    'One',
    'Contents Body…1 Body',
    'Terms 1',
    'Terms 2',
    'Terms 1',
    'Terms 2',
  ]);
  expect([pdf.outline, [...new Set(pdf.linkedPages)]]).toEqual([['Body 2'], [2, 4, 6]]);
  expect(pdf.fields).toEqual(['name = theirs', 'name_2 = theirs']);
  expect(pdf.diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining('before the document. broken.pdf is a damaged'),
    expect.stringContaining("after the document. gone.pdf is not among the project's files"),
  ]);
});
