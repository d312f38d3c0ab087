import type { Face, Glyph } from '../fonts/face.ts';
import type { TextMark } from '../marks.ts';
import type { Warnings } from '../warnings.ts';
import { channels, hex, hexText, number, numbers, strokeOperators } from './operators.ts';
import type { PdfResources } from './resources.ts';

/** For a family that has no italic or no bold face: the slant, and the width of an outline in ems. */
const SLANT = 0.21;
const EMBOLDENING = 0.03;

interface Stretch {
  first: Glyph;
  /** Each with its distance from the mark's start, in points. */
  glyphs: { glyph: Glyph; x: number }[];
}

/** The glyphs, cut where one operator can't go on showing them. */
function stretchesOf({
  text,
  size,
  stretch = 1,
  letterSpacing = 0,
  wordSpacing = 0,
}: TextMark): Stretch[] {
  const stretches: Stretch[] = [];
  let pen = 0;
  for (const glyph of text.glyphs) {
    const last = stretches.at(-1);
    const placed = { glyph, x: pen + glyph.dx * size * stretch };
    const goesOn =
      last?.first.face === glyph.face &&
      last.first.scale === glyph.scale &&
      last.first.dy === glyph.dy;
    if (goesOn) last.glyphs.push(placed);
    else stretches.push({ first: glyph, glyphs: [placed] });
    pen += glyph.advance * size * stretch + glyph.text.length * letterSpacing;
    if (glyph.text === ' ') pen += wordSpacing;
  }
  return stretches;
}

/** Tells a reader what the glyphs say, where their codes can't. */
function readAs(text: string, operators: string): string {
  return `/Span<</ActualText<feff${hexText(text)}>>>BDC ${operators} EMC`;
}

/** `em` is the width of an em in points. */
function show(
  { first, glyphs }: Stretch,
  em: number,
  resources: PdfResources,
  hasOwnText: boolean,
): string {
  const font = resources.font(first.face);
  let shown = '[<';
  let pen = ((glyphs[0]?.x ?? 0) * 1000) / em;
  for (const { glyph, x } of glyphs) {
    const { code, width, isMapped } = font.use(glyph);
    const gap = Math.round((x * 1000) / em - pen);
    // Widths are rounded, and a slip of a thousandth or two is not worth an operand.
    if (Math.abs(gap) > 2) {
      shown += `>${-gap}<`;
      pen += gap;
    }
    shown += isMapped || hasOwnText ? hex(code) : `>]TJ${readAs(glyph.text, `<${hex(code)}>Tj`)}[<`;
    pen += width;
  }
  return `${shown}>]TJ`.replaceAll('[<>]TJ', ' ');
}

function outlineOf({ outline, text, fill, size }: TextMark, face: Face): TextMark['outline'] {
  if (outline ?? (!text.font.isBold || face.isBold)) return outline;
  return { ...fill, width: size * EMBOLDENING, join: 'round' };
}

export function textOperators(mark: TextMark, resources: PdfResources): string {
  const { text, x, y, fill, stretch = 1 } = mark;
  if (!(mark.size * stretch > 0)) return '';
  const shown = stretchesOf(mark).map((each) => {
    const { face, scale, dy } = each.first;
    const size = mark.size * scale;
    const slant = text.font.isItalic && !face.isItalic ? SLANT : 0;
    const matrix = [stretch, 0, slant, -1, x + (each.glyphs[0]?.x ?? 0), y - dy * mark.size];
    const glyphs = `${resources.fontName(face)} ${number(size)} Tf ${numbers(matrix)} Tm ${show(each, size * stretch, resources, text.reordered !== undefined)}`;
    const outline = outlineOf(mark, face);
    return outline ? `${strokeOperators(outline)} 2 Tr ${glyphs} 0 Tr` : glyphs;
  });
  if (shown.length === 0) return '';
  const whole =
    text.reordered === undefined ? shown.join(' ') : readAs(text.reordered, shown.join(' '));
  const operators = `BT ${numbers(channels(fill.colour))} rg ${whole} ET`;
  return resources.faded(operators, fill.opacity, mark.outline?.opacity ?? fill.opacity);
}

/** Only what is drawn counts: a font that holds nothing but spaces or bullets is not missed. */
export function warnOfText({ text }: TextMark, warnings: Warnings): void {
  for (const { id, face, text: characters } of text.glyphs) {
    if (id === 0) warnings.noGlyph(characters);
    else if (text.isReplaced && /[\p{L}\p{N}]/u.test(characters))
      warnings.replacedFont(text.font.family, face.font.familyName ?? 'another font');
  }
}
