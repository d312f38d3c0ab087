import type { Cell, Table } from './model.ts';
import { richLimits } from './rich-limits.ts';

/** The place of a cell in one row. */
export interface Slot {
  cell: Cell;
  column: number;
  columnSpan: number;
  /** How many rows it spans from this one on. */
  rowsLeft: number;
  /** It belongs to a cell that starts in a row above. */
  isContinued: boolean;
}

export interface Grid {
  columnCount: number;
  /** Each is full, from the first column to the last. */
  rows: Slot[][];
}

function emptySlot(column: number): Slot {
  return { cell: { blocks: [] }, column, columnSpan: 1, rowsLeft: 1, isContinued: false };
}

function endOf(slots: Slot[]): number {
  const last = slots.at(-1);
  return last ? last.column + last.columnSpan : 0;
}

function layOutRow(cells: Cell[], above: Slot[], rowsLeft: number): Slot[] {
  const spanning = above.filter((slot) => slot.rowsLeft > 1);
  const slots: Slot[] = [];
  let next = 0;
  while ((next < cells.length || spanning.length > 0) && endOf(slots) < richLimits.columns) {
    const column = endOf(slots);
    const [upper] = spanning;
    const cell = cells[next];
    if (upper?.column === column) {
      slots.push({ ...upper, rowsLeft: upper.rowsLeft - 1, isContinued: true });
      spanning.shift();
    } else if (cell) {
      const room = (upper?.column ?? richLimits.columns) - column;
      slots.push({
        cell,
        column,
        columnSpan: Math.min(cell.columnSpan ?? 1, room),
        rowsLeft: Math.min(cell.rowSpan ?? 1, rowsLeft),
        isContinued: false,
      });
      next++;
    } else {
      slots.push(emptySlot(column));
    }
  }
  // The text of cells that have no column left is not lost.
  const last = slots.findLast((slot) => !slot.isContinued) ?? slots.at(-1);
  if (last && next < cells.length) {
    const own = last.isContinued ? [] : last.cell.blocks;
    last.cell = { ...last.cell, blocks: own.concat(cells.slice(next).flatMap((c) => c.blocks)) };
    last.isContinued = false;
  }
  return slots;
}

/** Gives each cell its columns. Spans that would overlap or overhang are cut, and short rows are filled. */
export function layOutGrid(table: Table): Grid {
  const rows: Slot[][] = [];
  table.rows.forEach(({ cells }, index) => {
    rows.push(layOutRow(cells, rows.at(-1) ?? [], table.rows.length - index));
  });
  // A span past the last column in which a cell starts, as in colspan="100", adds no columns.
  const started = rows.reduce((most, slots) => Math.max(most, (slots.at(-1)?.column ?? 0) + 1), 1);
  const reached = rows.reduce((most, slots) => Math.max(most, endOf(slots)), 1);
  const columnCount = Math.max(started, Math.min(reached, table.columns?.length ?? 0));
  for (const slots of rows) {
    const last = slots.at(-1);
    if (last) last.columnSpan = Math.min(last.columnSpan, columnCount - last.column);
    while (endOf(slots) < columnCount) slots.push(emptySlot(endOf(slots)));
  }
  return { columnCount, rows };
}
