/** Turns the rows as they were written, with the passes of their loops side by side, into the rows of a table. */
import type { CellLook } from '../../../content/tables/cell.ts';
import type { Placed } from '../../../content/tables/grid.ts';
import type { Item } from '../../../content/tables/repeats.ts';
import type { CellLoop, PlacedMark } from './marks.ts';
import { spanOf, type HtmlCell, type HtmlElement, type HtmlRow } from './read-tables.ts';

export interface ShapedCell {
  /** Absent for a blank that stands in for an item. */
  written?: HtmlCell;
  element: HtmlElement;
  look: CellLook;
  height: number;
}

interface Passes {
  loop: CellLoop;
  passes: Piece[][];
}

type Piece = ShapedCell | Passes;

export interface Line {
  row: HtmlRow;
  pieces: Piece[];
}

function shaped(element: HtmlElement, written?: HtmlCell, look: CellLook = {}): ShapedCell {
  return { element, written, look, height: look.rowSpan ?? spanOf(element, 'rowspan') };
}

function blanksOf({ cells }: CellLoop): ShapedCell[] {
  return cells.map((cell) => shaped(cell));
}

function readPieces(row: HtmlRow, marks: PlacedMark[], looks: Map<HtmlCell, CellLook>): Piece[] {
  const pieces: Piece[] = [];
  const open: Passes[] = [];
  const add = (piece: Piece): void => void (open.at(-1)?.passes.at(-1) ?? pieces).push(piece);
  // The sort is stable, so a mark comes before a cell that starts at the same offset.
  const events = [...marks, ...row.cells.map((cell) => ({ offset: cell.start, cell }))];
  for (const event of events.sort((a, b) => a.offset - b.offset)) {
    if ('cell' in event) {
      add(shaped(event.cell, event.cell, looks.get(event.cell)));
      continue;
    }
    const { mark } = event;
    if (mark.kind === 'look') continue;
    if (mark.kind === 'pass' ? mark.isFirst : mark.isEmpty) {
      const started = { loop: mark.loop, passes: [] };
      add(started);
      open.push(started);
    }
    if (mark.kind === 'pass') open.at(-1)?.passes.push([]);
    else open.pop();
  }
  return pieces;
}

function passesDown({ loop, passes }: Passes): Piece[][] {
  const filled = passes.filter((pass) => pass.length > 0);
  return filled.length > 0 ? filled : [blanksOf(loop)];
}

function heightOf(pieces: Piece[]): number {
  return pieces.reduce((most, piece) => {
    if (!('loop' in piece)) return most;
    if (piece.loop.direction === 'across') return Math.max(most, heightOf(piece.passes.flat()));
    return Math.max(
      most,
      passesDown(piece).reduce((sum, pass) => sum + heightOf(pass), 0),
    );
  }, 1);
}

/** The pieces of each of `height` lines. What does not repeat downwards spans them all. */
function spread(pieces: Piece[], height: number): Piece[][] {
  const lines = Array.from({ length: height }, (): Piece[] => []);
  for (const piece of pieces) {
    for (const [index, line] of spreadPiece(piece, height).entries()) lines[index]?.push(...line);
  }
  return lines;
}

function spreadPiece(piece: Piece, height: number): Piece[][] {
  if (!('loop' in piece)) return [[{ ...piece, height: piece.height + height - 1 }]];
  if (piece.loop.direction === 'across') {
    if (height === 1)
      return [[{ ...piece, passes: piece.passes.map((pass) => spread(pass, 1).flat()) }]];
    return spread(piece.passes.flat(), height);
  }
  const passes = passesDown(piece);
  const spare = height - heightOf([piece]);
  return passes.flatMap((pass, index) =>
    spread(pass, heightOf(pass) + (index === passes.length - 1 ? spare : 0)),
  );
}

export function linesOf(row: HtmlRow, marks: PlacedMark[], looks: Map<HtmlCell, CellLook>): Line[] {
  const pieces = readPieces(row, marks, looks);
  return spread(pieces, heightOf(pieces)).map((line) => ({ row, pieces: line }));
}

/** Gives each cell its columns, as a browser would if every column loop had one pass. */
export function placeLines(lines: Line[]): { items: Item<ShapedCell>[][]; columnCount: number } {
  let takenUntil: number[] = [];
  let columnCount = 0;

  function place(pieces: Piece[], from: number, line: number): Item<ShapedCell>[] {
    let start = from;
    return pieces.map((piece) => {
      while ((takenUntil[start] ?? 0) > line) start++;
      const item = 'loop' in piece ? placeLoop(piece, start, line) : placeCell(piece, start);
      start = item.end;
      columnCount = Math.max(columnCount, item.end);
      return item;
    });
  }

  function placeCell(cell: ShapedCell, start: number): Placed<ShapedCell> {
    return { start, end: start + (cell.look.columnSpan ?? spanOf(cell.element, 'colspan')), cell };
  }

  function placeLoop({ loop, passes }: Passes, start: number, line: number): Item<ShapedCell> {
    let end = start;
    const blank = blanksOf(loop).map((cell) => {
      const placed = placeCell(cell, end);
      end = placed.end;
      return placed;
    });
    return {
      start,
      end,
      blank,
      distributes: false,
      passes: passes.map((pass) => place(pass, start, line)),
    };
  }

  function noteTaken(item: Item<ShapedCell>, line: number): void {
    if ('passes' in item) {
      for (const inner of item.passes.flat()) noteTaken(inner, line);
      return;
    }
    for (let column = item.start; column < item.end; column++)
      takenUntil[column] = line + item.cell.height;
  }

  const items = lines.map(({ row, pieces }, line) => {
    if (row.group !== lines[line - 1]?.row.group) takenUntil = [];
    const placed = place(pieces, 0, line);
    for (const item of placed) noteTaken(item, line);
    return placed;
  });
  return { items, columnCount };
}
