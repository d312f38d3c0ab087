import { markerColours, type MarkerReason } from '../../content/content.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const CSS_COLOUR = /^(rgb|hsl|oklch)a?\([\d\s.,%/-]*\)$/i;
const QUOTED_WORDS = /('[\w #%.,+\u00A0-\uFFFF-]*'|"[\w #%.,+\u00A0-\uFFFF-]*")/;
const CSS_COMMENT_OR_STRING = /\/\*[^]*?\*\/|\\[^]|'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/g;

export function characterReference(character: string): string {
  return ENTITIES[character] ?? `&#${character.codePointAt(0) ?? 32};`;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, characterReference);
}

export function escapeAttribute(text: string, isQuoted: boolean): string {
  return text.replace(isQuoted ? /[&<>"']/g : /[&<>"'`=\s]/g, characterReference);
}

/** Exact inside any JavaScript or JSON string; outside one it can't make a call or end a statement. */
export function escapeScript(text: string): string {
  return text.replace(
    /[^\w .,@\u00A0-\u2027\u202A-\uFFFF-]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Colours, lengths and font names pass; nothing can end the declaration or load a file. */
export function escapeCss(text: string): string {
  if (CSS_COLOUR.test(text)) return text;
  return text.replace(
    /[^\w #%.,+\u00A0-\uFFFF-]/g,
    (character) => `\\${character.charCodeAt(0).toString(16).padStart(6, '0')}`,
  );
}

/** The escape for a value that follows `before` in CSS. Outside a string or an address, it may bring quoted names. */
export function cssEscapeAfter(before: string): (text: string) => string {
  const open = before
    .replace(/&(quot|#34|#x22);/gi, '"')
    .replace(/&(apos|#39|#x27);/gi, "'")
    .replace(CSS_COMMENT_OR_STRING, '');
  if (/['"\\]|url\([^)]*$/i.test(open)) return escapeCss;
  return (text) =>
    text
      .split(QUOTED_WORDS)
      .map((piece, index) => (index % 2 === 1 ? piece : escapeCss(piece)))
      .join('');
}

/** `escaped` is the marker's text, made safe for the format that it lands in. */
export function markerHtml(reason: MarkerReason, escaped: string): string {
  const { text, background } = markerColours[reason];
  return `<mark data-galley="${reason}" style="color:#${text};background:#${background}">${escaped}</mark>`;
}

/** Attributes with no value are left out. */
export function startTag(name: string, attributes: Record<string, string | undefined>): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeAttribute(value, true)}"`,
  );
  return `<${name}${written.join('')}>`;
}
