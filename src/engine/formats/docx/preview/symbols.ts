import type { TextEdit } from '../../../types.ts';
import { replacement, type XmlElement } from '../package/xml.ts';

const SYMBOL_FONT = /^(symbol|wingdings( \d)?|webdings)$/i;
const PRIVATE_USE = /[\uF000-\uF0FF]/;

function codedFrom(first: number, characters: string): [number, string][] {
  return Array.from(characters, (character, index) => [first + index, character]);
}

const SYMBOL = new Map([
  ...codedFrom(0x20, ' !∀#∃%&∋()∗+,−./0123456789:;<=>?'),
  ...codedFrom(0x40, '≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_'),
  ...codedFrom(0x60, '‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼'),
  ...codedFrom(0xa0, '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵'),
  ...codedFrom(0xc0, 'ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓'),
  ...codedFrom(0xe0, '◊⟨®©™∑'),
]);

/** Those that serve as bullets, arrows and ticks. */
const WINGDINGS = new Map([
  ...codedFrom(0x28, '☎✆✉'),
  ...codedFrom(0x45, '☜☞'),
  ...codedFrom(0x4a, '☺'),
  ...codedFrom(0x4c, '☹'),
  ...codedFrom(0x6c, '●❍■□□❑❒⬧⧫◆❖⬥⌧'),
  ...codedFrom(0x9e, '·•▪○○○◉◎○▪☐'),
  ...codedFrom(0xaa, '✦★✶'),
  ...codedFrom(0xd8, '➢'),
  ...codedFrom(0xdf, '←→↑↓'),
  ...codedFrom(0xe8, '➔'),
  ...codedFrom(0xef, '⇦⇨⇧⇩'),
  ...codedFrom(0xfb, '✗✓☒☑'),
]);

const TABLES = new Map([
  ['symbol', SYMBOL],
  ['wingdings', WINGDINGS],
]);

/** The Unicode character for a code in a symbol font. Word writes it with or without 0xF000 added. */
export function unicodeFor(font: string, code: number): string | undefined {
  return TABLES.get(font.toLowerCase())?.get(code >= 0xf000 ? code - 0xf000 : code);
}

/** Edits that make a list level's bullet visible without its symbol font, if it needs one. */
export function unicodeBullet(level: XmlElement): TextEdit[] | undefined {
  const label = level.child('w:lvlText');
  const fonts = level.child('w:rPr')?.child('w:rFonts');
  const font = fonts?.attribute('w:ascii') ?? fonts?.attribute('w:hAnsi') ?? '';
  const text = label?.attribute('w:val') ?? '';
  const needsFont = PRIVATE_USE.test(text) || (SYMBOL_FONT.test(font) && text <= '\xFF');
  if (!label || text.length !== 1 || !needsFont) return undefined;
  const bullet = unicodeFor(font, text.charCodeAt(0)) ?? '•';
  return [
    replacement(label, label.startTagWith({ 'w:val': bullet }) + label.endTag),
    ...(fonts ? [replacement(fonts, '')] : []),
  ];
}
