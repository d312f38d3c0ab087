import { describe, expect, it } from 'vitest';
import { readWord } from '../../../../../test/read-word.ts';
import {
  control,
  drawing,
  p,
  r,
  RELATIONSHIPS,
  table,
  textBox,
  wordFile,
} from '../../../../../test/word.ts';
import { Session } from '../../../../worker/session.ts';
import { decodeStandIn } from './stand-in-names.ts';

const settings = { delimiters: '{ }', dropTagLines: false, locale: 'en-US', timeZone: '' };
const PICTURE = 'http://schemas.openxmlformats.org/drawingml/2006/picture';

/** The preview copy of a document without tags, whose download has to stay as the template is. */
async function previewOf(body, options = {}) {
  const file = await wordFile(body, options);
  const session = new Session();
  await session.open(file, settings);
  const copy = await readWord((await session.preview(0)).bytes);
  const download = await readWord((await session.render(0, 'docx')).bytes);
  expect(download.parts).toEqual((await readWord(file.bytes)).parts);
  return { ...copy, standIns: copy.values('bookmarkStart', 'name').map(decodeStandIn) };
}

describe('symbols', () => {
  it.each([
    ['Symbol', '\uF0B7', '•'],
    ['Symbol', '\uF0A8', '♦'],
    ['Wingdings', '\uF0A7', '▪'],
    ['Wingdings', '§', '▪'],
    ['Wingdings', '\uF076', '❖'],
    ['Wingdings', '\uF0FC', '✓'],
    ['Wingdings 2', '\uF097', '•'],
    ['Symbol', '%1.', '%1.'],
    ['Courier New', 'o', 'o'],
  ])('in %s turn the list label %j into %s', async (font, label, expected) => {
    const numbering = `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:lvlText w:val="${label}"/><w:rPr><w:rFonts w:ascii="${font}"/></w:rPr></w:lvl></w:abstractNum>`;
    const { values } = await previewOf('a', { parts: { numbering } });
    expect(values('lvlText', 'val', 'word/numbering.xml')).toEqual([expected]);
    expect(values('rFonts', 'ascii', 'word/numbering.xml')).toHaveLength(
      Number(label === expected),
    );
  });

  it('become Unicode in text', async () => {
    const symbol = (font, code) => `<w:r><w:sym w:font="${font}" w:char="${code}"/></w:r>`;
    const body = p(symbol('Wingdings', 'F0FE'), symbol('Symbol', 'F057'), symbol('Symbol', '00D6'));
    expect((await previewOf(body)).blocks).toEqual(['☑Ω√']);
  });

  it.each([
    ['<w:default w:val="0"/>', '☐'],
    ['<w:default w:val="1"/>', '☒'],
    ['<w:default w:val="0"/><w:checked/>', '☒'],
    ['<w:default w:val="1"/><w:checked w:val="0"/>', '☐'],
  ])('show a form check box with %s as %s', async (state, expected) => {
    const begin = `<w:r><w:fldChar w:fldCharType="begin"><w:ffData><w:checkBox>${state}</w:checkBox></w:ffData></w:fldChar></w:r>`;
    const end = '<w:r><w:fldChar w:fldCharType="end"/></w:r>';
    expect((await previewOf(p(begin, end))).runs()).toEqual([expected]);
  });
});

describe('wrappers', () => {
  it('give way to the cells, rows and paragraphs that they hold', async () => {
    const plain = table(['a', 'b']);
    const wrapped = plain
      .replace(p('b'), control(p('b')))
      .replace(/<w:tc>.*?<\/w:tc>/, (cell) => control(cell))
      .replace(/<w:tr>.*<\/w:tr>/, (row) => control(row));
    expect((await previewOf([wrapped, ''])).xml).toContain(plain);
  });

  it('give way to moved text', async () => {
    const body = p(`<w:moveTo w:id="1" w:author="A">${r('here')}</w:moveTo>`);
    expect((await previewOf(body)).xml).toContain(p('here'));
  });
});

describe('pictures', () => {
  const fill = (id) => `<pic:blipFill><a:blip r:embed="${id}"/></pic:blipFill>`;
  const picture = (content) => p(`<w:r>${drawing(PICTURE, content)}</w:r>`);
  const plain = (id) => picture(`<pic:pic xmlns:pic="${PICTURE}">${fill(id)}</pic:pic>`);
  const endings = ['png', 'emf', 'wmf', 'pict', 'tiff'];
  const media = {
    files: Object.fromEntries(endings.map((ending) => [`word/media/a.${ending}`, 'bytes'])),
    mainRelationships: endings.map(
      (id) => `<Relationship Id="${id}" Type="${RELATIONSHIPS}/image" Target="media/a.${id}"/>`,
    ),
  };

  it.each(['emf', 'wmf', 'pict', 'tiff', 'missing'])('become a box for %s', async (id) => {
    const { standIns, values } = await previewOf([plain('png'), plain(id)], media);
    expect(values('blip', 'embed')).toEqual(['png']);
    expect(standIns).toEqual([{ kind: 'box', label: 'picture', width: 100, height: 50 }]);
  });

  it.each([
    ['pict', 'picture'],
    ['object', 'object'],
  ])('become a box of the same size in w:%s', async (name, label) => {
    const shape = '<v:shape style="width:1in;height:20pt"><v:imagedata r:id="wmf"/></v:shape>';
    const { standIns } = await previewOf(p(`<w:r><w:${name}>${shape}</w:${name}></w:r>`), media);
    expect(standIns).toEqual([{ kind: 'box', label, width: 72, height: 20 }]);
  });

  it('put their box outside a link, where docx-preview would skip it', async () => {
    const linked = plain('emf').replace(/<w:r>.*<\/w:r>/, '<w:hyperlink>$&</w:hyperlink>');
    expect((await previewOf(linked, media)).xml).toContain('</w:hyperlink><w:bookmarkStart');
  });

  it('use the fallback of an alternative, with the prefixes that it declared', async () => {
    const fallback = '<x:blipFill><a:blip r:embed="png"/></x:blipFill>';
    const both = `<mc:AlternateContent><mc:Choice Requires="v">${fill('pict')}</mc:Choice><mc:Fallback xmlns:x="${PICTURE}">${fallback}</mc:Fallback></mc:AlternateContent>`;
    const body = picture(`<pic:pic xmlns:pic="${PICTURE}">${both}</pic:pic>`);
    expect((await previewOf(body, media)).xml).toContain(`${PICTURE}">${fallback}</pic:pic>`);
  });
});

describe('text boxes', () => {
  it('stay as they are where docx-preview draws them', async () => {
    expect((await previewOf(p(textBox('a')))).xml).toContain(textBox('a'));
  });

  it.each([
    ['has no height yet', (xml) => xml.replace('height:50pt', 'height:.05pt')],
    ['has round corners', (xml) => xml.replaceAll('v:rect', 'v:roundrect')],
    ['has no fallback', (xml) => xml.replace(/<mc:Fallback>.*<\/mc:Fallback>/, '')],
  ])('become a plain one if the shape %s', async (_name, change) => {
    const { standIns, textBoxes } = await previewOf(p(change(textBox('a', 'b'))));
    expect([standIns, textBoxes()]).toEqual([[{ kind: 'text-box', width: 100 }], [['', 'a', 'b']]]);
  });
});

describe('the page', () => {
  it.each([
    [[], '12240', '1440'],
    [['<w:sectPr/>'], '12240', '1440'],
    [['<w:sectPr><w:pgSz w:w="9000" w:h="9000"/></w:sectPr>'], '9000', '1440'],
    [['<w:sectPr><w:pgMar w:left="100"/></w:sectPr>'], '12240', '100'],
  ])('gets the size and margins that %j lacks', async (section, width, margin) => {
    const { values } = await previewOf(['a', ...section]);
    expect([values('pgSz', 'w'), values('pgMar', 'left')]).toEqual([[width], [margin]]);
  });

  it.each([
    ['Alder', '<w:family w:val="swiss"/>', 'sans-serif'],
    ['Alder', '<w:family w:val="roman"/>', 'serif'],
    ['Alder', '<w:family w:val="modern"/><w:pitch w:val="fixed"/>', 'monospace'],
    ['Alder Sans', '<w:family w:val="roman"/>', 'sans-serif'],
    ['Times New Roman', '', 'serif'],
  ])('lets %s with %j fall back on %s', async (name, description, generic) => {
    const fonts = `<w:rFonts w:ascii="${name}"/>`;
    const { values } = await previewOf(p(r('a', fonts)), {
      parts: {
        fontTable: `<w:font w:name="${name}">${description}</w:font>`,
        styles: `<w:style w:styleId="S"><w:rPr>${fonts}</w:rPr></w:style>`,
      },
    });
    for (const path of ['word/document.xml', 'word/styles.xml'])
      expect(values('rFonts', 'ascii', path)).toEqual([`"${name}", ${generic}`]);
  });
});

describe('what docx-preview would get wrong', () => {
  it('is told that a table has fixed widths', async () => {
    const fixed =
      '<w:tbl><w:tblPr><w:tblLayout w:type="fixed"/></w:tblPr><w:tr><w:tc><w:p/></w:tc></w:tr></w:tbl><w:p/>';
    expect((await previewOf(fixed)).values('tblLayout', 'val')).toEqual(['fixed']);
  });

  it('is given a sans-serif for Tahoma, whatever the table of fonts says', async () => {
    const fontTable = '<w:font w:name="Tahoma"><w:family w:val="roman"/></w:font>';
    const body = p(r('a', '<w:rFonts w:ascii="Tahoma"/>'));
    const { values } = await previewOf(body, { parts: { fontTable } });
    expect(values('rFonts', 'ascii').join()).toMatch(/, sans-serif$/);
  });
});
