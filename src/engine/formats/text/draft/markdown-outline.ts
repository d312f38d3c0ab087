import { matchSpans, type Span } from '../../../syntax/span.ts';
import { frontMatterLength } from '../front-matter.ts';
import { markdown } from '../markdown-html.ts';
import { BLOCK_MARKERS } from '../markdown-lines.ts';

export type Token = ReturnType<typeof markdown.parse>[number];

/** A block of HTML, or the text of a paragraph, heading or cell. */
export interface Passage extends Span {
  token: Token;
  /** For a heading's text. */
  level?: number;
}

/** The passages of a Markdown text in their order. The parser knows their lines only, so each is looked up there. */
export function readPassages(text: string): Passage[] {
  const spans = matchSpans(text, /[^\r\n]*(?:\r\n?|\n|$)/g);
  const lines = spans.map(({ start, end }) => text.slice(start, end).replace(/[\r\n]+$/, ''));
  const tokens = markdown.parse(lines.fill('', 0, frontMatterLength(lines)).join('\n'), {});
  const passages: Passage[] = [];
  const startOf = (line: number): number => spans[line]?.start ?? text.length;
  let row = { line: 0, column: 0 };

  function inCell({ content }: Token): Span | undefined {
    const typed = content.replaceAll('|', '\\|');
    const column = lines[row.line]?.indexOf(typed, row.column) ?? -1;
    if (column < 0) return undefined;
    row.column = column + typed.length;
    return { start: startOf(row.line) + column, end: startOf(row.line) + row.column };
  }

  function inLines({ content, map }: Token): Span | undefined {
    const own = content.split('\n').map((line) => line.trim());
    const [first = '', last = ''] = [own[0], own.at(-1)];
    const top = map?.[0] ?? 0;
    const bottom = top + own.length - 1;
    const [from = -1, to = -1] = [lines[top]?.lastIndexOf(first), lines[bottom]?.lastIndexOf(last)];
    if (from < 0 || to < 0) return undefined;
    return { start: startOf(top) + from, end: startOf(bottom) + to + last.length };
  }

  for (const [index, token] of tokens.entries()) {
    const [top = 0, bottom = 0] = token.map ?? [];
    if (token.type === 'tr_open') row = { line: top, column: 0 };
    if (token.type === 'html_block')
      passages.push({ token, start: startOf(top), end: startOf(bottom) });
    if (token.type !== 'inline' || token.content === '') continue;
    const parent = tokens[index - 1]?.tag ?? '';
    const span = /^t[dh]$/.test(parent) ? inCell(token) : inLines(token);
    const level = /^h\d$/.test(parent) ? Number(parent.slice(1)) : undefined;
    if (span) passages.push({ ...span, token, level });
  }
  return passages;
}

export interface LinePlace extends Span {
  /** Where the text starts, after the markers of quotes and lists. */
  textStart: number;
  /** What a further line of the same block starts with. */
  indent: string;
}

/** The line that has an offset, without its line break. */
export function lineAt(text: string, offset: number): LinePlace {
  const isBreak = (at: number): boolean => text[at] === '\n' || text[at] === '\r';
  let [start, end] = [offset, offset];
  while (start > 0 && !isBreak(start - 1)) start--;
  while (end < text.length && !isBreak(end)) end++;
  const markers = BLOCK_MARKERS.exec(text.slice(start, end))?.[0] ?? '';
  return { start, end, textStart: start + markers.length, indent: markers.replace(/[^>\t]/g, ' ') };
}

export function lineAbove(text: string, { start }: Span): LinePlace | undefined {
  if (start === 0) return undefined;
  return lineAt(text, start - (text.endsWith('\r\n', start) ? 2 : 1));
}

export function lineBelow(text: string, { end }: Span): LinePlace | undefined {
  if (end >= text.length) return undefined;
  return lineAt(text, end + (text.startsWith('\r\n', end) ? 2 : 1));
}
