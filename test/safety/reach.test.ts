/** What a template or its data names is not fetched, read or passed on. Every address is the test's own server. */
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PDFDocument, PDFString } from '@cantoo/pdf-lib';
import { unzipSync } from 'fflate';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { compile } from '../../src/engine/index.ts';
import { importFor } from '../import.ts';
import { base64, png } from '../pictures.ts';
import { validate } from '../read-word.ts';
import { renderWord } from '../render-word.ts';
import { rtf, rtfFile } from '../rtf.ts';
import { problems, renderText, textFile } from '../text.ts';
import * as w from '../word.ts';

const picture = Buffer.from(png(4, 4), 'base64');
const requests = [];
const server = createServer((request, response) => {
  requests.push([request.url, request.headers.cookie, request.headers.referer].join(' ').trim());
  response.end(picture);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const remote = `http://127.0.0.1:${server.address().port}`;
const folder = mkdtempSync(join(tmpdir(), 'galley-'));
const onDisk = join(folder, 'private.png');
writeFileSync(onDisk, picture);

beforeEach(() => void (requests.length = 0));
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

const external = (id, type) => w.externalRelationship(id, type, `${remote}/${id}`);
const linkedPicture = w.linkedPicture('seen');

describe('a picture or a document of the data', () => {
  const TAGS = ['{%a}', '{_html}', '{?embed a}', '{?insert a}', '{?pdfinclude a}', '{|qr}'];
  async function render(tag, a, options) {
    const data = { a, html: `<img src="${a}">`, qr: 'x', qr_type: 'qrcode', qr_qr_logo: a };
    const template = await compile(await w.wordFile(tag));
    await template.lint({ data });
    const { diagnostics } = await template.render(data, { output: 'pdf', ...options });
    return diagnostics.map(({ code }) => code);
  }

  it.each(TAGS)('is fetched for %s only with consent', async (tag) => {
    expect(await render(tag, `${remote}/a`)).toContain('remote-file');
    expect(requests).toEqual([]);
    await render(tag, `${remote}/a`, { allowRemote: true });
    expect(requests).toEqual(['/a']);
  });

  it.each(TAGS)('is not read from the disk for %s, even with consent', async (tag) => {
    for (const path of [onDisk, pathToFileURL(onDisk).href])
      expect(await render(tag, path, { allowRemote: true })).toContain('missing-file');
  });

  it('is not fetched for a later render that has no consent', async () => {
    const template = await compile(textFile('a.html', '{%a}'));
    await template.render({ a: `${remote}/a` }, { allowRemote: true });
    const { diagnostics } = await template.render({ a: `${remote}/b` });
    expect([requests, diagnostics]).toMatchObject([['/a'], [{ code: 'remote-file' }]]);
  });
});

describe('even with consent, nothing is fetched for', () => {
  const options = { allowRemote: true, output: 'pdf' };
  const css = `@import "${remote}/a"; @font-face { font-family: A; src: url(${remote}/b) } p { background: url(${remote}/c) }`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><style>${css}</style><image href="${remote}/d" width="9" height="9"/><use href="${remote}/e#a"/></svg>`;
  const mainRelationships = [external('seen', 'image'), external('frame', 'frame')];

  it.each([
    ['the relationships of a Word file', w.wordFile(w.p(linkedPicture), { mainRelationships })],
    ['a field of Word', w.wordFile(w.p(w.field(`INCLUDEPICTURE "${remote}/a" \\d`, 'x')))],
    ['a field of RTF', rtfFile(rtf`{\field{\*\fldinst INCLUDETEXT "${remote}/a"}{\fldrslt x}}`)],
    [
      'CSS',
      textFile('a.html', `<link rel="stylesheet" href="${remote}/f"><style>${css}</style><p>x`),
    ],
    ['an SVG', textFile('a.md', '{%svg}')],
  ])('%s', async (_name, file) => {
    const template = await compile(await file);
    const { bytes } = await template.render(
      { svg: `data:image/svg+xml;base64,${btoa(svg)}` },
      options,
    );
    expect([bytes.length > 0, requests]).toEqual([true, []]);
  });

  it('a schema, a sub-template or an entity', async () => {
    const schema = { $schema: `${remote}/a`, properties: { a: { $ref: `${remote}/b` } } };
    expect(await problems('{a}', { a: 1 }, { schema, allowRemote: true })).toEqual([
      expect.stringMatching(/^bad-schema/),
    ]);
    const included = await renderText('md', `{?include ${remote}/c}`, {}, { allowRemote: true });
    expect(included.codes).toEqual(['missing-file']);
    const xml = `<!DOCTYPE a [<!ENTITY e SYSTEM "${remote}/d">]><ROWSET><ROW><a>&e;</a></ROW></ROWSET>`;
    await expect(importFor('{a}', textFile('a.xml', xml))).rejects.toThrow(/not valid XML|DOCTYPE/);
    expect(requests).toEqual([]);
  });
});

describe('a Word document from the data', () => {
  const embed = async (body, options) =>
    renderWord('{?embed a}', { a: base64((await w.wordFile(body, options)).bytes) });
  const instruction = (text) =>
    `<w:r><w:instrText xml:space="preserve">${text}</w:instrText></w:r>`;
  const fieldOf = (...code) =>
    w.p(
      w.fieldCharacter('begin'),
      ...code,
      w.fieldCharacter('separate'),
      'x',
      w.fieldCharacter('end'),
    );

  it('brings no address that Word would load', async () => {
    const result = await embed(w.p(linkedPicture), {
      mainRelationships: [external('seen', 'image')],
    });
    expect(result.codes).toEqual(['unsafe-value']);
    expect(Object.values(result.parts).join()).not.toContain(remote);
    expect(await validate(result.bytes)).toEqual([]);
  });

  it.each([
    fieldOf(instruction(`INCLUDEPICTURE "${remote}/a"`)),
    fieldOf(instruction(' dde'), instruction('auto a b')),
    fieldOf(instruction('HYPERLINK \\o "tip" "file:a"')),
    fieldOf(instruction('INCL'), w.field('QUOTE 85', ''), instruction('DETEXT a')),
    w.p(`<w:fldSimple w:instr="INCLUDETEXT a">${w.r('x')}</w:fldSimple>`),
  ])('keeps only the result of a field that reaches outside (%#)', async (body) => {
    const { blocks, xml } = await embed(body);
    expect(blocks).toEqual(['x']);
    expect(xml).not.toMatch(/INCL|dde|file:/);
  });

  it.each(['PAGE', `HYPERLINK "${remote}/a" \\o "tip"`, 'HYPERLINK \\l "top" \\h'])(
    'keeps a harmless field (%#)',
    async (text) => {
      expect((await embed(w.p(w.field(text, 'x')))).xml).toContain(text);
    },
  );
});

it('an included PDF keeps its web links, and no other action', async () => {
  const other = await PDFDocument.create();
  const page = other.addPage();
  const text = PDFString.of;
  for (const A of [
    { S: 'URI', URI: text(`${remote}/a`) },
    { S: 'URI', URI: text('javascript:run()') },
    { S: 'JavaScript', JS: text('run()') },
    { S: 'Launch', F: text('run.exe') },
    { S: 'SubmitForm', F: text(`${remote}/run`) },
  ])
    page.node.addAnnot(other.context.register(other.context.obj({ Subtype: 'Link', A })));
  other.addJavaScript('start', 'run()');
  const template = await compile(textFile('a.md', '{?pdfinclude a}'));
  const { bytes } = await template.render({ a: base64(await other.save()) }, { output: 'pdf' });
  const objects = (await PDFDocument.load(bytes)).context.enumerateIndirectObjects();
  expect(objects.join()).toContain(`${remote}/a`);
  expect(objects.join()).not.toMatch(/run|JavaScript/);
});

it('no entry of a Word file leads out of the folder that it is unpacked in', async () => {
  const files = {
    '../a.xml': '<a/>',
    '..\\..\\b.xml': '<a/>',
    '/c.xml': '<a/>',
    'C:/d.xml': '<a/>',
  };
  const { bytes } = await renderWord('{a}', { a: 1 }, { files });
  expect(Object.keys(unzipSync(bytes)).slice(-4)).toEqual(['a.xml', 'b.xml', 'c.xml', 'C_/d.xml']);
});
