import { describe, expect, it, vi } from 'vitest';
import { base64, flag, png, scan, shownFiles } from '../../../../test/pictures.ts';
import { readWord, validate } from '../../../../test/read-word.ts';
import { p, RELATIONSHIPS, table, textBox, wordFile } from '../../../../test/word.ts';
import { readAsset } from '../../content/assets/installed.ts';
import { makeQrPlaceholder } from '../../content/barcodes/qr-placeholder.ts';
import { decode, encodeJpeg } from '../../content/pictures/codecs/index.ts';
import { colourPng } from '../../content/pictures/codecs/png.ts';
import { compile } from '../../index.ts';
import { readTemplate } from '../index.ts';

vi.mock('../../content/assets/installed.ts', { spy: true });
vi.mock('../../content/pictures/codecs/index.ts', { spy: true });

const PICTURE = 'http://schemas.openxmlformats.org/drawingml/2006/picture';
const SHAPE =
  '<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="1800000" cy="1800000"/></a:xfrm><a:prstGeom prst="ellipse"/><a:ln w="25400"><a:solidFill><a:srgbClr val="AA0000"/></a:solidFill></a:ln></pic:spPr>';
const PLACE =
  '<wp:anchor simplePos="0" relativeHeight="1" behindDoc="0" locked="0" layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/><wp:positionH relativeFrom="page"><wp:posOffset>90000</wp:posOffset></wp:positionH><wp:positionV relativeFrom="paragraph"><wp:posOffset>0</wp:posOffset></wp:positionV><wp:extent cx="1800000" cy="1800000"/><wp:wrapNone/>';
const framed = `<w:r><w:drawing>${PLACE}<wp:docPr id="1" name="Frame"/><a:graphic><a:graphicData uri="${PICTURE}"><pic:pic xmlns:pic="${PICTURE}"><pic:nvPicPr><pic:cNvPr id="0" name="Frame"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="code"/><a:stretch/></pic:blipFill>${SHAPE}</pic:pic></a:graphicData></a:graphic></wp:anchor></w:drawing></w:r>`;
const legacy =
  '<w:r><w:pict><v:shape id="Old" style="width:90pt;height:90pt"><v:imagedata r:id="code"/></v:shape></w:pict></w:r>';

const showing = (bytes) => ({
  files: { 'word/media/code.png': bytes },
  mainRelationships: [
    `<Relationship Id="code" Type="${RELATIONSHIPS}/image" Target="media/code.png"/>`,
  ],
  rewrite: (content, path) =>
    path === '[Content_Types].xml'
      ? content.replace('<Default', '<Default Extension="png" ContentType="image/png"/>$&')
      : content,
});
const holding = async (tag) => showing(await makeQrPlaceholder(tag));

async function renderWord(body, data, { delimiters, ...options }) {
  const template = await compile(await wordFile(body, options), { delimiters });
  const document = await readWord((await template.render(data)).bytes);
  expect(document.faults()).toEqual([]);
  return document;
}

describe('QR replacing', () => {
  it('does not load the reader for an ordinary logo', async () => {
    await readTemplate(await wordFile(p(framed), showing(colourPng(flag(90, 90)))));
    expect(readAsset.mock.calls.join()).not.toContain('zxing');
  });

  it('swaps the picture in each copy, and keeps its size, place and border', async () => {
    const rows = [
      { logo: png(), logo_alt_text: 'A flag', logo_url: 'https://example.com' },
      { logo: null },
      { logo: png(9, 9) },
    ];
    const document = await renderWord(
      table(['{#rows}', p(framed, '{/}')]),
      { rows },
      await holding('{%logo}'),
    );
    expect((await shownFiles(document)).map(base64)).toEqual([png(), png(9, 9)]);
    expect([document.xml.split(PLACE).length, document.xml.split(SHAPE).length]).toEqual([3, 3]);
    expect(document.values('docPr', 'descr')).toEqual(['A flag', undefined]);
    expect(document.values('hlinkClick', 'id')).toHaveLength(1);
    expect(document.values('srcRect', 't')).toEqual(['-50000']);
    expect(await validate(document.bytes)).toEqual([]);
  });

  it.each([{ logo_rotation: 90 }, { logo_wrap_text: 'square' }])(
    'says that %j has no effect',
    async (options) => {
      const template = await compile(await wordFile(p(framed), await holding('{%logo}')));
      const { diagnostics } = await template.render({ logo: png(), ...options });
      expect(diagnostics).toMatchObject([
        { severity: 'warning', message: expect.stringContaining('as its QR placeholder is') },
      ]);
    },
  );

  it.each([
    ['a drawing', p(framed), 1],
    ['an old picture', p(legacy), 1],
    ['a text box', p(textBox(p(legacy))), 2],
  ])('draws a barcode to fit %s', async (_name, body, count) => {
    const document = await renderWord(body, { code: 'A-1' }, await holding('{|code}'));
    const codes = await Promise.all((await shownFiles(document)).map(scan));
    expect(codes.map(({ text }) => text)).toEqual(Array(count).fill('A-1'));
    expect(document.xml).not.toMatch(/srcRect|croptop="-/);
  });

  it('reads a JPEG, and other delimiters', async () => {
    const jpeg = await encodeJpeg(await decode(await makeQrPlaceholder('{{%logo}}'), 'png'));
    const document = await renderWord(
      p(framed),
      { logo: png() },
      { ...showing(jpeg), delimiters: '{{ }}' },
    );
    expect((await shownFiles(document)).map(base64)).toEqual([png()]);
  });

  it('leaves any other QR code alone', async () => {
    const document = await renderWord(
      p(framed, '{a}'),
      { a: 1 },
      await holding('https://example.com'),
    );
    expect(document.xml).toContain('r:embed="code"');
  });

  it('lints the tag in its scope', async () => {
    const file = await wordFile(p('{#rows}', framed, '{/}'), await holding('{%lgoo}'));
    const diagnostics = await (await compile(file)).lint({ data: { rows: [{ logo: png() }] } });
    expect(diagnostics[0]).toMatchObject({
      code: 'unknown-field',
      message: expect.stringContaining('logo'),
    });
  });

  it('shows the tag as a protected line, and reads no picture again after an edit', async () => {
    const template = await readTemplate(await wordFile(p('a', framed), await holding('{%logo}')));
    decode.mockClear();
    const edited = template.edit({ start: 0, end: 1, text: 'b' }).snapshot()();
    expect(edited.text).toBe('b⟦picture⟧\n── QR placeholders ──\n{%logo}');
    expect(decode).not.toHaveBeenCalled();
    const start = edited.text.indexOf('logo');
    expect(() => edited.edit({ start, end: start + 4, text: 'seal' })).toThrow(/QR code/);
  });

  it('inserts a placeholder that works after saving', async () => {
    const template = await readTemplate(await wordFile('ab'));
    const edited = template.insertQrPlaceholder(1, '{%logo}', await makeQrPlaceholder('{%logo}'));
    expect(edited.text).toBe('a⟦picture⟧b\n── QR placeholders ──\n{%logo}');
    const { bytes } = await (
      await compile({ name: 'a.docx', bytes: edited.save() })
    ).render({ logo: png() });
    expect((await shownFiles(await readWord(bytes))).map(base64)).toEqual([png()]);
  });
});
