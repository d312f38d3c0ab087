import cfb from 'cfb';
import JSZip from 'jszip';
import { describe, expect, it } from 'vitest';
import { validate } from '../../../../../test/read-word.ts';
import { renderWord } from '../../../../../test/render-word.ts';
import { renderText, textFile } from '../../../../../test/text.ts';
import { footnote, footnoteReference, p, table, wordFile } from '../../../../../test/word.ts';

const TYPES = 'application/vnd.openxmlformats-officedocument';
const PDF = '%PDF-1.7 with a few more bytes after it';
const base64 = (bytes) => Buffer.from(bytes).toString('base64');
const officeFile = async (type) =>
  base64((await wordFile('a', { mainType: `${TYPES}.${type}.main+xml` })).bytes);

function oldFile(stream) {
  const container = cfb.utils.cfb_new();
  cfb.utils.cfb_add(container, stream, [1, 2, 3]);
  return base64(cfb.write(container, { type: 'array' }));
}

async function attachedTo(bytes) {
  const [entry] = (await JSZip.loadAsync(bytes)).file(/embeddings/);
  return entry.async('nodebuffer');
}

describe('{?insert x}', () => {
  it.each([
    ['wordprocessingml.document', 'Word.Document.12', 'file.docx'],
    ['spreadsheetml.sheet', 'Excel.Sheet.12', 'file.xlsx'],
    ['presentationml.presentation', 'PowerPoint.Show.12', 'file.pptx'],
  ])('attaches a %s as it is, in the line of text', async (type, program, name) => {
    const file = await officeFile(type);
    const { values, blocks, bytes } = await renderWord('See {?insert file}.', { file });
    expect([blocks, values('OLEObject', 'ProgID'), values('shape', 'alt')]).toEqual([
      ['See .'],
      [program],
      [name],
    ]);
    expect(base64(await attachedTo(bytes))).toBe(file);
  });

  it('wraps a PDF, with its name and length, for the system to open', async () => {
    const { values, bytes } = await renderWord('{?insert offer}', { offer: btoa(PDF) });
    const container = cfb.read(await attachedTo(bytes), { type: 'buffer' });
    const stream = Buffer.from(cfb.find(container, '\u0001Ole10Native').content);
    expect(values('OLEObject', 'ProgID')).toEqual(['Package']);
    expect(container.FileIndex[0].clsid).toBe('0c00030000000000c000000000000046');
    expect(stream.readUInt32LE(0)).toBe(stream.length - 4);
    expect(stream.readUInt32LE(stream.indexOf(PDF) - 4)).toBe(PDF.length);
    expect(stream.includes('offer.pdf\0')).toBe(true);
  });

  it.each([
    ['WordDocument', 'a.doc'],
    ['Workbook', 'a.xls'],
    ['PowerPoint Document', 'a.ppt'],
  ])('knows an old file by its stream %s', async (stream, name) => {
    const { values } = await renderWord('{?insert a}', { a: oldFile(stream) });
    expect(values('shape', 'alt')).toEqual([name]);
  });

  it.each([
    [btoa('Only some words, and no kind of file'), /is not a Word, Excel, PowerPoint or PDF file/],
    [btoa('PK and then no archive, but some words'), /is a damaged file/],
    [oldFile('EncryptedPackage'), /password/],
    ['gone.pdf', /no such file/],
  ])('reports what it cannot attach (%#)', async (a, reason) => {
    const { blocks, diagnostics } = await renderWord('1{?insert a}2{?insert b}', { a, b: null });
    expect(blocks).toEqual(['12']);
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringMatching(reason)]);
  });

  it('is valid in a loop, a cell, a header and a note, with one icon for each kind', async () => {
    const data = {
      items: [{}, {}],
      a: btoa(PDF),
      b: await officeFile('wordprocessingml.document'),
    };
    const tags = '{?insert a}{?insert b}';
    const { bytes, parts, values } = await renderWord(
      [table([`{#items}${tags}{/items}`]), p(footnoteReference(1))],
      data,
      { parts: { header1: p(tags), footnotes: footnote(1, tags) } },
    );
    expect(Object.keys(parts).filter((path) => path.includes('media'))).toHaveLength(2);
    expect(new Set(values('OLEObject', 'ShapeID')).size).toBe(4);
    expect(await validate(bytes)).toEqual([]);
  }, 30_000);

  it('is a link that downloads the file in HTML, and has no place in plain text', async () => {
    const options = { files: [textFile('Q&A.pdf', PDF)] };
    const { text } = await renderText('html', '{?insert a}', { a: 'Q&A.pdf' }, options);
    expect(text).toBe(
      `<a download="Q&amp;A.pdf" href="data:application/pdf;base64,${btoa(PDF)}">Q&amp;A.pdf</a>`,
    );
    expect((await renderText('txt', '{?insert a}', { a: '' })).codes).toEqual(['unsupported-tag']);
  });
});
