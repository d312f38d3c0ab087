import { spanAt, type Span } from '../../syntax/span.ts';
import type { Section, Tag } from '../../syntax/tag.ts';
import { textWithout, type Line } from './lines.ts';

export interface Rows<Row extends Line> {
  text: string;
  lines: readonly Row[];
  silentTags: readonly Tag[];
  isRow(line: Row): boolean;
  /** Whether a section that opens and closes on one row repeats all of it. */
  repeatsRow(section: Section, line: Row): boolean;
}

/** Makes a section that reaches across the cells of a table repeat whole rows. */
export function widenToRows<Row extends Line>(section: Section, rows: Rows<Row>): void {
  const { open, close } = section;
  const first = spanAt(rows.lines, open.start);
  const last = spanAt(rows.lines, close.start);
  if (!first || !last || (first === last && !rows.repeatsRow(section, first))) return;

  const isBlank = (span: Span): boolean =>
    textWithout(rows.text, span, rows.silentTags).trim() === '';
  const extent = { ...section.extent };
  const opensAfterRow = first !== last && isBlank({ start: open.end, end: first.end });
  const closesBeforeRow = first !== last && isBlank({ start: last.start, end: close.start });
  if (rows.isRow(first) && !first.isTagLine) extent.start = opensAfterRow ? first.end : first.start;
  if (rows.isRow(last) && !last.isTagLine) extent.end = closesBeforeRow ? last.start : last.end;
  section.extent = extent;
}
