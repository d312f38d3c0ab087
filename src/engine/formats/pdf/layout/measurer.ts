import {
  glyphSizeFactorOf,
  mapSymbolPuaText,
  type ResolvedRunStyle,
  type TextMeasurer,
} from '@docx-editor.dev/core/layout';
import { unicodeFor } from '../../docx/preview/symbols.ts';
import type { FontChoice, FontSet, ShapedText } from '../fonts/font-set.ts';

/** What Word gives text that names no font. */
const DEFAULT_FAMILY = 'Calibri';

function fontOf(style: ResolvedRunStyle): FontChoice {
  const { kerningEnabled, kerningMinPt, shaping } = style;
  return {
    family: style.fontFamily?.trim() ?? DEFAULT_FAMILY,
    isBold: style.bold,
    isItalic: style.italic,
    hasSmallCapitals: style.smallCaps && !style.caps,
    hasKerning: (kerningEnabled ?? kerningMinPt > 0) && style.fontSizePt >= kerningMinPt,
    isRightToLeft: shaping?.direction === 'rtl',
    neighbours: shaping?.context,
  };
}

/** Smaller than the font's size for super- and subscript. */
export function sizeOf(style: ResolvedRunStyle): number {
  return style.fontSizePt * glyphSizeFactorOf(style);
}

/** Gives the layout the widths of the very glyphs that are drawn afterwards. */
export class Measurer implements TextMeasurer {
  private readonly fonts: FontSet;
  private readonly byFont = new Map<string, Map<string, ShapedText>>();
  private readonly byStyle = new WeakMap<ResolvedRunStyle, Map<string, ShapedText>>();

  constructor(fonts: FontSet) {
    this.fonts = fonts;
  }

  shape(text: string, style: ResolvedRunStyle): ShapedText {
    const words = this.wordsOf(style);
    let shaped = words.get(text);
    if (!shaped)
      words.set(
        text,
        (shaped = this.fonts.shape(this.withoutSymbolCodes(text, style), fontOf(style))),
      );
    return shaped;
  }

  readonly measure = (text: string, style: ResolvedRunStyle): number => {
    const glyphs =
      (this.shape(text, style).width * sizeOf(style) * style.horizontalScalePercent) / 100;
    const wordSpacing = style.shaping?.wordSpacingPt;
    const spaces = wordSpacing ? (text.split(' ').length - 1) * wordSpacing : 0;
    return glyphs + text.length * style.characterSpacingPt + spaces;
  };

  readonly lineMetrics = (
    style: ResolvedRunStyle,
    text?: string,
  ): { height: number; baseline: number } => {
    const { height, baseline } = this.fonts.lineOf(fontOf(style), text);
    const size = sizeOf(style);
    return { height: height * size, baseline: baseline * size };
  };

  readonly hasResolvedFont = (): boolean => true;

  /** In Symbol and Wingdings, a code stands for another character than in Unicode. */
  private withoutSymbolCodes(text: string, { fontFamily }: ResolvedRunStyle): string {
    if (fontFamily === null || this.fonts.has(fontFamily)) return text;
    const known = text.replace(
      /[!-~\uF020-\uF0FF]/g,
      (code) => unicodeFor(fontFamily, code.charCodeAt(0)) ?? code,
    );
    return mapSymbolPuaText(known, fontFamily);
  }

  private wordsOf(style: ResolvedRunStyle): Map<string, ShapedText> {
    let words = this.byStyle.get(style);
    if (!words) {
      const key = JSON.stringify(fontOf(style));
      words = this.byFont.get(key) ?? new Map<string, ShapedText>();
      this.byFont.set(key, words);
      this.byStyle.set(style, words);
    }
    return words;
  }
}
