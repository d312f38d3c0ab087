import JSZip from 'jszip';
import { describe, expect, it, vi } from 'vitest';
import { readWord } from '../../../../../test/read-word.ts';
import { renderWord } from '../../../../../test/render-word.ts';
import { p, RELATIONSHIPS, wordFile } from '../../../../../test/word.ts';
import { compile } from '../../../index.ts';

const WORD = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
const compoundFile = (stream) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);
const zipOf = (name) => new JSZip().file(name, 'x').generateAsync({ type: 'uint8array' });
const rewritten = async (rewrite) => (await wordFile('x', { rewrite })).bytes;

describe('files that are refused', () => {
  it.each([
    [
      'an encrypted file',
      () => compoundFile('EncryptedPackage'),
      'encrypted-file',
      /password.*remove it/s,
    ],
    [
      'an old .doc',
      () => compoundFile('WordDocument'),
      'old-word-file',
      /97-2003.*save it as \.docx/,
    ],
    ['a renamed PDF', () => Buffer.from('%PDF-1.7'), 'not-a-word-file', /is a PDF/],
    ['a renamed RTF file', () => Buffer.from('{\\rtf1}'), 'not-a-word-file', /is an RTF file/],
    ['a renamed OpenDocument file', () => zipOf('mimetype'), 'not-a-word-file', /OpenDocument/],
    [
      'a renamed workbook',
      () => rewritten((xml) => xml.replaceAll('w:document', 'w:workbook')),
      'not-a-word-file',
      /Excel/,
    ],
    ['an empty file', () => new Uint8Array(), 'not-a-word-file', /empty/],
    [
      'a cut-off file',
      async () => (await wordFile('x')).bytes.slice(0, 700),
      'damaged-file',
      /cut off.*fresh copy/,
    ],
    [
      'broken XML',
      () => rewritten((xml) => xml.replace('</w:body>', '')),
      'damaged-file',
      /word\/document\.xml is not valid XML/,
    ],
    [
      'a DOCTYPE',
      () => rewritten((xml) => xml.replace('?>', '?><!DOCTYPE a>')),
      'damaged-file',
      /DOCTYPE/,
    ],
  ])('name the cause and remedy for %s', async (_name, makeBytes, code, message) => {
    const refusal = compile({ name: 'a.docx', bytes: await makeBytes() });
    await expect(refusal).rejects.toMatchObject({
      name: 'GalleyError',
      code,
      message: expect.stringMatching(message),
    });
  });

  it.each([
    ['styles', '<w:style></w:styl>'],
    ['styles', '<w:style w:styleId="a" w:styleId="b"/>'],
    ['numbering', '<w14:num/>'],
  ])('include one with damaged %s that no tag needs: %s', async (name, xml) => {
    const { bytes } = await wordFile('x', { parts: { [name]: '' } });
    const zip = await JSZip.loadAsync(bytes);
    zip.file(`word/${name}.xml`, `<w:${name} xmlns:w="${WORD}">${xml}</w:${name}>`);
    const damaged = await zip.generateAsync({ type: 'uint8array' });
    await expect(compile({ name: 'a.docx', bytes: damaged })).rejects.toMatchObject({
      code: 'damaged-file',
      message: expect.stringContaining(`word/${name}.xml is not valid XML`),
    });
  });

  it('include a part whose bytes have changed', async () => {
    const zip = await JSZip.loadAsync((await wordFile('total 100')).bytes);
    const stored = await zip.generateAsync({ type: 'nodebuffer', compression: 'STORE' });
    stored.write('9', stored.indexOf('100<'));
    await expect(compile({ name: 'a.docx', bytes: stored })).rejects.toThrow(/checksum/);
  });

  it('include a Word file under a text ending, and unknown endings', async () => {
    const { bytes } = await wordFile('x');
    await expect(compile({ name: 'a.md', bytes })).rejects.toMatchObject({
      code: 'unreadable-text',
    });
    await expect(compile({ name: 'a.pages', bytes })).rejects.toMatchObject({
      code: 'unknown-format',
    });
  });
});

describe('packages', () => {
  it('keep every part without a tag byte for byte', async () => {
    const file = await wordFile('{v}', {
      parts: { header1: `\n  ${p('plain')}<!-- kept -->` },
      files: { 'custom/data.xml': '<a>{v}</a>' },
    });
    const before = await readWord(file.bytes);
    const after = await readWord((await (await compile(file)).render({ v: 1 })).bytes);
    expect({ ...after.parts, 'word/document.xml': '' }).toEqual({
      ...before.parts,
      'word/document.xml': '',
    });
  });

  it('come out as the same bytes on another day', async () => {
    const template = await compile(await wordFile('{v}'));
    const first = await template.render({ v: 1 });
    vi.useFakeTimers({ now: new Date('2031-07-07'), toFake: ['Date'] });
    const second = await template.render({ v: 1 });
    vi.useRealTimers();
    expect(second.bytes).toEqual(first.bytes);
  });

  it('may be Strict, or use another prefix', async () => {
    const strict = (xml) =>
      xml
        .replaceAll(
          'schemas.openxmlformats.org/wordprocessingml/2006',
          'purl.oclc.org/ooxml/wordprocessingml',
        )
        .replaceAll(RELATIONSHIPS, 'http://purl.oclc.org/ooxml/officeDocument/relationships');
    const prefixed = (xml) =>
      xml.replace(/(<\/?| )w:/g, '$1ns0:').replace('xmlns:w=', 'xmlns:ns0=');
    for (const rewrite of [strict, prefixed]) {
      const result = await renderWord(
        ['{#a}{.}', '{/a}'],
        { a: ['x\ny'] },
        { rewrite, parts: { footer1: p('{a[0]}') } },
      );
      expect([result.blocks, result.blocksOf('footer1')]).toEqual([['x\ny', ''], ['x\ny']]);
    }
  });

  it('turn a .dotx into a document', async () => {
    const mainType =
      'application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml';
    const { parts } = await renderWord('x', {}, { name: 'a.dotx', mainType });
    expect(parts['[Content_Types].xml']).toContain('document.main+xml');
    expect(parts['[Content_Types].xml']).not.toContain('template.main');
  });

  it('keep macros in a .docm, and lose them in a .docx', async () => {
    const options = {
      name: 'a.docm',
      mainType: 'application/vnd.ms-word.document.macroEnabled.main+xml',
      mainRelationships: [
        '<Relationship Id="m" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject" Target="vbaProject.bin"/>',
      ],
      files: { 'word/vbaProject.bin': 'code' },
    };
    expect((await renderWord('x', {}, options)).parts['word/vbaProject.bin']).toBe('code');
    const { parts } = await renderWord('x', {}, { ...options, output: 'docx' });
    expect(JSON.stringify(parts)).not.toMatch(/vbaProject|macroEnabled/);
  });
});
