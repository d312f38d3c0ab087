import type { Subset } from '@cantoo/fontkit';
import { PDFString, type PDFContext, type PDFRef } from '@cantoo/pdf-lib';
import CRC32 from 'crc-32';
import { GalleyError } from '../../../galley-error.ts';
import type { Face, Glyph } from '../fonts/face.ts';
import { hex, hexText } from './operators.ts';

const MOST_IN_BLOCK = 100;
/** The flag of a font that has more than Adobe's standard Latin characters. */
const SYMBOLIC = 4;

function unicodeMap(texts: Map<number, string>): string {
  const entries = Array.from(texts, ([code, text]) => `<${hex(code)}> <${hexText(text)}>`);
  const blocks: string[] = [];
  for (let start = 0; start < entries.length; start += MOST_IN_BLOCK) {
    const block = entries.slice(start, start + MOST_IN_BLOCK);
    blocks.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
  }
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
    ...blocks,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}

/** The glyphs of a face that one PDF uses. pdf-lib's own fonts take text, and would shape it again. */
export class EmbeddedFont {
  readonly ref: PDFRef;
  private readonly face: Face;
  private readonly context: PDFContext;
  private readonly subset: Subset;
  /** By code, in thousandths of an em. */
  private readonly widths: number[];
  private readonly texts = new Map<number, string>();

  constructor(face: Face, context: PDFContext) {
    this.face = face;
    this.context = context;
    this.ref = context.nextRef();
    this.subset = face.font.createSubset();
    this.widths = [this.widthOf(0)];
  }

  /** `isMapped` is false if the code doesn't tell a reader the glyph's text, because it already has another. */
  use({ id, text }: Glyph): { code: number; width: number; isMapped: boolean } {
    const code = this.subset.includeGlyph(id);
    const width = (this.widths[code] ??= this.widthOf(id));
    if (id !== 0 && text !== '' && !this.texts.has(code)) this.texts.set(code, text);
    return { code, width, isMapped: (this.texts.get(code) ?? '') === text };
  }

  /** To be called once, when all its text is drawn. */
  write(): void {
    const { context, face } = this;
    const { font } = face;
    const file = this.encode();
    // A subset of PostScript outlines is a bare CFF table, which starts with its version.
    const isPostScript = file[0] === 1;
    const name = `${tagOf(file)}+${(font.postscriptName ?? 'Font').replace(/[^\w-]/g, '')}`;
    const scaled = (units: number): number => Math.round((units * 1000) / font.unitsPerEm);
    const { minX, minY, maxX, maxY } = font.bbox;
    const stream = context.flateStream(
      file,
      isPostScript ? { Subtype: 'CIDFontType0C' } : { Length1: file.length },
    );
    const descriptor = context.obj({
      Type: 'FontDescriptor',
      FontName: name,
      Flags: SYMBOLIC,
      FontBBox: [minX, minY, maxX, maxY].map(scaled),
      ItalicAngle: font.italicAngle,
      Ascent: scaled(font.ascent),
      Descent: scaled(font.descent),
      CapHeight: scaled(font.capHeight || font.ascent),
      StemV: face.isBold ? 140 : 80,
      [isPostScript ? 'FontFile3' : 'FontFile2']: context.register(stream),
    });
    const glyphs = context.obj({
      Type: 'Font',
      Subtype: isPostScript ? 'CIDFontType0' : 'CIDFontType2',
      ...(!isPostScript && { CIDToGIDMap: 'Identity' }),
      BaseFont: name,
      CIDSystemInfo: {
        Registry: PDFString.of('Adobe'),
        Ordering: PDFString.of('Identity'),
        Supplement: 0,
      },
      FontDescriptor: context.register(descriptor),
      W: [0, this.widths],
    });
    const whole = context.obj({
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: name,
      Encoding: 'Identity-H',
      DescendantFonts: [context.register(glyphs)],
      ToUnicode: context.register(context.flateStream(unicodeMap(this.texts))),
    });
    context.assign(this.ref, whole);
  }

  private encode(): Uint8Array {
    try {
      return this.subset.encode();
    } catch {
      const name = this.face.font.familyName ?? 'with no name';
      throw new GalleyError(
        'no-pdf',
        `The font ${name} is damaged. Put another copy of its file into the project.`,
      );
    }
  }

  private widthOf(id: number): number {
    return Math.round(this.face.widthOf(id) * 1000);
  }
}

/** The six capitals that tell one subset of a font from another. */
function tagOf(file: Uint8Array): string {
  const sum = CRC32.buf(file) >>> 0;
  return String.fromCharCode(
    ...[0, 1, 2, 3, 4, 5].map((place) => 65 + (Math.floor(sum / 26 ** place) % 26)),
  );
}
