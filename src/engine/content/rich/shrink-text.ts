import { factorToBreakNoWord } from './column-widths.ts';
import { layOutGrid, type Grid } from './grid.ts';
import type { Block, Inline, RichStyle, Table } from './model.ts';

/** Of the body text's size. Smaller text can't be read. */
const LEAST_SCALE = 0.55;

/** Text with a size of its own keeps that. Cells that share a style go on doing so. */
function withSmallerText(table: Table, factor: number): Table {
  const styles = new Map<RichStyle, RichStyle>();
  function inline(own: Inline): Inline {
    if (own.kind !== 'text' || own.style.scale === undefined) return own;
    const scale = Math.max(LEAST_SCALE, own.style.scale * factor);
    const style = styles.get(own.style) ?? { ...own.style, scale };
    styles.set(own.style, style);
    return { ...own, style };
  }
  const block = (own: Block): Block =>
    own.kind === 'paragraph' ? { ...own, inlines: own.inlines.map(inline) } : own;
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => ({ ...cell, blocks: cell.blocks.map(block) })),
  }));
  return { ...table, rows };
}

/** The table as it stands in `room` points, and its grid. */
export function fitText(table: Table, room: number): { table: Table; grid: Grid } {
  const grid = layOutGrid(table);
  const factor = table.mayShrinkText ? factorToBreakNoWord(table, grid, room) : 1;
  if (factor >= 1) return { table, grid };
  const shrunk = withSmallerText(table, factor);
  return { table: shrunk, grid: layOutGrid(shrunk) };
}
