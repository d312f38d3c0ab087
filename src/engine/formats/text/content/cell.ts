import type { TextStyle } from '../../../content/content.ts';
import type { CellContent } from '../../../content/tables/cell.ts';
import type { Output } from '../../../evaluate/program.ts';
import { cssEscapeAfter, escapeAttribute } from '../html-escape.ts';
import { addTableMark } from '../tables/marks.ts';
import type { MarkupSite } from './site.ts';

/** Word's highlighters that CSS has no name for, or another colour under the same name. */
const HIGHLIGHTS: Record<string, string> = { green: 'lime', darkYellow: 'olive', darkGray: 'gray' };

function either(isOn: boolean | undefined, on: string, off: string): string | undefined {
  if (isOn === undefined) return undefined;
  return isOn ? on : off;
}

function textCss(style: TextStyle): string {
  const { font, size, colour, highlight, underline, strikethrough } = style;
  const lines = [underline && 'underline', strikethrough && 'line-through'].filter(Boolean);
  const declarations = {
    'font-family': font && `'${cssEscapeAfter("'")(font)}'`,
    'font-size': size && `${Number(size.toFixed(2))}pt`,
    color: colour && `#${colour}`,
    'font-weight': either(style.bold, 'bold', 'normal'),
    'font-style': either(style.italic, 'italic', 'normal'),
    'text-decoration': lines.join(' '),
    'background-color': highlight && (HIGHLIGHTS[highlight] ?? highlight.toLowerCase()),
  };
  return Object.entries(declarations)
    .flatMap(([name, value]) => (value ? `${name}:${value}` : []))
    .join(';');
}

/** The cell's start tag is written by now, so its look waits until the table is complete. */
export function markCell(out: Output, { look }: CellContent): void {
  if (Object.keys(look).length > 0) addTableMark(out, { kind: 'look', look });
}

export function cellMarkup({ text, style }: CellContent, site: MarkupSite): string {
  const css = site.place === 'text' && text !== '' ? textCss(style) : '';
  const escaped = site.escape(text);
  return css ? `<span style="${escapeAttribute(css, true)}">${escaped}</span>` : escaped;
}
