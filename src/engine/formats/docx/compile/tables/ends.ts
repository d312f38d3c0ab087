import type { Placed } from '../../../../content/tables/grid.ts';
import { spanning, type Span } from '../../../../syntax/span.ts';
import type { Section } from '../../../../syntax/tag.ts';
import { childrenThroughWrappers, sharedDepth } from '../../markup.ts';
import type { XmlElement } from '../../package/xml.ts';
import { cellsOf, rowsOf } from '../../table-markup.ts';
import type { TextView } from '../../view/model.ts';
import { findEnd, type End } from '../placement.ts';

interface CellEnd extends Placed<XmlElement> {
  row: XmlElement;
  /** The table's child: the row, or a content control around it. */
  block: XmlElement;
}

/** Where a section's tags stand in the innermost table that holds both. */
export interface TableEnds {
  section: Section;
  table: XmlElement;
  open: CellEnd;
  close: CellEnd;
}

function cellEnd({ path }: End, table: XmlElement): CellEnd | undefined {
  const inside = path.slice(path.indexOf(table) + 1);
  const row = inside.find(({ name }) => name === 'w:tr');
  const placed = row && cellsOf(row).find(({ cell }) => inside.includes(cell));
  return placed && { ...placed, row, block: inside[0] ?? row };
}

export function findTableEnds(section: Section, view: TextView): TableEnds | undefined {
  const first = findEnd(view, section.open);
  const last = section.open.definition?.fillsSheet ? first : findEnd(view, section.close);
  if (!first || !last) return undefined;
  const table = first.path
    .slice(first.path.indexOf(first.paragraph.story.container), sharedDepth(first.path, last.path))
    .findLast(({ name }) => name === 'w:tbl');
  const [open, close] = table ? [cellEnd(first, table), cellEnd(last, table)] : [];
  return table && open && close && { section, table, open, close };
}

export function rowsBetween({ table, open, close }: TableEnds): XmlElement[] {
  const rows = rowsOf(table);
  return rows.slice(rows.indexOf(open.row), rows.indexOf(close.row) + 1);
}

/** The text of the view from one cell to another. */
export function spanOfCells(view: TextView, first: XmlElement, last = first): Span {
  const spans = [first, last]
    .flatMap((cell) => childrenThroughWrappers(cell, ['w:p', 'w:tbl']))
    .flatMap((block): (Span | undefined)[] =>
      block.name === 'w:p'
        ? [view.paragraphOf.get(block)]
        : rowsOf(block).map((row) => view.rowSpans.get(row)),
    )
    .filter((span) => span !== undefined);
  const nowhere = { start: 0, end: 0 };
  return spanning(spans[0] ?? nowhere, spans.at(-1) ?? nowhere);
}

export function isWrittenInside(inner: Section, outer: Section): boolean {
  return outer.open.start < inner.open.start && inner.open.start < outer.close.start;
}
