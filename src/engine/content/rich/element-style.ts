import { toColour } from '../measures.ts';
import { longhands, parseDeclarations, wordsOf } from './declarations.ts';
import { classesOf, type Declaration, type HtmlElement } from './html-node.ts';
import { SIDES, type Border, type BySide, type Side, type Width } from './model.ts';

/** What a browser gives these elements, as far as no style of the document does. */
const DEFAULTS = new Map(
  Object.entries({
    'b strong dt summary': 'font-weight: bold',
    'i em dfn cite var address': 'font-style: italic',
    'u ins': 'text-decoration: underline',
    's strike del': 'text-decoration: line-through',
    sub: 'vertical-align: sub',
    sup: 'vertical-align: super',
    small: 'font-size: smaller',
    big: 'font-size: larger',
    mark: 'background: yellow',
    center: 'text-align: center',
    dd: 'margin-left: 30pt',
    'pre textarea xmp listing': 'white-space: pre',
  }).flatMap(([names, css]) => names.split(' ').map((name) => [name, parseDeclarations(css)])),
);

const ATTRIBUTES = Object.entries({
  bgcolor: 'background-color',
  color: 'color',
  face: 'font-family',
  width: 'width',
  height: 'height',
  valign: 'vertical-align',
  dir: 'direction',
});

const POINTS: Record<string, number> = {
  '': 0.75,
  px: 0.75,
  pt: 1,
  pc: 12,
  in: 72,
  cm: 72 / 2.54,
  mm: 72 / 25.4,
  em: 12,
  rem: 12,
};
const BORDER_WIDTHS = new Map(Object.entries({ thin: 0.75, medium: 2.25, thick: 3.75 }));
const FONT_SIZES = [7.5, 10, 12, 13.5, 18, 24, 36];
/** The largest length that Word takes, 22 inches. */
const LONGEST = 1584;

/** `<font size>`: from 1 to 7, or steps from 3. */
function legacyFontSize(size: string): number | undefined {
  const step = parseInt(size) + (/^\s*[+-]/.test(size) ? 3 : 0);
  return FONT_SIZES[Math.min(7, Math.max(1, step)) - 1];
}

/** What old attributes, and the classes of the Quill editor, stand for. */
function hintsOf(element: HtmlElement): Declaration[] {
  const { name, attributes } = element;
  const hints = ATTRIBUTES.flatMap(([attribute, property]): Declaration[] => {
    const value = attributes.get(attribute);
    return value ? [[property, value.trim().slice(0, 200)]] : [];
  });
  const align = attributes.get('align');
  if (align) hints.push([name === 'table' || name === 'img' ? 'float' : 'text-align', align]);
  const size = name === 'font' && legacyFontSize(attributes.get('size') ?? '');
  if (size) hints.push(['font-size', `${size}pt`]);
  if (attributes.has('hidden')) hints.push(['display', 'none']);
  for (const className of classesOf(element)) {
    const [, kind, value = ''] = /^ql-(align|direction|indent)-(\w+)$/.exec(className) ?? [];
    if (kind === 'align') hints.push(['text-align', value]);
    if (kind === 'direction') hints.push(['direction', value]);
    if (kind === 'indent' && name !== 'li') hints.push(['margin-left', `${Number(value) * 3}em`]);
  }
  return hints;
}

/** A colour as it looks on white paper. */
function opaque(text: string): string | undefined {
  const colour = toColour(text);
  if (!colour || colour.alpha === 0) return undefined;
  return colour.hex.replace(/../g, (pair) => {
    const level = Math.round(255 - (255 - parseInt(pair, 16)) * colour.alpha);
    return level.toString(16).padStart(2, '0').toUpperCase();
  });
}

/** An element's own CSS, as the values that rich text has. What can't be read counts as not given. */
export class ElementStyle {
  private readonly values: Map<string, string>;

  constructor(element: HtmlElement) {
    const all = [
      ...(DEFAULTS.get(element.name) ?? []),
      ...hintsOf(element),
      ...element.declarations,
    ];
    this.values = new Map(all.flatMap(longhands));
  }

  text(property: string): string | undefined {
    return this.values.get(property);
  }

  keyword(property: string): string | undefined {
    return this.text(property)?.toLowerCase();
  }

  oneOf<T extends string>(property: string, choices: readonly T[]): T | undefined {
    const words = wordsOf(this.keyword(property) ?? '');
    return choices.find((choice) => words.includes(choice));
  }

  /** In points. It may be negative. */
  length(property: string): number | undefined {
    const [, digits, unit = ''] =
      /^([+-]?\d{0,9}\.?\d{1,20}) ?([a-z]{2,3})?$/.exec(this.keyword(property) ?? '') ?? [];
    const points = Number(digits) * (POINTS[unit] ?? NaN);
    return Number.isNaN(points) ? undefined : Math.max(-LONGEST, Math.min(LONGEST, points));
  }

  /** A length that is more than nothing. */
  size(property: string): number | undefined {
    const points = this.length(property);
    return points !== undefined && points > 0 ? points : undefined;
  }

  width(property: string): Width | undefined {
    const percent = Number(/^([\d.]+) ?%$/.exec(this.keyword(property) ?? '')?.[1]);
    if (percent > 0) return { share: Math.min(1, percent / 100) };
    const points = this.size(property);
    return points === undefined ? undefined : { points };
  }

  colour(property: string): string | undefined {
    return wordsOf(this.text(property) ?? '')
      .map(opaque)
      .find(Boolean);
  }

  get padding(): BySide<number> | undefined {
    return bySide((side) => this.length(`padding-${side}`));
  }

  get borders(): BySide<Border> | undefined {
    return bySide((side) => {
      const style = this.keyword(`border-${side}-style`);
      if (style === undefined) return undefined;
      const thickness = `border-${side}-width`;
      const width =
        this.length(thickness) ?? BORDER_WIDTHS.get(this.keyword(thickness) ?? 'medium') ?? 0;
      if (style === 'none' || style === 'hidden' || width <= 0) return { line: 'none', width: 0 };
      const line = this.oneOf(`border-${side}-style`, ['dashed', 'dotted', 'double']) ?? 'solid';
      return { line, width, colour: this.colour(`border-${side}-color`) };
    });
  }

  breaksPage(when: 'before' | 'after'): boolean {
    return /^(always|page|left|right|recto|verso)$/.test(this.keyword(`break-${when}`) ?? '');
  }
}

/** Nothing, if no side has a value. */
export function bySide<T>(valueAt: (side: Side) => T | undefined): BySide<T> | undefined {
  const entries = SIDES.map((side) => [side, valueAt(side)] as const).filter(
    ([, value]) => value !== undefined,
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
