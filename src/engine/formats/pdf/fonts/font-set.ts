import { lastResort, lookAlikeOf, twinOf, widerThan, type BuiltInFamily } from './built-in.ts';
import {
  INVISIBLE,
  nearestFace,
  type Face,
  type Glyph,
  type LineMetrics,
  type Shaping,
} from './face.ts';
import type { OwnFonts } from './font-files.ts';
import {
  directionRuns,
  inReadingDirection,
  withJoiners,
  type Neighbours,
} from './right-to-left.ts';

export interface FontChoice extends Shaping {
  family: string;
  isBold?: boolean;
  isItalic?: boolean;
  hasSmallCapitals?: boolean;
  /** The text beside it, for scripts that join their letters. */
  neighbours?: Neighbours;
}

export interface ShapedText {
  font: FontChoice;
  /** From left to right. */
  glyphs: Glyph[];
  /** In ems. */
  width: number;
  /** The text in its own order, where the glyphs have another, as the vowels of Hindi do. */
  reordered?: string;
  /** Whether the family that was asked for is neither there nor has a twin. */
  isReplaced: boolean;
}

interface Resolved {
  face: Face;
  line: LineMetrics;
  builtIn?: BuiltInFamily;
  isReplaced: boolean;
}

const SMALL_CAPITAL = 0.8;
/** A character with the marks and joiners that follow it, which have to come from one face. */
const CLUSTER = /.[\p{M}\u200C\u200D]*/gsu;
/** Characters that many fonts lack, and others that look the same. */
const LOOKS_LIKE: Record<string, string> = { '\u2011': '-', '\u2010': '-', '\u202F': '\u00A0' };
/** In ems. */
const SPACES: Record<string, number> = { '\u2002': 0.5, '\u2003': 1, '\u3000': 1 };
/** The scripts of South and South-East Asia. */
const MAY_BE_REORDERED = /[\u0900-\u109F\u1780-\u17FF]/;
const NOT_LOADED = new Error('A font is not loaded yet.');

/** The fonts of one document: which face each character gets, and how wide text is. */
export class FontSet {
  private readonly own: OwnFonts;
  private readonly resolved = new Map<string, Resolved>();
  private readonly wanted = new Set<BuiltInFamily>();
  private readonly isNamed: (family: string) => boolean;

  /** The layout picks a font for Chinese where the document names none. Nobody misses that one. */
  constructor(own: OwnFonts, isNamed: (family: string) => boolean = () => true) {
    this.own = own;
    this.isNamed = isNamed;
  }

  /** Saves `complete` a second try, for the families that are likely to be used. */
  async preload(families: Iterable<string>): Promise<void> {
    const lacking = [...families].filter((family) => !this.own.families.has(family.toLowerCase()));
    await Promise.all(lacking.map((family) => this.builtInFor(family).load()));
  }

  /** Measuring can't wait for a file. So `work`, which may call any other method, is repeated until it has its fonts. */
  async complete<T>(work: () => T | Promise<T>): Promise<T> {
    for (;;) {
      try {
        const result = await work();
        if (this.wanted.size === 0) return result;
      } catch (error) {
        if (this.wanted.size === 0) throw error;
      }
      await Promise.all(Array.from(this.wanted, (family) => family.load()));
      this.wanted.clear();
    }
  }

  /** Whether the family is there, or its twin. */
  has(family: string): boolean {
    return this.own.families.has(family.toLowerCase()) || twinOf(family) !== undefined;
  }

  /** A project's font makes room for itself where it fills in for another. */
  lineOf(font: FontChoice, text = ''): LineMetrics {
    const { face, line } = this.resolve(font);
    if (this.own.families.size === 0) return line;
    const others = this.stretches(text, font).filter((stretch) => stretch.face !== face);
    return others.reduce(
      (most, { face: { line: other } }) => (other.height > most.height ? other : most),
      line,
    );
  }

  /** A line that stands alone, in any mix of directions. */
  shapeLine(text: string, font: FontChoice): ShapedText {
    const parts = directionRuns(text).map((run) =>
      this.shape(run.text, { ...font, isRightToLeft: run.isRightToLeft }),
    );
    const width = parts.reduce((sum, part) => sum + part.width, 0);
    return {
      font,
      glyphs: parts.flatMap(({ glyphs }) => glyphs),
      width,
      isReplaced: !this.has(font.family),
    };
  }

  /** `text` runs in one direction. */
  shape(text: string, font: FontChoice): ShapedText {
    const { isRightToLeft } = font;
    const joined = withJoiners(isRightToLeft ? inReadingDirection(text) : text, font.neighbours);
    const stretches = this.stretches(joined, font);
    const glyphs = (isRightToLeft ? stretches.reverse() : stretches).flatMap((stretch) =>
      this.shapeStretch(stretch.text, stretch.face, font),
    );
    const width = glyphs.reduce((sum, { advance }) => sum + advance, 0);
    const reordered =
      MAY_BE_REORDERED.test(text) && !isRightToLeft ? text.replace(INVISIBLE, '') : undefined;
    return { font, glyphs, width, reordered, isReplaced: this.resolve(font).isReplaced };
  }

  private shapeStretch(text: string, face: Face, font: FontChoice): Glyph[] {
    const parts = font.hasSmallCapitals && !font.isRightToLeft ? text.split(/(\p{Ll}+)/u) : [text];
    return parts.flatMap((part, index) => {
      const isSmall = index % 2 === 1;
      const glyphs = face.shape(isSmall ? part.toUpperCase() : part, font).map(mended);
      if (!isSmall) return glyphs;
      return glyphs.map((glyph) => ({
        ...glyph,
        advance: glyph.advance * SMALL_CAPITAL,
        scale: SMALL_CAPITAL,
      }));
    });
  }

  /** The text, cut where the face changes. */
  private stretches(text: string, font: FontChoice): { text: string; face: Face }[] {
    const { face: first } = this.resolve(font);
    if (covers(first, text)) return [{ text, face: first }];
    const stretches: { text: string; face: Face }[] = [];
    for (const cluster of text.match(CLUSTER) ?? []) {
      const last = stretches.at(-1);
      const isInvisible = cluster.replace(INVISIBLE, '') === '';
      const face = covers(first, cluster) ? first : (this.fallback(cluster, font) ?? first);
      if (last && (last.face === face || isInvisible)) last.text += cluster;
      // A joiner at the start belongs to the letter after it.
      else if (last?.text === '\u200D') Object.assign(last, { text: last.text + cluster, face });
      else stretches.push({ text: cluster, face });
    }
    return stretches;
  }

  private fallback(cluster: string, font: FontChoice): Face | undefined {
    const among = (faces: readonly Face[]): Face | undefined =>
      nearestFace(
        faces.filter((face) => covers(face, cluster)),
        font.isBold ?? false,
        font.isItalic ?? false,
      );
    return (
      among(this.facesOf(widerThan(this.resolve(font).builtIn))) ??
      among([...this.own.families.values()].flat()) ??
      among(this.facesOf(lastResort)) ??
      // Some fonts draw nothing for a character that they lack. This one draws a box.
      this.facesOf(lastResort)[0]
    );
  }

  private builtInFor(family: string): BuiltInFamily {
    return twinOf(family) ?? lookAlikeOf(family, this.own.kinds.get(family.toLowerCase()));
  }

  private facesOf(family: BuiltInFamily): Face[] {
    if (family.faces) return family.faces;
    this.wanted.add(family);
    throw NOT_LOADED;
  }

  private resolve({ family, isBold = false, isItalic = false }: FontChoice): Resolved {
    const key = `${Number(isBold)}${Number(isItalic)}${family}`;
    let resolved = this.resolved.get(key);
    if (!resolved) {
      const own = this.own.families.get(family.toLowerCase());
      const builtIn = own ? undefined : this.builtInFor(family);
      const face = nearestFace(builtIn ? this.facesOf(builtIn) : (own ?? []), isBold, isItalic);
      if (!face) throw new Error(`${family} has no faces`);
      const isReplaced = !this.has(family) && this.isNamed(family);
      resolved = { face, builtIn, line: builtIn?.line ?? face.line, isReplaced };
      this.resolved.set(key, resolved);
    }
    return resolved;
  }
}

function covers(face: Face, text: string): boolean {
  for (const character of text) {
    if (face.has(character) || face.has(LOOKS_LIKE[character] ?? character)) continue;
    if (character.replace(INVISIBLE, '').trim() !== '') return false;
  }
  return true;
}

/** A hyphen or a space that the face lacks is drawn with one that it has. */
function mended(glyph: Glyph): Glyph {
  if (glyph.id !== 0) return glyph;
  const { face, text } = glyph;
  const other = face.glyphFor(/^\s$/.test(text) ? ' ' : (LOOKS_LIKE[text] ?? text));
  // The box of a wide character is as wide, so that the page breaks stay when its font is added.
  const isWide = /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}]/u.test(text);
  return { ...other, text, advance: SPACES[text] ?? (isWide ? 1 : other.advance) };
}
