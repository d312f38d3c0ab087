import type { Font, Glyph as FontGlyph } from '@cantoo/fontkit';

/** Lengths are in ems. */
export interface Glyph {
  face: Face;
  /** 0 is the box that stands for a character that the font lacks. */
  id: number;
  /** What a reader who copies it gets. */
  text: string;
  advance: number;
  /** How far it is drawn from the pen, to the right and up. */
  dx: number;
  dy: number;
  /** Below 1 for a small capital. */
  scale: number;
}

export interface Shaping {
  hasKerning?: boolean;
  isRightToLeft?: boolean;
}

/** The height of a line, and the depth of its baseline, in ems. */
export interface LineMetrics {
  height: number;
  baseline: number;
}

/** What fontkit reads of the OS/2 table, but doesn't declare. */
interface WithWindowsMetrics {
  'OS/2'?: {
    usWeightClass: number;
    usWidthClass: number;
    fsSelection: { italic: boolean };
    fsType: { noEmbedding: boolean; viewOnly: boolean; editable: boolean };
  };
}

/** Scripts in which a character has the same glyph wherever it stands. */
const NEEDS_NO_SHAPING =
  /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Zyyy}]*$/u;
/** Word sets these only on request. */
const NO_LIGATURES = { liga: false, clig: false, calt: false, dlig: false };
const JOINERS = '\u200C\u200D';
const MOST_CACHED_WORDS = 20_000;

export const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\uFFFC\u2028\u2029]/gu;

/**
 * fontkit keeps one object for each glyph, with the characters that first led to it. So the text of a
 * PDF would depend on the documents before it.
 */
function keepCharactersApart(font: Font): void {
  const shared = font.getGlyph.bind(font);
  font.getGlyph = (id, codePoints = []) => {
    const glyph = shared(id, codePoints);
    const isMark = /^\p{M}+$/u.test(String.fromCodePoint(...codePoints));
    const own = { codePoints, isMark, isLigature: codePoints.length > 1 };
    return glyph && Object.assign(Object.create(glyph) as FontGlyph, own);
  };
}

/** One weight and slant of a font. */
export class Face {
  readonly font: Font;
  readonly weight: number;
  readonly isItalic: boolean;
  readonly isCondensed: boolean;
  readonly mayBeEmbedded: boolean;
  readonly line: LineMetrics;
  private readonly glyphs = new Map<string, Glyph>();
  private readonly words = new Map<string, Glyph[]>();

  constructor(font: Font) {
    const windows = (font as WithWindowsMetrics)['OS/2'];
    const licence = windows?.fsType;
    const { ascent, descent, unitsPerEm } = font;
    const above = ascent + Math.max(0, font.lineGap);
    keepCharactersApart(font);
    this.font = font;
    this.weight = windows?.usWeightClass ?? 400;
    this.isItalic = windows?.fsSelection.italic ?? font.italicAngle !== 0;
    this.isCondensed = (windows?.usWidthClass ?? 5) < 5;
    this.mayBeEmbedded = !licence?.noEmbedding || licence.viewOnly || licence.editable;
    this.line = { height: (above + Math.abs(descent)) / unitsPerEm, baseline: above / unitsPerEm };
  }

  get isBold(): boolean {
    return this.weight >= 600;
  }

  has(character: string): boolean {
    return this.glyphFor(character).id !== 0;
  }

  glyphFor(text: string): Glyph {
    let glyph = this.glyphs.get(text);
    if (!glyph) {
      const id = this.font.glyphForCodePoint(text.codePointAt(0) ?? 0)?.id ?? 0;
      glyph = { face: this, id, text, advance: this.widthOf(id), dx: 0, dy: 0, scale: 1 };
      this.glyphs.set(text, glyph);
    }
    return glyph;
  }

  widthOf(id: number): number {
    return (this.font.getGlyph(id)?.advanceWidth ?? 0) / this.font.unitsPerEm;
  }

  /** The glyphs of text in one direction, from left to right. */
  shape(text: string, { hasKerning = false, isRightToLeft = false }: Shaping): Glyph[] {
    const isSimple = NEEDS_NO_SHAPING.test(text);
    if (isSimple && !hasKerning && !isRightToLeft)
      return Array.from(text.replace(INVISIBLE, ''), (character) => this.glyphFor(character));

    const key = `${Number(hasKerning)}${Number(isRightToLeft)}${text}`;
    let glyphs = this.words.get(key);
    if (!glyphs) {
      const features = isSimple ? { ...NO_LIGATURES, kern: hasKerning } : {};
      glyphs = this.layOut(
        text.replace(INVISIBLE, (character) => (JOINERS.includes(character) ? character : '')),
        features,
        isRightToLeft,
      );
      if (this.words.size >= MOST_CACHED_WORDS) this.words.clear();
      this.words.set(key, glyphs);
    }
    return glyphs;
  }

  private layOut(text: string, features: Record<string, boolean>, isRightToLeft: boolean): Glyph[] {
    const { font } = this;
    const run = font.layout(text, features, null, null, isRightToLeft ? 'rtl' : 'ltr');
    return run.glyphs.flatMap(({ id, codePoints }, index) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = run.positions?.[index] ?? {};
      const characters = String.fromCodePoint(...codePoints);
      const shown = characters.replace(INVISIBLE, '');
      if (characters !== '' && shown === '') return [];
      // fontkit turns a joiner into a space of no width.
      if (xAdvance === 0 && characters !== '' && shown.trim() === '') return [];
      const [advance, dx, dy] = [xAdvance, xOffset, yOffset].map((n) => n / font.unitsPerEm);
      return {
        face: this,
        id,
        text: shown,
        advance: advance ?? 0,
        dx: dx ?? 0,
        dy: dy ?? 0,
        scale: 1,
      };
    });
  }
}

/** The face of a family that comes nearest. What it lacks in weight or slant is made up when it is drawn. */
export function nearestFace(
  faces: readonly Face[],
  isBold: boolean,
  isItalic: boolean,
): Face | undefined {
  // An upright face can be slanted, but not the other way round.
  const wrongSlant = isItalic ? 200 : 2000;
  const distance = (face: Face): number =>
    Math.abs(face.weight - (isBold ? 700 : 400)) +
    (face.isItalic === isItalic ? 0 : wrongSlant) +
    (face.isCondensed ? 50 : 0);
  return faces.toSorted((a, b) => distance(a) - distance(b))[0];
}
