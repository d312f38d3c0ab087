import type { Placed } from '../../../../content/tables/grid.ts';
import type { ParsedTemplate } from '../../../../syntax/parse.ts';
import { spansWithin } from '../../../../syntax/span.ts';
import { textWithout } from '../../../text/lines.ts';
import type { XmlElement } from '../../package/xml.ts';
import { cellsOf } from '../../table-markup.ts';
import type { TextView } from '../../view/model.ts';
import { rowsBetween, spanOfCells, type TableEnds } from './ends.ts';

export interface MergingLoop {
  firstRow: XmlElement;
  /** The cells of its rows that lie beside it. Their tags read the scope around it. */
  outerCells: Map<XmlElement, { isMerged: boolean }>;
}

/** Over several rows, a column beside the loop is merged only if that hides no text. */
export function planMergingLoop(
  ends: TableEnds,
  { tags }: ParsedTemplate,
  view: TextView,
): MergingLoop {
  const { open, close } = ends;
  const rows = rowsBetween(ends).map(cellsOf);
  const beside = [
    ...cellsOf(open.row).filter(({ end }) => end <= open.start),
    ...cellsOf(close.row).filter(({ start }) => start >= close.end),
  ];
  function isBlank(placed: Placed<XmlElement> | undefined): boolean {
    if (!placed) return false;
    const span = spanOfCells(view, placed.cell);
    const silent = spansWithin(tags, span).filter(({ role }) => role !== 'content');
    const isEnd = placed.cell === open.cell || placed.cell === close.cell;
    return !isEnd && textWithout(view.text, span, silent).trim() === '';
  }

  const outerCells: MergingLoop['outerCells'] = new Map();
  for (const { start, end, cell } of beside) {
    const column = rows.map((row) =>
      row.find((other) => other.start === start && other.end === end),
    );
    const [top, ...below] = column;
    const isMerged = (top?.cell === cell || isBlank(top)) && below.every(isBlank);
    const cells = isMerged ? column.flatMap((placed) => placed?.cell ?? []) : [cell];
    for (const outer of cells) outerCells.set(outer, { isMerged });
  }
  return { firstRow: open.row, outerCells };
}
