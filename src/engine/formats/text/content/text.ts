import type {
  Break,
  LinkedText,
  StyledText,
  Target,
  TextStyle,
  Watermark,
} from '../../../content/content.ts';
import { layOutWatermark } from '../../../content/watermark.ts';
import { escapeAttribute, escapeCss } from '../html-escape.ts';
import type { MarkupSite } from './site.ts';

const LETTER_PAGE = { width: 612, height: 792 };

/** Where CSS has no colour of Word's name, or another one. */
const HIGHLIGHTS: Record<string, string> = { green: 'lime', darkYellow: 'olive', darkGray: 'gray' };

function declarationsOf({
  font,
  size,
  colour,
  bold,
  italic,
  underline,
  strikethrough,
  highlight,
}: TextStyle): string[] {
  const lines = [underline && 'underline', strikethrough && 'line-through']
    .filter(Boolean)
    .join(' ');
  const either = (isOn: boolean | undefined, property: string, on: string): string | false =>
    isOn !== undefined && `${property}:${isOn ? on : 'normal'}`;
  return [
    font && `font-family:'${escapeCss(font.replace(/['"]/g, ''))}'`,
    size && `font-size:${Number(size.toFixed(2))}pt`,
    colour && `color:#${colour}`,
    either(bold, 'font-weight', 'bold'),
    either(italic, 'font-style', 'italic'),
    lines && `text-decoration:${lines}`,
    highlight && `background-color:${HIGHLIGHTS[highlight] ?? highlight.toLowerCase()}`,
  ].filter((declaration): declaration is string => Boolean(declaration));
}

export function styledMarkup({ text, style, isRightToLeft }: StyledText, site: MarkupSite): string {
  const declarations = declarationsOf(style).join(';');
  const attributes =
    (isRightToLeft ? ' dir="rtl"' : '') + (declarations && ` style="${declarations}"`);
  return text && attributes ? `<span${attributes}>${site.escape(text)}</span>` : site.escape(text);
}

/** In Markdown an address must not end the link or the table's cell. */
function encodeMarks(address: string): string {
  return address
    .replace(/[()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
    .replace(/&(?=#?\w+;)/g, '&amp;');
}

function linkMarkup(label: string, address: string, isPlain: boolean, site: MarkupSite): string {
  if (site.format === 'md' && !isPlain) return `[${label}](${encodeMarks(address)})`;
  const style = isPlain ? ' style="color:inherit;text-decoration:inherit"' : '';
  return `<a href="${escapeAttribute(address, true)}"${style}>${label}</a>`;
}

export function linkedMarkup({ stretches, keepsTagStyle }: LinkedText, site: MarkupSite): string {
  return stretches
    .map(({ text, address }) => {
      if (address === undefined) return site.escape(text);
      // A piece's lines get their indent when it is put in place.
      const label = site.escape(text).replaceAll(site.continuation, '\n');
      const markup = linkMarkup(label, address, keepsTagStyle, site);
      return site.defer({ markup, inLink: () => label });
    })
    .join('');
}

export function targetMarkup({ text, name }: Target, site: MarkupSite): string {
  if (!site.draft.claim(name)) return site.escape(text);
  const inLink = (): string => `<span id="${name}"></span>`;
  return site.defer({ markup: `<a id="${name}"></a>`, inLink }) + site.escape(text);
}

export function breakMarkup({ of }: Break): string {
  const style = of === 'page' ? 'page-break-after:always' : 'break-after:column';
  return `<span style="display:block;${style}"></span>`;
}

export function watermarkMarkup(watermark: Watermark): string {
  const { height, rotation } = layOutWatermark(watermark, LETTER_PAGE);
  const { font, colour, opacity, text } = watermark;
  const style = [
    'position:fixed;top:50%;left:50%;white-space:nowrap;pointer-events:none;mix-blend-mode:multiply',
    `transform:translate(-50%,-50%) rotate(${-rotation}deg);opacity:${opacity}`,
    ...declarationsOf({ font, colour, size: height }),
  ];
  // References for all punctuation keep the text as it is in Markdown too.
  const escaped = text.replace(/[!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<span aria-hidden="true" style="${style.join(';')}">${escaped}</span>`;
}
