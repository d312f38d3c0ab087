/** The text view of an RTF file, which reads like that of a Word file, with the map back to the file. */
import type { Story as ScannedStory } from '../../syntax/parse.ts';
import { lastAtOrBefore, spansWithin, type Span } from '../../syntax/span.ts';
import { isGeneratedList } from '../docx/view/marks.ts';
import type { Decoration } from '../format.ts';
import type { Field } from './read/formatting.ts';
import type { Block, Inline, Paragraph, Row, RtfFile, Story, Table } from './read/model.ts';

/** An inline, at its place in the view. */
export interface Piece extends Span {
  inline: Inline;
}

export interface CellPlace {
  table: Table;
  row: Row;
  column: number;
}

/** A paragraph, at its place in the view. */
export interface Line extends Span {
  paragraph: Paragraph;
  pieces: Piece[];
  story: Story;
  /** The blocks of its story or cell. */
  siblings: Block[];
  /** The cells around it, from the outermost. */
  cells: CellPlace[];
}

export interface View {
  file: RtfFile;
  text: string;
  scannable: string;
  decorations: Decoration[];
  regions: Span[];
  stories: (ScannedStory & { story: Story })[];
  lines: Line[];
  rowSpans: Map<Row, Span>;
}

/** Whether text is part of a table of contents or the like, which the word processor writes. */
export function isGenerated(field: Field | undefined): boolean {
  return (
    field !== undefined && (isGeneratedList(field.instruction) || isGenerated(field.outer.field))
  );
}

/** The line that an offset lies in or at the end of. */
export function lineAt({ lines }: View, offset: number): Line | undefined {
  const line = lines[lastAtOrBefore(lines, offset, ({ start }) => start)];
  return line && offset <= line.end ? line : undefined;
}

/** Where in the source an offset of the view is, that lies in a piece or at its end. */
export function sourceOffset({ start, end, inline }: Piece, offset: number): number {
  const isLiteral = inline.kind === 'text' && end - start === inline.end - inline.start;
  if (offset <= start) return inline.start;
  return isLiteral && offset < end ? inline.start + offset - start : inline.end;
}

/** Where the text of a part of a line is written. The control words and braces in between are no part of it. */
export function writtenSpans({ pieces }: Line, range: Span): Span[] {
  return spansWithin(pieces, range)
    .filter(({ inline }) => inline.kind === 'text')
    .map((piece) => ({
      start: sourceOffset(piece, range.start),
      end: sourceOffset(piece, range.end),
    }));
}
