import { createHash } from 'node:crypto';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { cells, chartPart, fileWithChart, themePart } from '../../../../test/chart-part.ts';
import { renderToPdf } from '../../../../test/pdf-contents.ts';
import { png, scan } from '../../../../test/pictures.ts';
import { textFile } from '../../../../test/text.ts';
import {
  BOLD,
  bookmarkEnd,
  bookmarkStart,
  drawing,
  field,
  footnote,
  footnoteReference,
  ITALIC,
  item,
  link,
  numbering,
  p,
  pageBreak,
  r,
  RELATIONSHIPS,
  styled,
  table,
  wordFile,
} from '../../../../test/word.ts';
import { colourPng } from '../../content/pictures/codecs/png.ts';
import { openWordPackage } from '../docx/package/open.ts';
import { pictureGraphic } from './stand-ins/stand-in.ts';
import { writePdf } from './write-pdf.ts';

const shade = (colour) => `<w:shd w:val="clear" w:fill="${colour}"/>`;
const border = (side, colour, style = 'single') =>
  `<w:${side} w:val="${style}" w:sz="8" w:space="1" w:color="${colour}"/>`;
const box = (colour) =>
  ['top', 'left', 'bottom', 'right'].map((side) => border(side, colour)).join('');
const heading = (level, text) => styled(`<w:outlineLvl w:val="${level}"/>`, text);
const ofColour = (paths, colour) => paths.filter((path) => path.colour === colour);
const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 0)]));

function holds({ x, y, width, height }, place) {
  return x <= place.x + 0.5 && place.x < x + width && y < place.y && place.y < y + height;
}

function shape(geometry, look, rest = '<wps:bodyPr/>') {
  const frame = '<a:xfrm><a:off x="0" y="0"/><a:ext cx="1270000" cy="635000"/></a:xfrm>';
  const content = `<wps:wsp><wps:cNvSpPr/><wps:spPr>${frame}<a:prstGeom prst="${geometry}"><a:avLst/></a:prstGeom>${look}</wps:spPr>${rest}</wps:wsp>`;
  return `<w:r>${drawing('http://schemas.microsoft.com/office/word/2010/wordprocessingShape', content)}</w:r>`;
}
const solid = (colour) => `<a:solidFill><a:srgbClr val="${colour}"/></a:solidFill>`;
const boxText = (...blocks) =>
  `<wps:txbx><w:txbxContent>${blocks.join('')}</w:txbxContent></wps:txbx><wps:bodyPr/>`;

describe('text', () => {
  let page, warnings;
  beforeAll(async () => {
    const file = wordFile(
      [
        p(
          'plain ',
          r('bold ', BOLD),
          r('italic ', ITALIC),
          r('red ', '<w:color w:val="CC0000"/>'),
          r('capitals ', '<w:caps/>'),
          r('Small', '<w:smallCaps/>'),
          r('secret', '<w:vanish/>'),
        ),
        p(r('under lined', '<w:u w:val="single" w:color="0000AA"/>')),
        p(r('struck', '<w:dstrike/><w:color w:val="00AA00"/>')),
        p(r('marked words', '<w:highlight w:val="yellow"/>')),
        p(
          'base',
          r('up', '<w:vertAlign w:val="superscript"/>'),
          r('down', '<w:vertAlign w:val="subscript"/>'),
        ),
        p(
          r('wide', '<w:w w:val="200"/>'),
          r(' wavy', '<w:u w:val="wave"/>'),
          r(' spaced', '<w:spacing w:val="40"/>'),
          r('boxed', border('bdr', '123456')),
        ),
        styled(
          '<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="7200"/></w:tabs>',
          'Chapter',
          '<w:r><w:tab/></w:r>',
          'nine',
        ),
        item('first'),
        item('second'),
        styled(
          `<w:pBdr>${border('bottom', 'AA00AA', 'dashed')}</w:pBdr>${shade('101040')}`,
          'reversed',
        ),
        styled(
          '<w:jc w:val="both"/>',
          r(
            'A justified line ends at the margin. '.repeat(6),
            '<w:u w:val="single" w:color="0000BB"/>',
          ),
        ),
        p(
          '<w:ins w:id="1" w:author="A">' + r('added') + '</w:ins>',
          '<w:del w:id="2" w:author="A"><w:r><w:delText>removed</w:delText></w:r></w:del>',
        ),
        p('{value}'),
      ],
      { parts: { numbering } },
    );
    const pdf = await renderToPdf(file, { value: '(a) \\ > Tj ET' });
    [page] = pdf.pages;
    warnings = pdf.warnings;
  });

  it('can be selected, with tracked changes accepted and hidden text left out', () => {
    expect(warnings).toEqual([]);
    expect(page.text).toContain('plain bold italic red CAPITALS SMALL\n');
    expect(page.text).toContain('added\n(a) \\ > Tj ET');
  });

  it('has its weight, slant, colour and height', () => {
    expect(page.look('bold').font).toMatch(/Bold$/);
    expect(page.look('italic').font).toMatch(/Italic$/);
    expect(page.look('red').colour).toBe('#cc0000');
    expect(page.place('up').y).toBeLessThan(page.place('base').y - 2);
    expect(page.place('down').y).toBeGreaterThan(page.place('base').y);
    expect(page.place('up').size).toBeLessThan(page.place('base').size);
  });

  it('is underlined, struck and highlighted in one piece', () => {
    const { x, y, width } = page.place('under lined');
    expect(ofColour(page.strokes, '#0000aa')).toMatchObject([near({ x, width, y: y + 1.3 })]);
    expect(
      ofColour(page.strokes, '#00aa00').map(({ y }) => y < page.place('struck').y - 1),
    ).toEqual([true, true]);
    expect(
      ofColour(page.fills, '#ffff00').map((fill) => holds(fill, page.place('marked'))),
    ).toEqual([true]);
    expect(ofColour(page.strokes, '#0000bb')[0]).toMatchObject(near({ x: 72, width: 468 }));
    expect(ofColour(page.strokes, '#123456')).toHaveLength(4);
  });

  it('has tab leaders, list markers, borders and shading', () => {
    expect(page.text).toMatch(/Chapter ?\.{80,} ?nine\n1\. ?first\n2\. ?second/);
    expect(page.place('nine').x + page.place('nine').width).toBeCloseTo(72 + 360, 0);
    expect(holds(ofColour(page.fills, '#101040')[0], page.place('reversed'))).toBe(true);
    expect(page.look('reversed').colour).toBe('#ffffff');
    expect(ofColour(page.strokes, '#aa00aa')[0].dashes).toHaveLength(2);
  });
});

describe('pages', () => {
  let result;
  beforeAll(async () => {
    const cell = (properties, text) => `<w:tc><w:tcPr>${properties}</w:tcPr>${p(text)}</w:tc>`;
    const rows = [
      `<w:trPr><w:tblHeader/></w:trPr>${cell(`<w:gridSpan w:val="2"/>${shade('DDEEFF')}`, 'Heading row')}`,
      cell(`<w:vMerge w:val="restart"/>${shade('FFEEDD')}<w:textDirection w:val="btLr"/>`, 'Up') +
        cell('', 'one'),
      cell('<w:vMerge/>', '') + cell('', 'two'),
      `<w:trPr><w:trHeight w:val="2400"/></w:trPr>${cell('', '{#rows}{.}')}${cell('', '{/rows}')}`,
    ];
    const furniture =
      '<w:headerReference w:type="default" r:id="header1"/><w:footerReference w:type="default" r:id="footer1"/>';
    const file = wordFile(
      [
        heading(0, 'Overview'),
        p(
          link('site', 'our site'),
          ' ',
          link('script', 'bad'),
          ' ',
          `<w:hyperlink w:anchor="end">${r('onward')}</w:hyperlink>`,
          ' claim',
          footnoteReference(1),
          '{watermark mark}',
        ),
        `<w:tbl><w:tblPr><w:tblW w:w="4000" w:type="dxa"/><w:tblBorders>${box('336699')}</w:tblBorders><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid><w:gridCol w:w="2000"/><w:gridCol w:w="2000"/></w:tblGrid>${rows.map((row) => `<w:tr>${row}</w:tr>`).join('')}</w:tbl>`,
        heading(1, 'Détails'),
        styled(`<w:sectPr>${furniture}</w:sectPr>`),
        heading(0, 'Annex'),
        p(
          bookmarkStart(1, 'end'),
          'left',
          bookmarkEnd(1),
          '<w:r><w:br w:type="column"/></w:r>',
          'right',
        ),
        `<w:sectPr><w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/><w:pgBorders>${box('999900')}</w:pgBorders><w:cols w:num="2" w:sep="1"/></w:sectPr>`,
      ],
      {
        parts: {
          header1: p('For {name}'),
          footer1: p('Page ', field('PAGE', '9'), ' of ', field('NUMPAGES', '9')),
          footnotes: footnote(1, 'The source.'),
          styles:
            '<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val="fr-CA"/></w:rPr></w:rPrDefault></w:docDefaults>',
        },
        links: { site: 'https://example.com/é?a=(1)', script: 'javascript:alert(1)' },
      },
    );
    result = await renderToPdf(file, {
      name: 'Ada',
      mark: 'Draft',
      mark_opacity: 0.3,
      rows: [...'abcdefg'],
    });
  });

  it('have headers, footers with page numbers, footnotes and the watermark', () => {
    const { pages, warnings } = result;
    expect(warnings).toEqual([]);
    expect(pages.map(({ text }) => /Page \d of \d/.exec(text)[0])).toEqual([
      'Page 1 of 3',
      'Page 2 of 3',
      'Page 3 of 3',
    ]);
    expect(pages[1].place('For Ada').y).toBeLessThan(72);
    expect(pages[0].place('The source.').y).toBeGreaterThan(700);
    expect(pages[1].place('Draft').angle).toBeGreaterThan(40);
    expect(pages[1].look('Draft').opacity).toBeLessThan(1);
  });

  it("merge cells, and repeat a table's heading row", () => {
    const [first, second] = result.pages;
    for (const page of [first, second]) {
      const [fill] = ofColour(page.fills, '#ddeeff');
      expect(fill.width).toBeCloseTo(200, 0);
      expect(holds(fill, page.place('Heading row'))).toBe(true);
    }
    const [merged] = ofColour(first.fills, '#ffeedd');
    expect(
      [first.place('one'), first.place('two')].map(({ y }) => holds(merged, { x: merged.x, y })),
    ).toEqual([true, true]);
    expect(first.place('Up').angle).toBe(90);
    expect(holds(merged, first.place('Up'))).toBe(true);
    expect(ofColour(first.strokes, '#336699').length).toBeGreaterThan(4);
  });

  it("take each section's size, columns and border", () => {
    const page = result.pages[2];
    expect(page).toMatchObject(near({ width: 842, height: 595 }));
    expect(page.place('right').x).toBeGreaterThan(421);
    expect(page.strokes).toContainEqual(expect.objectContaining(near({ x: 421, width: 0 })));
    expect(ofColour(page.strokes, '#999900')).toHaveLength(4);
  });

  it('have links, an outline, a title and a language', async () => {
    const { pdf, pages } = result;
    const [site, onward, ...others] = pages[0].links;
    expect(site.url).toBe('https://example.com/%C3%A9?a=(1)');
    expect(site.rect[0]).toBeCloseTo(pages[0].place('our site').x, 0);
    expect(await pdf.getPageIndex(onward.dest[0])).toBe(2);
    expect(others).toEqual([]);
    const outline = await pdf.getOutline();
    expect(outline).toMatchObject([
      { title: 'Overview', items: [{ title: 'Détails' }] },
      { title: 'Annex' },
    ]);
    expect(await pdf.getPageIndex(outline[0].items[0].dest[0])).toBe(1);
    expect((await pdf.getMetadata()).info).toMatchObject({ Title: 'Overview', Language: 'fr-CA' });
  });
});

describe('drawings', () => {
  it('include pictures, barcodes that scan, shapes and text boxes', async () => {
    const gradient =
      '<a:gradFill><a:gsLst><a:gs pos="0"><a:srgbClr val="FF0000"/></a:gs><a:gs pos="100000"><a:srgbClr val="0000FF"/></a:gs></a:gsLst><a:lin ang="0"/></a:gradFill>';
    const file = wordFile([
      '{%logo}',
      '{|code}',
      p('{%side}', 'beside'),
      styled(
        '<w:spacing w:before="1200"/>',
        shape('ellipse', solid('00AA88')),
        shape('line', `<a:ln w="12700">${solid('AA5500')}</a:ln>`),
        shape('rect', solid('EEEEAA'), boxText(p('in the box'))),
        shape('roundRect', gradient),
      ),
    ]);
    const data = {
      ...{ logo: png(), logo_width: '80pt', code: 'https://example.com/7', code_type: 'qrcode' },
      ...{ side: png(), side_width: '60pt', side_wrap_text: 'square', side_transparency: '50%' },
    };
    const { pages, warnings } = await renderToPdf(file, data);
    const [page] = pages;
    const [logo, code, side] = page.pictures;
    expect(warnings).toEqual([]);
    expect(logo).toMatchObject(near({ x: 72, width: 80, height: 40 }));
    expect(side.opacity).toBe(0.5);
    expect(page.place('beside').x).toBeGreaterThan(side.x + 60);
    expect(ofColour(page.fills, '#00aa88')).toMatchObject([near({ width: 100, height: 50 })]);
    expect(ofColour(page.strokes, '#aa5500')).toMatchObject([near({ width: 100, height: 50 })]);
    expect(holds(ofColour(page.fills, '#eeeeaa')[0], page.place('in the box'))).toBe(true);

    const { width, height, data: channels } = await code.read();
    const step = channels.length / (width * height);
    const pixels = Uint8Array.from({ length: width * height * 4 }, (_, index) =>
      index % 4 === 3 ? 255 : channels[(index >> 2) * step],
    );
    expect(JSON.stringify(await scan(colourPng({ width, height, data: pixels })))).toContain(
      'https://example.com/7',
    );
  });

  it('include charts, as shapes and real text', async () => {
    const series = `<c:ser>${cells('cat', ['North', 'South &amp; East'])}${cells('val', [1, 3])}</c:ser>`;
    const axes = '<c:catAx><c:axId val="1"/></c:catAx><c:valAx><c:axId val="2"/></c:valAx>';
    const part = chartPart(
      `<c:barChart><c:barDir val="col"/>${series}<c:axId val="1"/><c:axId val="2"/></c:barChart>${axes}`,
    );
    const small = await fileWithChart(part, themePart('AA3300').replace('Verdana', 'Arial'));
    const { pages } = await renderToPdf(small);
    const bars = ofColour(pages[0].fills, '#aa3300');
    expect(pages[0].pictures).toEqual([]);
    expect(pages[0].text).toContain('North');
    expect(bars[1].height / bars[0].height).toBeCloseTo(3, 0);
    expect(bars.every((bar) => holds({ x: 72, y: 72, width: 100, height: 52 }, bar))).toBe(true);
  });
});

it('is made in spite of a damaged chart, which it names', async () => {
  const { warnings } = await renderToPdf(fileWithChart('<c:chartSpace', themePart('AA3300')));
  expect(warnings).toEqual([expect.stringMatching(/^not-drawn: The PDF lacks a chart on page 1/)]);
});

it('shades with patterns as tints, and leaves no seam between cells or paragraphs', async () => {
  const pattern = (kind, colour) => `<w:shd w:val="${kind}" w:color="${colour}" w:fill="auto"/>`;
  const spaced = `${pattern('solid', '00AA00')}<w:spacing w:after="400"/>`;
  const cells = table(['a', 'b'], ['c', 'd']).replaceAll(
    '<w:tc>',
    `<w:tc><w:tcPr>${pattern('pct20', 'auto')}</w:tcPr>`,
  );
  const { pages } = await renderToPdf(
    wordFile([styled(spaced, 'one'), styled(spaced, 'two'), cells]),
  );
  expect(pages[0].fills.map(({ colour }) => colour)).toEqual(['#00aa00', '#cccccc']);
  const [paragraphs, grid] = pages[0].fills;
  expect(holds(paragraphs, pages[0].place('two'))).toBe(true);
  expect(holds(grid, pages[0].place('d'))).toBe(true);
});

it('names each thing that is not in the PDF', async () => {
  const picture = (id, description) =>
    `<w:r>${drawing('', '', description).replace(/<a:graphic>.*<\/a:graphic>/, pictureGraphic(id, 'cx="1270000" cy="635000"'))}</w:r>`;
  const glowing = `${solid('FF0000')}<a:effectLst><a:glow rad="63500"/></a:effectLst>`;
  const style = (id, content) =>
    `<w:style w:type="character" w:styleId="${id}">${content}</w:style>`;
  const styles =
    style('Used', '<w:basedOn w:val="Base"/>') +
    style('Base', '<w:rPr><w:shadow/></w:rPr>') +
    style('Unused', '<w:rPr><w:outline/></w:rPr>');
  const { warnings } = await renderToPdf(
    wordFile(
      [
        p(
          picture('old', 'Seal'),
          picture('gone', 'Map'),
          `<w:r>${drawing('urn:unknown', '', 'Gadget')}</w:r>`,
        ),
        p(
          shape(
            'rect',
            '',
            boxText(...['a', 'b', 'c', 'd', 'e', 'f', 'overflowing'].map((text) => p(text))),
          ),
        ),
        p(field('DATE \\@ "d MMMM"', '1 May')),
        styled('<w:ind w:left="12000" w:right="-4000"/>', 'outside'),
        table(['kept']),
        p(r('raised', '<w:emboss/><w:imprint w:val="0"/><w14:glow w14:rad="0"/>')),
        p(r('styled', '<w:rStyle w:val="Used"/>'), shape('rect', glowing)),
        '<w:sectPr><w:lnNumType w:countBy="1"/></w:sectPr>',
      ],
      {
        parts: { styles },
        files: { 'word/media/seal.pict': 'not for us' },
        mainRelationships: [
          `<Relationship Id="old" Type="${RELATIONSHIPS}/image" Target="media/seal.pict"/>`,
        ],
      },
    ),
  );
  const things = [
    "today's date",
    'the line numbers',
    'the embossing of text',
    'the shadow of text',
    'the glow of a shape',
    'overflowing',
    'picture "Seal" on page 1',
    'picture "Map"',
    '"Gadget"',
    'off the page, first at "outside"',
  ];
  expect(
    things.filter(
      (thing) =>
        !warnings.some((warning) => warning.startsWith('not-drawn') && warning.includes(thing)),
    ),
  ).toEqual([]);
  expect(warnings).toHaveLength(things.length);
});

it('reads Strict files, and those of Word for Mac 2008', async () => {
  const rewrite = (xml) =>
    xml
      .replaceAll(
        'schemas.openxmlformats.org/wordprocessingml/2006',
        'purl.oclc.org/ooxml/wordprocessingml',
      )
      .replaceAll(
        'schemas.openxmlformats.org/officeDocument/2006',
        'purl.oclc.org/ooxml/officeDocument',
      )
      .replace('mc:Ignorable', 'mc:PreserveAttributes="w14:*" $&');
  expect((await renderToPdf(wordFile('Hello {x}', { rewrite }), { x: 'you' })).text).toBe(
    'Hello you',
  );
});

describe('text templates', () => {
  it.each([
    ['a.md', '# Hello {name}\n\n- **one**\n\n`code`\n'],
    [
      'a.html',
      '<style>b { color: #c00 }</style><h1>Hello {name}</h1><ul><li><b>one</b></ul><code>code</code>',
    ],
  ])('%s keeps its headings and lists', async (name, source) => {
    const { pdf, pages, warnings } = await renderToPdf(
      textFile(name, source),
      { name: 'Zoë' },
      { locale: 'de-DE' },
    );
    expect(warnings).toEqual([]);
    expect(pages[0].text).toMatch(/^Hello Zoë\n• one\ncode$/);
    expect(pages[0].look('one').font).toContain('Bold');
    expect(pages[0].width).toBeCloseTo(595, 0);
    expect(await pdf.getOutline()).toMatchObject([{ title: 'Hello Zoë' }]);
  });

  it("a page's title and language become the PDF's", async () => {
    const source =
      '<html lang="nl-BE"><title>Factuur {id} &amp; meer</title><h1>Kop</h1><svg><title>Logo</title></svg>';
    const { pdf } = await renderToPdf(textFile('a.html', source), { id: '<7> $&' });
    expect((await pdf.getMetadata()).info).toMatchObject({
      Title: 'Factuur <7> $& & meer',
      Language: 'nl-BE',
    });
  });

  it('plain text keeps its columns, its lines of 80 and its form feeds', async () => {
    const source = `a\t{x}\r\n        under\n\n${'x '.repeat(39)}xx\n\fnext <b>\n`;
    const { pages } = await renderToPdf(
      textFile('a.txt', source),
      { x: 'over' },
      { locale: 'en-GB' },
    );
    expect(pages[0].place('over').x).toBeCloseTo(pages[0].place('under').x, 1);
    expect(pages[0].text.split('\n')).toHaveLength(3);
    expect(pages[1].text).toBe('next <b>');
  });
});

describe('writing', () => {
  const threePages = async () =>
    openWordPackage(await wordFile([p('one', pageBreak), p('two', pageBreak), 'three']));

  it('reports each page, and stops between two when it is cancelled', async () => {
    const controller = new AbortController();
    const seen = [];
    const onPage = (done, total) => {
      seen.push(`${done}/${total}`);
      if (done === 2) controller.abort(new Error('stopped'));
    };
    await expect(
      writePdf(await threePages(), { onPage, signal: controller.signal }),
    ).rejects.toThrow('stopped');
    expect(seen).toEqual(['1/3', '2/3']);
  });

  it('gives the same bytes on another day, and after other documents', async () => {
    const kerned = (text) => wordFile(p(r(text, '<w:kern w:val="2"/>')));
    const digest = async (file) =>
      createHash('sha256')
        .update((await writePdf(await openWordPackage(await file))).bytes)
        .digest('hex');
    const first = await digest(kerned('Tea\u00A0for two, ὅς'));
    await digest(kerned('Têa fór twö;'));
    vi.setSystemTime('2041-02-03');
    const later = await digest(kerned('Tea\u00A0for two, ὅς')).finally(() => vi.useRealTimers());
    expect(later).toBe(first);
  });
});
