import type { Contents } from '../../../content/content.ts';
import { TRACE_MARK } from '../../../content/trace.ts';
import { applyEdits } from '../../../syntax/edits.ts';
import { characterReference, escapeHtml } from '../html-escape.ts';
import { escapeInline } from '../markdown-escape.ts';
import { MARK, type Draft, type Piece } from './draft.ts';
import type { Heading } from './headings.ts';
import { holdsBlock, type OutlineNode } from './html-outline.ts';

/** An entry keeps these. Any other element leaves its text. */
const KEPT = /^(b|code|del|em|i|kbd|s|strong|sub|sup)$/;
const UNREAD = /^(script|style|svg|template)$/;

type Escape = (text: string) => string;

interface Entry extends Heading {
  id: string;
}

/** Without pictures, notes and links. */
function wordsOf(nodes: OutlineNode[], escape: Escape): string {
  let words = '';
  let text = '';
  const flush = (): void => {
    words += escape(
      text
        .replace(MARK, '')
        .replace(TRACE_MARK, '')
        .replace(/[ \t\r\n]+/g, ' '),
    );
    text = '';
  };
  for (const node of nodes) {
    if ('text' in node) text += node.text;
    else if (node.name === 'br') text += ' ';
    else if (!UNREAD.test(node.name) && node.children.length > 0) {
      flush();
      const { name, children } = node;
      const inside = wordsOf(children, escape);
      if (KEPT.test(name) && inside.trim() !== '') words += `<${name}>${inside}</${name}>`;
      else words += holdsBlock(node) ? ` ${inside} ` : inside;
    }
  }
  flush();
  return words;
}

/** How deep each entry lies, where a level that is skipped takes up no step. */
function depthsOf(entries: Entry[]): number[] {
  let above: number[] = [];
  return entries.map(({ level }) => {
    above = [...above.filter((other) => other < level), level];
    return above.length - 1;
  });
}

function htmlTable(title: string, entries: Entry[], escape: Escape, hasLinks: boolean): string {
  const depths = depthsOf(entries);
  const items = entries.map(({ content, id }, index) => {
    const [depth = 0, next = 0] = depths.slice(index, index + 2);
    const words = wordsOf(content, escape).trim();
    const end = next > depth ? '<ul>' : `</li>${'</ul></li>'.repeat(depth - next)}`;
    return `<li>${hasLinks ? `<a href="#${id}">${words}</a>` : words}${end}`;
  });
  const list = items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
  return `<nav><p><strong>${escape(title)}</strong></p>${list}</nav>`;
}

function markdownTable(title: string, entries: Entry[], hasLinks: boolean): string {
  const depths = depthsOf(entries);
  const items = entries.map(({ content, id }, index) => {
    const words = wordsOf(content, escapeInline).trim();
    return `${'  '.repeat(depths[index] ?? 0)}- ${hasLinks ? `[${words}](#${id})` : words}`;
  });
  return [`**${escapeInline(title)}**`, ...(items.length > 0 ? ['', ...items] : [])].join('\n');
}

/** It reads the same in HTML and in a cell of a Markdown table. */
function escapeForBoth(text: string): string {
  return escapeHtml(text).replace(/[|*_`~[\]\\]/g, characterReference);
}

function tablePiece(piece: Piece, contents: Contents, entries: Entry[], escape: Escape): Piece {
  const listed = entries.filter(({ level }) => level <= contents.levels);
  const title = contents.title.replace(/\s+/g, ' ').trim();
  const write = (hasLinks: boolean): string =>
    piece.format === 'md'
      ? markdownTable(title, listed, hasLinks)
      : htmlTable(title, listed, escape, hasLinks);
  const { context, format } = piece;
  return { context, format, isBlock: true, markup: write(true), inLink: () => write(false) };
}

/** Gives the headings their anchors, and turns the mark of each table of contents into that of a block. */
export function listHeadings(text: string, draft: Draft): string {
  const tables = draft
    .piecesIn(text)
    .flatMap(({ piece, start, end }) =>
      piece.content?.kind === 'contents' ? { piece, start, end, contents: piece.content } : [],
    );
  const deepest = tables.reduce((most, { contents }) => Math.max(most, contents.levels), 0);
  const entries = draft.syntax
    .headings(text)
    .filter(({ level, content }) => level <= deepest && wordsOf(content, escapeHtml).trim() !== '')
    .map((heading, index): Entry => ({ ...heading, id: `heading-${index + 1}` }));
  const anchors = entries.map(({ offset, id, isInLink }) => {
    const name = isInLink ? 'span' : 'a';
    return { start: offset, end: offset, text: `<${name} id="${id}"></${name}>` };
  });
  const escape = draft.syntax.format === 'md' ? escapeForBoth : escapeHtml;
  const blocks = tables.map(({ piece, contents, start, end }) => ({
    start,
    end,
    text: draft.add(tablePiece(piece, contents, entries, escape)),
  }));
  return applyEdits(text, [...anchors, ...blocks]);
}
