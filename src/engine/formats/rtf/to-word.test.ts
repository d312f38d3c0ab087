import { expect, it } from 'vitest';
import { BLUE, pixelsOf, png } from '../../../../test/pictures.ts';
import { readWord, validate } from '../../../../test/read-word.ts';
import { row, rtf, rtfFile } from '../../../../test/rtf.ts';
import { TRACE_MARK } from '../../content/trace.ts';
import { readData } from '../../data/records.ts';
import { compile } from '../../index.ts';
import { CompiledTemplate } from '../../template.ts';
import { readTemplate } from '../index.ts';
import { bitmapAsPng, bitmapInMetafile } from './read/bitmap.ts';

it('makes a valid Word file with the text, lists, tables, pictures and notes, and says what it lacks', async () => {
  const picture = rtf`{\pict\pngblip\picwgoal600\pichgoal300\piccropl60 ${Buffer.from(png(), 'base64').toString('hex')}}`;
  const body = rtf`{\stylesheet{\s0\fs20 Normal;}{\s1\sbasedon0 Body;}}\paperw11906\paperh16838\titlepg
{\headerf\pard First ${picture}\par}{\footer\pard\tqr\tldot\tx5000\tab{\field{\*\fldinst PAGE}{\fldrslt 1}}\par}
\pard\s1\qc\brdrb\brdrs\brdrw10\sa120 Dear {\b\cf1\highlight1 «name»}{\v hidden}{\footnote{\chftn} Note}«*url»«#a»\par
\pard{\pntext 1.\tab}{\*\pn\pnlvlbody\pnlcrm{\pntxta )}}«.»«/a»\par\pard
${row('a', 'b')}\trowd\clvmgf\clbrdrt\brdrdb\clcbpat1\cellx6000\pard\intbl wide\cell\row\pard
{\shp{\*\shpinst\shpright900\shpbottom400\shpwr2{\sp{\sn pib}{\sv ${picture}}}}}{\pict\emfblip 00}\sect\sectd\sbknone\cols2
{\shp{\*\shpinst\shpright900\shpbottom400{\shptxt Boxed}}}\par`;
  const template = await compile(rtfFile(body));
  const data = { name: 'Ann', url: 'https://example.com', a: ['x', 'y'] };
  const { bytes, diagnostics } = await template.render(data, { output: 'docx' });
  const { blocks, xml, parts } = await readWord(bytes);

  expect(blocks.slice(0, 4)).toEqual([
    'Dear Annhttps://example.com',
    'i)\tx',
    'ii)\ty',
    [['a', 'b'], ['wide']],
  ]);
  expect(xml).toMatch(/<w:b\/><w:bCs\/><w:color w:val="C80000"\/><w:sz w:val="20"\/>/);
  expect(xml).toMatch(/<w:gridSpan w:val="2"\/>.*<wp:anchor .*Boxed/);
  expect(parts['word/footnotes.xml']).toContain(' Note');
  expect(Object.keys(parts).filter((path) => /(head|foot)er\d+\.xml$/.test(path))).toHaveLength(2);
  expect(diagnostics).toMatchObject([{ code: 'not-drawn', location: { excerpt: '⟦picture⟧' } }]);
  expect(await validate(bytes)).toEqual([]);
});

it('previews all of a short loop, however large the pictures around it are', async () => {
  const picture = rtf`{\pict\emfblip ${'00'.repeat(250_000)}}`;
  const file = rtfFile(rtf`{\header ${picture}}${picture}\par «#a»«.»«/a»`);
  const template = new CompiledTemplate(await readTemplate(file), {});
  const { bytes, isTruncated } = await template.preview(readData({ a: ['x', 'y', 'z'] }), {}, true);
  expect(isTruncated).toBe(false);
  expect((await readWord(bytes)).blocks.at(-1).replace(TRACE_MARK, '')).toBe('xyz');
});

it("reads the bitmap in a picture of WordPad's", async () => {
  const [red, green, blue] = BLUE;
  const bitmap = Buffer.alloc(44);
  [40, 1, 1, 0x180001].forEach((value, index) => bitmap.writeUInt32LE(value, index * 4));
  bitmap.set([blue, green, red], 40);
  const record = Buffer.alloc(28);
  record.writeUInt32LE((28 + 44) / 2);
  record.writeUInt16LE(0x0f43, 4);
  const metafile = Buffer.concat([Buffer.alloc(18), record, bitmap]);
  const { at } = await pixelsOf(bitmapAsPng(bitmapInMetafile(metafile)));
  expect(at(0, 0)).toEqual(BLUE);
});

it("leaves what XML can't hold out of a font's name", async () => {
  const template = await compile(rtfFile(rtf`{\rtf1{\fonttbl{\f0 Ari\'01al;}}\f0 a\par}`));
  const { bytes } = await template.render({}, { output: 'docx' });
  expect((await readWord(bytes)).values('rFonts', 'ascii')).toContain('Arial');
});
