import { removesColumn, type CellLook } from './cell.ts';

/** Columns of a table, counted from 0: `start` is among them, `end` is not. */
export interface Columns {
  start: number;
  end: number;
}

export interface Placed<Cell> extends Columns {
  cell: Cell;
}

/** A table as the widths of its columns, and the cells of each row. */
export interface Grid<Cell> {
  widths: number[];
  rows: Placed<Cell>[][];
}

interface Styled {
  look: CellLook;
}

export function widthOf(widths: readonly number[], columns?: Columns): number {
  return widths.slice(columns?.start, columns?.end).reduce((sum, width) => sum + width, 0);
}

/** Takes out the columns of no width. A cell that spans others too gets narrower. */
function withoutEmptyColumns<Cell>({ widths, rows }: Grid<Cell>): Grid<Cell> {
  const kept = [0];
  for (const width of widths) kept.push((kept.at(-1) ?? 0) + (width > 0 ? 1 : 0));
  const move = ({ start, end, cell }: Placed<Cell>): Placed<Cell> => ({
    start: kept[start] ?? 0,
    end: kept[end] ?? 0,
    cell,
  });
  return {
    widths: widths.filter((width) => width > 0),
    rows: rows.map((row) => row.map(move).filter(({ start, end }) => end > start)),
  };
}

/** Removes each column in which a cell asks for a width of 0. */
export function removeColumns<Cell extends Styled>(grid: Grid<Cell>): Grid<Cell> {
  const widths = [...grid.widths];
  let freed = 0;
  for (const placed of grid.rows.flat().filter(({ cell }) => removesColumn(cell.look))) {
    if (placed.cell.look.keepsTableWidth) freed += widthOf(widths, placed);
    widths.fill(0, placed.start, placed.end);
  }
  const left = withoutEmptyColumns({ widths, rows: grid.rows });
  return { ...left, widths: left.widths.map((width) => width + freed / left.widths.length) };
}

/** Gives each column the width that the first cell in it asks for. All widths are in points. */
export function resizeColumns<Cell extends Styled>(
  grid: Grid<Cell>,
  tableWidth: number,
): Grid<Cell> {
  const widths = [...grid.widths];
  for (const placed of grid.rows.flat().reverse()) {
    const { look } = placed.cell;
    if (!look.width || removesColumn(look)) continue;
    const wanted = 'points' in look.width ? look.width.points : look.width.share * tableWidth;
    const factor = wanted / widthOf(widths, placed);
    for (let column = placed.start; column < placed.end; column++)
      widths[column] = (widths[column] ?? 0) * factor;
  }
  return { widths, rows: grid.rows };
}

/** The runs of two or more cells of one group that stand directly above one another. */
export function findGroups<Cell extends Styled>(
  rows: readonly Placed<Cell>[][],
  heightOf: (cell: Cell) => number = () => 1,
): Cell[][] {
  const groups: Cell[][] = [];
  const latest = new Map<number, { cells: Cell[]; last: Placed<Cell>; nextRow: number }>();
  for (const [index, row] of rows.entries()) {
    for (const placed of row.filter(({ cell }) => cell.look.group !== undefined)) {
      const above = latest.get(placed.start);
      const continues =
        above?.nextRow === index &&
        above.last.end === placed.end &&
        above.last.cell.look.group === placed.cell.look.group;
      const cells = continues ? above.cells : [];
      if (cells.push(placed.cell) === 2) groups.push(cells);
      latest.set(placed.start, { cells, last: placed, nextRow: index + heightOf(placed.cell) });
    }
  }
  return groups;
}
