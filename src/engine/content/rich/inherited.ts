import { bySide, type ElementStyle } from './element-style.ts';
import { classesOf, descendants, type HtmlElement } from './html-node.ts';
import type { ParagraphFormat, RichStyle, Role, Width } from './model.ts';

/** What the elements around a piece of HTML make of it. */
export interface Inherited {
  style: RichStyle;
  format: ParagraphFormat;
  role?: Role;
  link?: string;
  /** Which white space is kept. */
  keeps?: 'all' | 'lines';
  tableDepth: number;
  slotAttribute?: string;
}

export function slotOf({ attributes }: HtmlElement, around: Inherited): number | undefined {
  const number = around.slotAttribute && attributes.get(around.slotAttribute);
  return number ? Number(number) : undefined;
}

const CODE = ['code', 'kbd', 'samp', 'tt', 'pre'];
const MONOSPACE = 'Courier New';
/** These say only that the document's own font will do. */
const ANY_FONT = /^(-|ui-|(system-ui|blinkmacsystemfont|sans-serif|inherit|initial|unset)$)/i;
const GENERIC_FONTS = new Map([
  ['serif', 'Times New Roman'],
  ['monospace', MONOSPACE],
  ['ui-monospace', MONOSPACE],
]);
const NAMED_SIZES = new Map(
  Object.entries({
    'xx-small': 7,
    'x-small': 7.5,
    small: 10,
    medium: 12,
    large: 13.5,
    'x-large': 18,
    'xx-large': 24,
    'xxx-large': 36,
  }),
);
const NAMED_FACTORS = new Map(Object.entries({ smaller: 5 / 6, larger: 1.2 }));
/** About how large headings are, for text in them that is sized by its surroundings. */
const HEADING_SCALES = [1.7, 1.35, 1.1];
/** In a word processor, single spacing is about this many times the font's size. */
const SINGLE_SPACING = 1.2;
const ALIGNMENTS = ['start', 'end', 'left', 'center', 'right', 'justify'] as const;

function defined<T extends object>(values: T): Partial<T> {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Partial<T>;
}

function fontOf(css: ElementStyle): string | undefined {
  const first = css.text('font-family')?.split(',')[0]?.replace(/["']/g, '').trim();
  if (!first) return undefined;
  return GENERIC_FONTS.get(first.toLowerCase()) ?? (ANY_FONT.test(first) ? undefined : first);
}

function sizeOf(css: ElementStyle, { style, role }: Inherited): RichStyle | undefined {
  const text = css.keyword('font-size') ?? '';
  const [, digits, unit] = /^([\d.]+)(em|%)$/.exec(text) ?? [];
  const factor = NAMED_FACTORS.get(text) ?? Number(digits) / (unit === '%' ? 100 : 1);
  if (!(factor > 0)) {
    const size = NAMED_SIZES.get(text) ?? css.size('font-size');
    return size === undefined ? undefined : { size, scale: undefined };
  }
  if (style.size !== undefined) return { size: Math.min(style.size * factor, 1000) };
  const usual = role?.name === 'heading' ? HEADING_SCALES[role.level - 1] : undefined;
  return { scale: Math.min((style.scale ?? usual ?? 1) * factor, 100) };
}

function ownStyle(css: ElementStyle, isBlock: boolean): RichStyle {
  const weight = css.keyword('font-weight') ?? '';
  const slant = css.oneOf('font-style', ['italic', 'oblique', 'normal']);
  const lines = css.keyword('text-decoration-line') ?? '';
  const isSmallCaps = css.keyword('font-variant') === 'small-caps';
  const isUpper = css.keyword('text-transform') === 'uppercase';
  return defined<RichStyle>({
    font: fontOf(css),
    colour: css.colour('color'),
    bold: /^(bold|normal|lighter|\d)/.test(weight) ? /^(bold|[6-9])/.test(weight) : undefined,
    italic: slant && slant !== 'normal',
    underline: lines.includes('underline') || undefined,
    strikethrough: lines.includes('line-through') || undefined,
    capitals: (isUpper ? 'all' : undefined) ?? (isSmallCaps ? 'small' : undefined),
    background: isBlock ? undefined : css.colour('background-color'),
    script: isBlock ? undefined : css.oneOf('vertical-align', ['sub', 'super']),
  });
}

/** Headings, links and code have looks of their own, which go before what they would inherit. */
function textStyle(
  { name, attributes }: HtmlElement,
  css: ElementStyle,
  around: Inherited,
  isBlock: boolean,
): RichStyle {
  const style = { ...around.style };
  if (/^h[1-6]$/.test(name)) style.size = style.scale = undefined;
  if (name === 'a' && attributes.has('href')) {
    style.colour = undefined;
    if (css.keyword('text-decoration-line') === 'none') style.underline = false;
  }
  if (CODE.includes(name)) Object.assign(style, { font: undefined, isCode: true });
  return defined({ ...style, ...ownStyle(css, isBlock), ...sizeOf(css, around) });
}

function lineHeightOf(css: ElementStyle): Width | undefined {
  const [, digits, unit] = /^([\d.]+)(em|%)?$/.exec(css.keyword('line-height') ?? '') ?? [];
  const factor = Number(digits) / (unit === '%' ? 100 : 1);
  if (factor > 0) return { share: Math.min(10, Math.max(1, factor / SINGLE_SPACING)) };
  const points = css.size('line-height');
  return points === undefined ? undefined : { points };
}

/** Pages, lists, quotes and tables have their own place for margins, borders and backgrounds. */
const HAS_OWN_BOX = /^(html|body|ul|ol|menu|li|blockquote|table|thead|tbody|tfoot|tr|td|th)$/;

function formatOf(name: string, css: ElementStyle, around: ParagraphFormat): ParagraphFormat {
  const direction = css.oneOf('direction', ['rtl', 'ltr']);
  const format = {
    ...around,
    ...defined({
      align: css.oneOf('text-align', ALIGNMENTS),
      isRightToLeft: direction && direction === 'rtl',
      firstLine: css.length('text-indent'),
      lineHeight: lineHeightOf(css),
    }),
  };
  if (HAS_OWN_BOX.test(name)) return format;
  const side = format.isRightToLeft ? 'right' : 'left';
  const indent = (css.length(`margin-${side}`) ?? 0) + (css.length(`padding-${side}`) ?? 0);
  const { borders } = css;
  return {
    ...format,
    ...defined({
      indent: indent === 0 ? undefined : (around.indent ?? 0) + indent,
      background: css.colour('background-color'),
      borders: bySide((at) => (borders?.[at]?.line === 'none' ? undefined : borders?.[at])),
    }),
  };
}

function roleOf(element: HtmlElement): Role | undefined {
  const { name } = element;
  if (/^h[1-6]$/.test(name)) return { name: 'heading', level: Number(name.slice(1)) };
  if (name === 'caption' || name === 'figcaption') return { name: 'caption' };
  if (name !== 'pre') return undefined;
  const classes = descendants([element]).flatMap(classesOf);
  const language = classes.find((other) => /^language-[\w+#-]+$/.test(other));
  return { name: 'code', language: language?.replace('language-', '') };
}

function keptSpace(css: ElementStyle, around: Inherited['keeps']): Inherited['keeps'] {
  const value = css.keyword('white-space') ?? '';
  if (value === 'pre-line') return 'lines';
  if (/^(pre|pre-wrap|break-spaces)$/.test(value)) return 'all';
  return /^(normal|nowrap)$/.test(value) ? undefined : around;
}

/** What holds inside an element. */
export function inherit(
  element: HtmlElement,
  css: ElementStyle,
  around: Inherited,
  isBlock: boolean,
): Inherited {
  return {
    ...around,
    style: textStyle(element, css, around, isBlock),
    format: isBlock ? formatOf(element.name, css, around.format) : around.format,
    role: roleOf(element) ?? around.role,
    link: (element.name === 'a' ? element.attributes.get('href') : undefined) ?? around.link,
    keeps: keptSpace(css, around.keeps),
  };
}
