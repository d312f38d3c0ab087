/** The edits that take paragraphs and rows as wholes. Each gives its changes to the source. */
import { spansWithin, type Span } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import { EditRefusal } from '../../format.ts';
import { bridge, paragraphReset, toRtf, type Point } from '../read/formatting.ts';
import type { Block, Paragraph } from '../read/model.ts';
import { delimited } from '../read/tree.ts';
import type { View } from '../view.ts';
import { Site } from '../write/site.ts';
import { escapeText, twips } from '../write/text.ts';
import { paragraphAt } from './edit-text.ts';

/** Nothing unless the edit removes whole rows of one table, with one of the line breaks around them. */
export function removeRows(view: View, { start, end, text }: TextEdit): TextEdit[] | undefined {
  if (text !== '' || start === end) return undefined;
  const range = view.text[start] === '\n' ? { start: start + 1, end } : { start, end: end - 1 };
  const rows = [...view.rowSpans];
  const [first] = rows.find(([, span]) => span.start === range.start) ?? [];
  const [last] = rows.find(([, span]) => span.end === range.end) ?? [];
  const table = view.lines.flatMap(({ cells }) => cells).find(({ row }) => row === first)?.table;
  if (!first || !last || !table?.rows.includes(last)) return undefined;
  if (first.start.formatting.field !== last.end.formatting.field) return undefined;
  const lines = spansWithin(view.lines, range);
  const anchor = lines
    .flatMap(({ pieces }) => pieces)
    .find(({ inline }) => inline.kind !== 'text' && inline.stories?.length);
  if (anchor)
    throw new EditRefusal(
      `${view.text.slice(anchor.start, anchor.end)} is protected. Remove its row in a word processor.`,
    );
  const next = table.rows[table.rows.indexOf(last) + 1];
  const definition = next?.isInherited ? `${toRtf(next.definition)} ` : '';
  const between = bridge(first.start.formatting, last.end.formatting) + definition;
  return [{ start: first.start.at, end: last.end.at, text: between }];
}

function isMovable(block: Block): block is Paragraph {
  if (block.kind !== 'paragraph') return false;
  const { mark, start } = block;
  return mark.name !== 'sect' && !mark.formatting.field && !start.formatting.field;
}

/** Swaps the selected paragraphs with the next or the previous one. */
export function moveParagraphs(view: View, { start, end }: Span, direction: 1 | -1): TextEdit[] {
  const { source } = view.file;
  const first = paragraphAt(view, start);
  const last = paragraphAt(view, end > start && view.text[end - 1] === '\n' ? end - 1 : end);
  const { siblings } = first;
  const from = siblings.indexOf(first.paragraph) + Math.min(0, direction);
  const to = siblings.indexOf(last.paragraph) + Math.max(0, direction);
  const blocks = siblings.slice(Math.max(0, from), to + 1);
  const paragraphs = blocks.filter(isMovable);
  const [top, bottom] = [paragraphs[0], paragraphs.at(-1)];
  if (last.siblings !== siblings || paragraphs.length !== to - from + 1 || !top || !bottom)
    throw new EditRefusal('Paragraphs move only past other paragraphs of their own cell or part.');

  const moved =
    direction === 1 ? [bottom, ...paragraphs.slice(0, -1)] : [...paragraphs.slice(1), top];
  let { formatting } = top.start;
  let text = '';
  for (const [index, { start: opening, mark }] of moved.entries()) {
    const ending = paragraphs[index]?.mark.name || 'par';
    text +=
      bridge(formatting, opening.formatting) + delimited(source.slice(opening.at, mark.start));
    text += `\\${ending} `;
    formatting = mark.formatting;
  }
  text += bridge(formatting, bottom.mark.formatting);
  return [{ start: top.start.at, end: bottom.mark.end, text }];
}

function tableRtf(rows: string[][], width: number, fallbacks: number): string {
  const rowRtf = (cells: string[], index: number): string => {
    const edges = cells.map((_cell, column) => {
      const right = twips((width * (column + 1)) / cells.length);
      return `\\clbrdrb\\brdrs\\brdrw${index === 0 ? 15 : 5}\\cellx${right}`;
    });
    const texts = cells.map(
      (cell) =>
        `\\pard\\intbl\\sb60\\sa60{${index === 0 ? '\\b ' : ''}${escapeText(cell, fallbacks)}}\\cell`,
    );
    return `\\trowd\\trgaph108${index === 0 ? '\\trhdr' : ''}${edges.join('')}\n${texts.join('\n')}\\row\n`;
  };
  return rows.map(rowRtf).join('');
}

/** A table after the paragraph at `offset`; or before it, if that paragraph is empty. The first row is its head. */
export function insertTable(view: View, offset: number, rows: string[][]): TextEdit[] {
  const line = paragraphAt(view, offset);
  const { paragraph, siblings, cells, story } = line;
  const { mark } = paragraph;
  if (cells.length > 0 || mark.formatting.field || story.kind === 'link address')
    throw new EditRefusal(
      "Here a table can't go inside a cell or a field. Put the caret outside it.",
    );
  const neighbour = (step: number): string | undefined =>
    siblings[siblings.indexOf(paragraph) + step]?.kind;
  const point: Point = { at: mark.start, formatting: mark.formatting };
  const { width } = new Site(view.file, line, point.formatting).room;
  const table = `{${tableRtf(rows, width, point.formatting.fallbacks)}}${paragraphReset(point.formatting.paragraph)}`;

  // Tables that touch become one, and a story ends with a paragraph.
  if (line.start === line.end && neighbour(-1) !== 'table')
    return [{ start: mark.start, end: mark.start, text: table + (mark.name ? '' : '\\par ') }];
  const needsParagraph = neighbour(1) !== 'paragraph' || mark.name !== 'par';
  const spacer = needsParagraph ? `\\${mark.name || 'par'} ` : '';
  return [{ start: mark.start, end: mark.end, text: `\\par ${table}${spacer}` }];
}
