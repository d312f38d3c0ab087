import { HAS_RIGHT_TO_LEFT, splitByDirection } from '../../../content/direction.ts';
import { MOST_TWIPS } from '../../docx/units.ts';
import { TWIPS_PER_POINT } from '../read/page.ts';

const ESCAPES: Record<string, string | undefined> = {
  '\\': '\\\\',
  '{': '\\{',
  '}': '\\}',
  '\t': '\\tab ',
  '\n': '\\line ',
  '\r': '\\line ',
  '\r\n': '\\line ',
  '\u2028': '\\line ',
  '\u2029': '\\line ',
};

export function twips(points: number): number {
  return Math.max(-MOST_TWIPS, Math.min(MOST_TWIPS, Math.round(points * TWIPS_PER_POINT)));
}

/** Text as ASCII that means the same in any code page. `fallbacks` is what `\uc` says at its place. */
export function escapeText(text: string, fallbacks: number): string {
  return text.replace(/\r\n|[^ -[\]-z|~]/g, (character) => {
    const code = character.charCodeAt(0);
    // As a letter, the stand-in is lost by some readers when another escape follows it.
    const standIn = "\\'3f".repeat(fallbacks) || ' ';
    return ESCAPES[character] ?? `\\u${code > 0x7fff ? code - 0x10000 : code}${standIn}`;
  });
}

/** Like `escapeText`. Hebrew and Arabic have formatting of their own, which `complexLook` gives when it is needed. */
export function directedText(text: string, fallbacks: number, complexLook: () => string): string {
  if (!HAS_RIGHT_TO_LEFT.test(text)) return escapeText(text, fallbacks);
  return splitByDirection(text)
    .map((piece, index) => {
      const escaped = escapeText(piece, fallbacks);
      return index % 2 === 0 ? escaped : `{\\rtlch\\fcs1${complexLook()} ${escaped}}`;
    })
    .join('');
}

/** An address that starts with `#` names a bookmark. */
export function linkField(address: string, rtf: string, fallbacks: number): string {
  const quoted = (text: string): string => `"${text.replace(/["\\]/g, encodeURIComponent)}"`;
  const target = address.startsWith('#') ? `\\l ${quoted(address.slice(1))}` : quoted(address);
  return `{\\field{\\*\\fldinst{HYPERLINK ${escapeText(target, fallbacks)}}}{\\fldrslt{${rtf}}}}`;
}

export function bookmark(name: string, rtf: string, fallbacks: number): string {
  const escaped = escapeText(name, fallbacks);
  return `{\\*\\bkmkstart ${escaped}}${rtf}{\\*\\bkmkend ${escaped}}`;
}
