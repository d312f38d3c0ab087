import type { Span } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import { lineBreakOf } from '../document.ts';
import { escapeLineStart } from '../markdown-escape.ts';
import { lineAbove, lineAt, lineBelow } from './markdown-outline.ts';
import type { LinePlace, Passage } from './markdown-outline.ts';
import { wrappersOfMarks, wrapPassages, type Wrapper } from './markdown-wrappers.ts';
import type { PlacedMarkup } from './syntax.ts';

const ITEM = /^ {0,3}(?:[-+*]|\d+[.)])\s/;
const IN_LIST = /^(?: {0,3}(?:[-+*]|\d+[.)])\s| {2}|\t)/;
/** Keeps two lists from becoming one. */
const LIST_GAP = '<!-- -->';

/** Its span takes in the white space beside the mark, and the marks of emphasis that would be left empty. */
interface Block extends Span {
  lines: string[];
  line: LinePlace;
  mayJoin: boolean;
  /** What is open in the text before it, and in the text after it. */
  before: Wrapper[];
  after: Wrapper[];
}

function reachBack(text: string, offset: number, wrappers: Wrapper[]): [number, Wrapper[]] {
  const line = lineAt(text, offset);
  const start = line.textStart + text.slice(line.textStart, offset).trimEnd().length;
  const inner = wrappers.at(-1);
  if (!inner) return [start, wrappers];
  const above = start === line.textStart && lineAbove(text, line);
  if (above) return reachBack(text, above.end, wrappers);
  return text.endsWith(inner.open, start)
    ? reachBack(text, start - inner.open.length, wrappers.slice(0, -1))
    : [start, wrappers];
}

function reachOn(text: string, offset: number, wrappers: Wrapper[]): [number, Wrapper[]] {
  const line = lineAt(text, offset);
  const end = line.end - text.slice(offset, line.end).trimStart().length;
  const inner = wrappers.at(-1);
  if (!inner) return [end, wrappers];
  const below = end === line.end && lineBelow(text, line);
  if (below && below.textStart < below.end) return reachOn(text, below.textStart, wrappers);
  inner.end.lastIndex = end;
  if (inner.end.test(text)) return reachOn(text, inner.end.lastIndex, wrappers.slice(0, -1));
  return [end, end === line.end ? [] : wrappers];
}

/** Whether two lines are of one list or one table. */
function belongTogether(upper: string, lower: string): boolean {
  const areRows = [upper, lower].every((line) => line.trimStart().startsWith('|'));
  return areRows || (IN_LIST.test(upper) && IN_LIST.test(lower));
}

/** Sets blocks apart from the text around them, by as few blank lines as it takes. */
class Splitter {
  private readonly text: string;
  private readonly lineBreak: string;

  constructor(text: string) {
    this.text = text;
    this.lineBreak = lineBreakOf(text);
  }

  edit(block: Block, previous?: Block, next?: Block): TextEdit {
    const isAfterBlock = previous && this.areNeighbours(previous, block);
    const neighbour = next && this.areNeighbours(block, next) ? next : undefined;
    const head = isAfterBlock ? [] : this.head(block);
    const { lines: tail, end } = this.tail(block, neighbour);
    return {
      start: Math.max(block.start, previous?.end ?? 0),
      end,
      text: [...head, ...block.lines, ...tail].join(this.lineBreak + block.line.indent),
    };
  }

  private areNeighbours(upper: Block, lower: Block): boolean {
    return /^(?:\r\n?|\n)?[ \t>]*$/.test(this.text.slice(upper.end, lower.start));
  }

  /** A line as the block's own list item or quote sees it. */
  private inside(line: LinePlace | undefined, { line: { indent } }: Block): string {
    const whole = line ? this.text.slice(line.start, line.end) : '';
    return whole.startsWith(indent) ? whole.slice(indent.length) : whole && '.';
  }

  private hasText(line: LinePlace | undefined): boolean {
    return line !== undefined && /[^\s>]/.test(this.text.slice(line.start, line.end));
  }

  private nearestText(line: LinePlace, step: typeof lineAbove): LinePlace | undefined {
    let other = step(this.text, line);
    while (other && !this.hasText(other)) other = step(this.text, other);
    return other;
  }

  /** The lines before the block. The first of them goes on from the text. */
  private head(block: Block): string[] {
    const { start, before, mayJoin, lines } = block;
    const line = lineAt(this.text, start);
    if (start > line.textStart) return [before.reduce((all, { close }) => close + all, ''), ''];
    if (/[^\s>]/.test(this.text.slice(line.start, start))) return [];
    const [above, first = ''] = [lineAbove(this.text, line), lines[0]];
    if (mayJoin && belongTogether(this.inside(above, block), first)) return [];
    const upper = this.inside(this.nearestText(line, lineAbove), block);
    const meetsList = !mayJoin && ITEM.test(first) && IN_LIST.test(upper);
    return [...(this.hasText(above) ? [''] : []), ...(meetsList ? [LIST_GAP, ''] : [])];
  }

  /** The lines after the block. The text goes on from the last of them, at `end`. */
  private tail(block: Block, next: Block | undefined): { lines: string[]; end: number } {
    const { end, after, mayJoin, lines } = block;
    const line = lineAt(this.text, end);
    const last = lines.at(-1) ?? '';
    const below = lineBelow(this.text, line);
    const lower = next?.lines[0] ?? this.inside(this.nearestText(line, lineBelow), block);
    const meetsList = !mayJoin && IN_LIST.test(last) && IN_LIST.test(lower);
    const gap = meetsList ? ['', LIST_GAP] : [];
    if (end === line.end) {
      const needsBlank = this.hasText(below) && !(mayJoin && belongTogether(last, lower));
      return { lines: [...gap, ...(needsBlank ? [''] : [])], end };
    }
    if (next) return { lines: [...gap, '', ''], end };
    if (after.length > 0) return { lines: ['', after.map(({ open }) => open).join('')], end };

    // What stood within a line must not start a list or a heading now.
    const rest = this.text.slice(end, line.end);
    const digits = /^\d*/.exec(rest)?.[0] ?? '';
    const isMarker = escapeLineStart(rest) !== rest || /^(\*\s|```|~~~)/.test(rest);
    return isMarker
      ? { lines: ['', `${digits}\\`], end: end + digits.length }
      : { lines: ['', ''], end };
  }
}

/** Puts blocks in the place of their marks. Emphasis and links that are open there go around each of their paragraphs. */
export function splitMarkdown(
  text: string,
  passages: Passage[],
  marks: PlacedMarkup[],
): TextEdit[] {
  const wrappersOf = wrappersOfMarks(passages);
  const blocks = marks.map(({ number, markup, piece, ...mark }): Block => {
    const wrappers = wrappersOf.get(number) ?? [];
    const [start, before] = reachBack(text, mark.start, wrappers);
    const [end, after] = reachOn(text, mark.end, wrappers);
    const lines = wrapPassages(markup, wrappers).split('\n');
    const line = lineAt(text, mark.start);
    return { start, end, before, after, lines, line, mayJoin: piece.mayJoin ?? false };
  });
  const splitter = new Splitter(text);
  return blocks.map((block, index) => splitter.edit(block, blocks[index - 1], blocks[index + 1]));
}
