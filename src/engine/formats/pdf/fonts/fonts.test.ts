import { readFileSync } from 'node:fs';
import { zlibSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { fontFile } from '../../../../../test/font-file.ts';
import { renderToPdf } from '../../../../../test/pdf-contents.ts';
import { BOLD, ITALIC, p, r, RELATIONSHIPS, styled, wordFile } from '../../../../../test/word.ts';

const font = (name) =>
  `<w:rFonts w:ascii="${name}" w:hAnsi="${name}" w:cs="${name}" w:eastAsia="${name}"/>`;
const packaged = (path) => ({
  name: path,
  bytes: new Uint8Array(readFileSync(`node_modules/${path}`)),
});

describe('fonts that come with Galley', () => {
  it('stand in silently where the widths are the same, and with a warning for any other font', async () => {
    const twins = {
      Calibri: 'Carlito',
      Cambria: 'Caladea',
      Arial: 'LiberationSans',
      'Times New Roman': 'LiberationSerif',
      'Courier New': 'LiberationMono',
    };
    const { pages, warnings } = await renderToPdf(
      wordFile([
        ...Object.keys(twins).map((name, index) => p(r(`twin${index}`, font(name)))),
        p(
          r('gothic', font('Century Gothic')),
          r(' old', font('Garamond')),
          r(' older', font('Garamond')),
        ),
        p(
          r(' ', font('Only Spaces')),
          r('a', font('Symbol')),
          r('\uF0FC', font('Wingdings')),
          r('☐ Ж', font('Cambria')),
        ),
      ]),
    );
    for (const [index, name] of Object.values(twins).entries())
      expect(pages[0].look(`twin${index}`).font).toMatch(new RegExp(`^[A-Z]{6}\\+${name}`));
    expect(pages[0].look('gothic').font).toContain('Adventor');
    expect(pages[0].text.replaceAll(' ', '')).toContain('α✓☐Ж');
    expect(pages[0].look('Ж').font).toContain('LiberationSerif');
    expect(warnings).toEqual([
      expect.stringMatching(/^replaced-font: .*Adventor in place of the font Century Gothic/),
      expect.stringMatching(/^replaced-font: .*Liberation Serif in place of the font Garamond/),
      expect.stringMatching(/^replaced-font: .* in place of the font Symbol/),
    ]);
  });

  it('show a box for a character that none has, and name it at its place in the template', async () => {
    const { pages, diagnostics } = await renderToPdf(wordFile('Dear 世界, {x}'), {
      x: '界\u200B\uFE0F',
    });
    expect(pages[0].glyphs.flatMap(({ codes }) => codes).filter((code) => code === 0)).toHaveLength(
      3,
    );
    const boxes = pages[0].glyphs.filter(({ codes }) => codes.includes(0));
    expect(boxes.filter(({ font }) => !font.endsWith('DejaVuSans'))).toEqual([]);
    expect(diagnostics).toMatchObject([{ code: 'missing-glyph', location: { start: 5, end: 6 } }]);
    expect(diagnostics[0].message).toContain('No font has 世 (U+4E16), 界 (U+754C), so');
  });

  it('kern only where the document asks, and get no box for a break in kerned text', async () => {
    const kerned = '<w:kern w:val="2"/>';
    const { pages, warnings } = await renderToPdf(
      wordFile([
        p(r('AVAVAV1', '<w:kern w:val="0"/>')),
        p(
          r('AVAVAV2', kerned),
          `<w:r><w:rPr>${kerned}</w:rPr><w:br/><w:tab/><w:t>office</w:t></w:r>`,
        ),
      ]),
    );
    expect(pages[0].place('AVAVAV2').width).toBeLessThan(pages[0].place('AVAVAV1').width - 1);
    expect(pages[0].look('office').codes).toHaveLength(6);
    expect(warnings).toEqual([]);
  });
});

describe("a project's fonts", () => {
  it('are used by name and for characters that others lack, and Chinese breaks between any two', async () => {
    const files = [
      fontFile('Block Hei', '世界你好。𠮷'),
      fontFile('Block Hei', '世界', { isBold: true }),
    ];
    const { pages, text, warnings } = await renderToPdf(
      wordFile([
        p(r('{long}', font('Block Hei'))),
        p(r('世', font('block hei') + BOLD)),
        p(r('Hello 𠮷', font('Arial') + BOLD)),
      ]),
      { long: '你好世界。'.repeat(12) },
      { files },
    );
    expect(warnings).toEqual([]);
    expect(text.replace(/\s/g, '')).toBe(`${'你好世界。'.repeat(12)}世Hello𠮷`);
    expect(text.split('\n')).toHaveLength(4);
    expect(pages[0].look('你').font).toContain('BlockHei-Regular');
    expect(pages[0].glyphs.filter(({ font }) => font.includes('BlockHei-Bold'))).toMatchObject([
      { text: '世', isOutlined: false },
    ]);
    expect(pages[0].look('𠮷').isOutlined).toBe(true);
  });

  it('serve Chinese without a warning where the document names no font for it', async () => {
    const files = [fontFile('Block Hei', '世界')];
    const { pages, warnings } = await renderToPdf(wordFile('世界'), {}, { files });
    expect(pages[0].look('世').font).toContain('BlockHei');
    expect(warnings).toEqual([]);
  });

  it('join Arabic letters, also across a change of colour, and run from the right', async () => {
    const arabic = `${font('DejaVu Sans Mono')}<w:rtl/>`;
    const line = (...runs) => styled('<w:bidi/>', ...runs);
    const { pages, warnings } = await renderToPdf(
      wordFile([
        line(r('ببب', arabic)),
        line(
          r('ب', arabic),
          r('ب', `${font('DejaVu Sans Mono')}<w:color w:val="FF0000"/><w:rtl/>`),
          r('ب', arabic),
        ),
        line(r('مرحبا (عالم) 125', arabic + ITALIC)),
        p('Hello {name}, and שלום 12.'),
      ]),
      { name: 'محمد علي' },
      { files: [packaged('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf')] },
    );
    const [page] = pages;
    const [whole, first, middle, last] = page.glyphs;
    expect(warnings).toEqual([]);
    expect(whole.font).toContain('DejaVuSansMono');
    expect(new Set(whole.codes).size).toBe(3);
    expect([first, middle, last].flatMap(({ codes }) => codes).sort()).toEqual(
      whole.codes.toSorted(),
    );
    expect(middle.codes).toEqual([whole.codes[1]]);
    expect(page.place('ببب').x + page.place('ببب').width).toBeCloseTo(page.width - 72, 0);
    expect(page.place('125').x).toBeLessThan(page.place('مرحبا').x + 0.01);
    expect(page.text).toContain('محمد');
  });

  it('may be embedded in the template', async () => {
    const { bytes } = fontFile('Hidden', 'abc');
    const key = Array.from({ length: 16 }, (_, index) => 0x10 + index);
    const guid = key
      .toReversed()
      .map((byte) => byte.toString(16))
      .join('');
    const { pages, warnings } = await renderToPdf(
      wordFile(p(r('cab', font('House'))), {
        parts: {
          fontTable: `<w:font w:name="House"><w:embedRegular r:id="f" w:fontKey="{${guid}}"/></w:font>`,
        },
        files: {
          'word/fonts/font1.odttf': bytes.map((byte, index) =>
            index < 32 ? byte ^ key[index % 16] : byte,
          ),
          'word/_rels/fontTable.xml.rels': `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="f" Type="${RELATIONSHIPS}/font" Target="fonts/font1.odttf"/></Relationships>`,
        },
      }),
    );
    expect(warnings).toEqual([]);
    expect(pages[0].look('cab').font).toContain('Hidden');
  });

  it("are named in a warning if they can't be used", async () => {
    const files = [
      { name: 'fonts/cut.ttf', bytes: fontFile('Cut', 'abc').bytes.slice(0, 300) },
      { name: 'empty.otf', bytes: new Uint8Array() },
      fontFile('Locked', 'abc', { embedding: 2 }),
      packaged('@fontsource/carlito/files/carlito-latin-400-normal.woff2'),
    ];
    const { text, warnings } = await renderToPdf(wordFile('abc'), {}, { files });
    expect(text).toBe('abc');
    expect(warnings).toEqual(
      [
        /use cut.ttf, which is damaged/,
        /empty.otf, which is damaged/,
        /Locked.ttf, which has a licence/,
        /woff2, which is packed/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  it('are not unpacked past the limit, or past the size that they declare', async () => {
    const sound = packaged('@fontsource/carlito/files/carlito-latin-400-normal.woff');
    const withFirstTable = (name, declared) => {
      const table = zlibSync(new Uint8Array(1_000_000));
      const bytes = Buffer.concat([sound.bytes, table]);
      bytes.writeUInt32BE(sound.bytes.length, 48);
      bytes.writeUInt32BE(table.length, 52);
      bytes.writeUInt32BE(declared, 56);
      return { name, bytes };
    };
    const files = [sound, withFirstTable('huge.woff', 2e9), withFirstTable('false.woff', 5000)];
    const { warnings } = await renderToPdf(wordFile('abc'), {}, { files });
    expect(warnings).toEqual([
      expect.stringContaining('huge.woff, which unpacks to more than 128 MB'),
      expect.stringContaining('false.woff, which is damaged'),
    ]);
  });
});
