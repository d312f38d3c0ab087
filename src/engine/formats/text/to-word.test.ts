import { describe, expect, it } from 'vitest';
import { readWord, validate } from '../../../../test/read-word.ts';
import { textFile } from '../../../../test/text.ts';
import { compile } from '../../index.ts';

const PICTURE =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGN48vw1AAVpAreXkD2cAAAAAElFTkSuQmCC';
const data = {
  state: 'Draft',
  f: 'Weather permitting',
  pic: PICTURE,
  pic_width: 80,
  pic_rotation: 30,
  pic_transparency: '25%',
  pic_wrap_text: 'square',
  c: 'void',
  c_border_diagonal_down: 'dotDash',
  pdf: 'data:application/pdf;base64,JVBERi0xLjc=',
};

async function download(ending, text, more = {}, sub = '') {
  const files = [textFile(`s.${ending}`, sub)];
  const template = await compile(textFile(`t.${ending}`, text), { files });
  const { bytes, diagnostics } = await template.render({ ...data, ...more }, { output: 'docx' });
  const document = await readWord(bytes);
  expect(document.faults()).toEqual([]);
  return { ...document, diagnostics };
}

describe.each([
  ['md', '{watermark state}\n\n{~toc}\n\n# Route{+f}\n\n{%pic}\n*Quay* {?include s}'],
  ['html', '{watermark state}<p>{~toc}</p><h1>Route{+f}</h1><p>{%pic}<i>Quay</i> {?include s}</p>'],
])('a .%s template as a Word file', (ending, text) => {
  const ready = () => download(ending, text, {}, 'four{+f}');

  it('has a watermark in its header, and no line for it', async () => {
    const { parts, blocks, diagnostics } = await ready();
    expect(parts['word/header1.xml']).toContain('string="Draft"');
    expect(blocks.map((block) => block.trim())).toEqual([
      'Contents',
      'Route\t1',
      'Route',
      'Quay four',
    ]);
    expect(diagnostics).toEqual([]);
  });

  it('has footnotes, those of sub-templates too', async () => {
    const { values, blocksOf } = await ready();
    expect(values('footnoteReference', 'id')).toHaveLength(2);
    expect(blocksOf('footnotes').slice(-2)).toEqual([` ${data.f}`, ` ${data.f}`]);
  });

  it('has a contents field', async () => {
    expect((await ready()).xml).toContain('TOC \\o "1-3"');
  });

  it("keeps a picture's options", async () => {
    const { values } = await ready();
    expect(values('xfrm', 'rot')).toEqual(['1800000']);
    expect(values('alphaModFix', 'amt')).toEqual(['75000']);
    expect(values('wrapSquare', 'wrapText')).toEqual(['bothSides']);
  });

  it('is valid', async () => {
    expect(await validate((await ready()).bytes)).toEqual([]);
  }, 60_000);
});

it("keeps a cell's diagonal, an attached file, and contents in a cell", async () => {
  const text = '<table><tr><td>{c$}<td>{?insert pdf}<td>{~toc}</table><h1>A</h1>';
  const { values, parts, diagnostics, bytes } = await download('html', text);
  expect(values('tl2br', 'val')).toEqual(['dotDash']);
  expect(Object.keys(parts)).toContain('word/embeddings/attachment.bin');
  expect(Number(values('tab', 'pos').find(Boolean))).toBeLessThan(9000);
  expect(diagnostics).toEqual([]);
  expect(await validate(bytes)).toEqual([]);
}, 60_000);

it('sizes a picture by the style sheet, and links it once', async () => {
  const text = '<style>a img { width: 20pt }</style><a href="https://a.example/">{%pic}</a>';
  const { values, xml } = await download('html', text, { pic_url: 'https://b.example/' });
  expect(values('extent', 'cx')).toEqual(['254000']);
  expect(xml.match(/<w:hyperlink|<a:hlinkClick/g)).toEqual(['<w:hyperlink']);
});

it('warns at the tag of a watermark that gives way to another', async () => {
  const { diagnostics, parts } = await download('md', '{watermark f}a {watermark state}');
  expect(diagnostics.map(({ location }) => location.excerpt)).toEqual(['{watermark f}']);
  expect(parts['word/header1.xml']).toContain('string="Draft"');
});

it.each(['{_x}', '{@x}', '{x}'])('lets no data in %s pass for a note', async (tag) => {
  const x = '\u00020\u0003&#2;0&#3;<i GALLEY-SLOT-0="0" galley-slot-1=0></i><img galley-slot-2=0>';
  const { values } = await download('html', `<p>a{+f}${tag}</p>`, { x });
  expect(values('footnoteReference', 'id')).toHaveLength(1);
});
