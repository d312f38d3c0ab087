import type { Declaration } from './html-node.ts';
import { richLimits } from './rich-limits.ts';

const DECLARATION = /(?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])+/g;
const WORD = /(?:"[^"]*"|'[^']*'|\([^()]*\)|\S)+/g;
const CLOCKWISE = ['top', 'right', 'bottom', 'left'];
const LINE = /^(none|hidden|solid|dashed|dotted|double|groove|ridge|inset|outset)$/i;
const THICKNESS = /^([\d.]|thin$|medium$|thick$)/i;
const FONT = /^(.*?)(?:^|\s)([\d.]+(?:[a-z]+|%))(?:\s*\/\s*(\S+))?\s+(.+)$/i;

export function withoutComments(css: string): string {
  return css.replace(/\/\*[^]*?(?:\*\/|$)/g, ' ');
}

/** The declarations of a rule or a `style` attribute. Values keep any `!important`. */
export function parseDeclarations(css: string): Declaration[] {
  return (withoutComments(css).match(DECLARATION) ?? []).flatMap((text): Declaration[] => {
    const colon = text.indexOf(':');
    const value = text.slice(colon + 1).trim();
    if (colon < 0 || value === '' || value.length > richLimits.cssLength) return [];
    return [[text.slice(0, colon).trim().toLowerCase(), value.replace(/\s+/g, ' ')]];
  });
}

function aroundBox(words: string[], nameOf: (side: string) => string): Declaration[] {
  const [top = '', right = top, bottom = top, left = right] = words;
  return [top, right, bottom, left].map((value, index) => [nameOf(CLOCKWISE[index] ?? ''), value]);
}

function border(words: string[], sides: string[]): Declaration[] {
  const colour = words.find((word) => !LINE.test(word) && !THICKNESS.test(word));
  return sides.flatMap((side): Declaration[] => [
    [`border-${side}-style`, words.find((word) => LINE.test(word)) ?? 'none'],
    [`border-${side}-width`, words.find((word) => THICKNESS.test(word)) ?? 'medium'],
    [`border-${side}-color`, colour ?? ''],
  ]);
}

function font(value: string): Declaration[] {
  const [, before = '', size, lineHeight, family] = FONT.exec(value) ?? [];
  if (!size || !family) return [];
  const parts = {
    'font-weight': /bold|[1-9]00/i.exec(before)?.[0],
    'font-style': /italic|oblique/i.exec(before)?.[0],
    'font-size': size,
    'line-height': lineHeight,
    'font-family': family,
  };
  return Object.entries(parts).filter((entry): entry is Declaration => entry[1] !== undefined);
}

export function wordsOf(value: string): string[] {
  return value.match(WORD) ?? [];
}

/** A shorthand, or another name for a property, as the properties that we read. */
export function longhands([property, value]: Declaration): Declaration[] {
  const [, side, part] = /^border(?:-(top|right|bottom|left)|-(\w+))?$/.exec(property) ?? [];
  if (property === 'border' || side) return border(wordsOf(value), side ? [side] : CLOCKWISE);
  if (part) return aroundBox(wordsOf(value), (name) => `border-${name}-${part}`);
  switch (property) {
    case 'margin':
    case 'padding':
      return aroundBox(wordsOf(value), (name) => `${property}-${name}`);
    case 'font':
      return font(value);
    case 'background':
      return [['background-color', value]];
    case 'list-style':
      return [['list-style-type', value]];
    case 'text-decoration':
      return [['text-decoration-line', value]];
    case 'page-break-before':
    case 'page-break-after':
      return [[property.replace('page-', ''), value]];
    default:
      return [[property, value]];
  }
}
