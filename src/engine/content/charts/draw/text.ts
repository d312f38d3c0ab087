import { POINTS_PER_PIXEL } from '../../measures.ts';
import { CHART_COLOURS, CHART_SIZES } from '../defaults.ts';
import type { ChartTextStyle } from '../model.ts';

/** A text style under the names that echarts has for it. All lengths of a drawing are in pixels. */
export interface Font {
  fontFamily: string;
  fontSize: number;
  fontWeight: 'bold' | 'normal';
  fontStyle: 'italic' | 'normal';
  lineHeight: number;
  color: string;
}

/** Arial's letters by their width, in hundredths of the font's size. Most fonts of Word are no wider. */
const WIDTHS = new Map(
  Object.entries({
    22: "'ijl|",
    28: ' \u00A0\u202F!,./:;I[\\]ft',
    34: '"()-`r{}*',
    50: 'Jcksvxyz^',
    61: 'FTZ+<=>~',
    67: '&ABEKPSVXY',
    73: 'CDHNRUw',
    78: 'GOQ',
    85: 'Mm',
    92: '%W',
    100: '@…—',
  }).flatMap(([width, letters]) => Array.from(letters, (letter) => [letter, Number(width)])),
);
const USUAL_WIDTH = 56;
/** Chinese, Japanese, Korean and emoji start here. */
const FIRST_SQUARE = '\u2E80';
const BOLDNESS = 1.07;
const ELLIPSIS = '…';

export function pixels(points: number): number {
  return points / POINTS_PER_PIXEL;
}

/** echarts writes a font's name into the SVG unescaped, so only plain characters are kept. */
function familyOf(font = ''): string {
  const name = font.replace(/[^\p{L}\p{N} -]/gu, '').trim();
  const own = name ? `'${name}',` : '';
  if (/\bmono\b|courier|consolas/i.test(name)) return `${own}monospace`;
  const isSerif = /times|georgia|garamond|cambria|palatino|antiqua|(?<!sans.)serif/i.test(name);
  if (isSerif) return `${own}serif`;
  return `${own}${/^calibri/i.test(name) ? 'Carlito,' : ''}Arial,sans-serif`;
}

/** Later styles go before earlier ones, in what they name. */
export function fontOf(...styles: (ChartTextStyle | undefined)[]): Font {
  const last = <Key extends keyof ChartTextStyle>(key: Key): ChartTextStyle[Key] =>
    styles.findLast((style) => style?.[key] !== undefined)?.[key];
  const fontSize = Number(pixels(last('size') ?? CHART_SIZES.text).toFixed(2));
  return {
    fontFamily: familyOf(last('font')),
    fontSize,
    fontWeight: last('bold') ? 'bold' : 'normal',
    fontStyle: last('italic') ? 'italic' : 'normal',
    lineHeight: fontSize * 1.2,
    color: `#${last('colour') ?? CHART_COLOURS.text}`,
  };
}

/** An estimate that is the same on any machine. */
export function textWidth(text: string, font: Pick<Font, 'fontSize' | 'fontWeight'>): number {
  let width = 0;
  for (const letter of text.normalize('NFC')) {
    const [base = letter] = letter.normalize('NFD');
    width += letter >= FIRST_SQUARE ? 100 : (WIDTHS.get(base) ?? USUAL_WIDTH);
  }
  return (width / 100) * font.fontSize * (font.fontWeight === 'bold' ? BOLDNESS : 1);
}

export function widest(texts: readonly string[], font: Font): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text, font)), 0);
}

/** On one line, with an ellipsis if it is wider than `room`. */
export function clipped(text: string, font: Font, room: number): string {
  const line = text.replace(/\s*[\r\n]\s*/g, ' ');
  if (textWidth(line, font) <= room + 0.01) return line;
  let kept = '';
  for (const letter of line) {
    if (textWidth(kept + letter + ELLIPSIS, font) > room) break;
    kept += letter;
  }
  return kept.trimEnd() + ELLIPSIS;
}

/** Its lines, broken between words. What needs more than `most` lines is clipped. */
export function wrapped(text: string, font: Font, room: number, most = 3): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split(/\r\n|[\r\n]/)) {
    let line = '';
    for (const word of paragraph.split(/(?<=[ \u2E80-\uD7FF]|\p{L}-)/u)) {
      if (line !== '' && textWidth((line + word).trimEnd(), font) > room + 0.01) {
        lines.push(line);
        line = '';
      }
      line += word;
    }
    lines.push(line);
  }
  if (lines.length > most) lines.push(lines.splice(most - 1).join(' '));
  return lines.map((line) => clipped(line.trim(), font, room));
}
