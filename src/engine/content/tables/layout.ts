/**
 * Finds the grid of a table in which column loops have repeated cells. Loops over the same columns of
 * the template line up pass by pass, and any other cell stretches over what its columns have become.
 */
import { widthOf, type Columns, type Grid, type Placed } from './grid.ts';
import { alignFlatRepeats, isRepeat, keyOf, type Item, type Repeat } from './repeats.ts';

interface Box<Cell> {
  left: number;
  right: number;
  cell: Cell;
}

/** Some columns of the template, laid out from 0, with the boxes of each row that takes part. */
interface Band<Cell> {
  width: number;
  rows: Box<Cell>[][];
}

/** The repeats of several rows over the same columns. */
interface Stack<Cell> extends Columns {
  /** 0 if none has a pass. */
  width: number;
  boxes: Map<Repeat<Cell>, Box<Cell>[]>;
}

export interface TemplateTable<Cell> {
  widths: readonly number[];
  /** Whether a cell may go with a column that an empty list takes away. */
  isBlank(cell: Cell): boolean;
}

function moved<Cell>(boxes: Box<Cell>[], offset: number, factor = 1): Box<Cell>[] {
  return boxes.map(({ left, right, cell }) => ({
    left: offset + left * factor,
    right: offset + right * factor,
    cell,
  }));
}

function layStack<Cell>(
  repeats: Repeat<Cell>[],
  { start, end }: Columns,
  table: TemplateTable<Cell>,
): Stack<Cell> {
  const count = repeats.reduce((most, { passes }) => Math.max(most, passes.length), 0);
  const boxes = new Map(repeats.map((repeat) => [repeat, [] as Box<Cell>[]]));
  let width = 0;
  for (let pass = 0; pass < Math.max(1, count); pass++) {
    const taking = repeats.filter(
      ({ passes, distributes }) => !distributes || pass < Math.max(1, passes.length),
    );
    const rows = taking.map(({ passes, blank }) => passes[pass] ?? blank);
    const band = layBand(rows, { start, end }, table);
    for (const [index, repeat] of taking.entries())
      boxes.get(repeat)?.push(...moved(band.rows[index] ?? [], width));
    width += band.width;
  }
  if (width > 0 && repeats.some(({ distributes }) => distributes))
    width = widthOf(table.widths, { start, end });
  return { start, end, boxes, width: count === 0 ? 0 : width };
}

function layStacks<Cell>(items: Item<Cell>[], table: TemplateTable<Cell>): Stack<Cell>[] {
  const byColumns = new Map<string, Repeat<Cell>[]>();
  for (const repeat of items.filter((item) => isRepeat(item))) {
    const repeats = byColumns.get(keyOf(repeat)) ?? [];
    byColumns.set(keyOf(repeat), repeats);
    repeats.push(repeat);
  }
  return [...byColumns.values()].flatMap((repeats) =>
    repeats[0] ? layStack(repeats, repeats[0], table) : [],
  );
}

function layBand<Cell>(
  rows: Item<Cell>[][],
  { start, end }: Columns,
  table: TemplateTable<Cell>,
): Band<Cell> {
  const items = rows.flat();
  const stacks = layStacks(items, table);
  const isNeededIn = (columns: Columns, item: Item<Cell>): boolean =>
    item.start >= columns.start &&
    item.end <= columns.end &&
    !isRepeat(item) &&
    !table.isBlank(item.cell);
  const gone = stacks.filter(
    (stack) => stack.width === 0 && !items.some((item) => isNeededIn(stack, item)),
  );

  const edges = [0];
  const edge = (column: number): number => edges[Math.min(column, end) - start] ?? 0;
  for (let column = start; column < end; column++) {
    const isGone = gone.some((stack) => stack.start <= column && column < stack.end);
    const needs = stacks
      .filter((stack) => stack.end === column + 1)
      .map((stack) => edge(stack.start) + stack.width);
    edges.push(Math.max(edge(column) + (isGone ? 0 : (table.widths[column] ?? 0)), ...needs));
  }

  function boxesOf(item: Item<Cell>): Box<Cell>[] {
    const [left, right] = [edge(item.start), edge(item.end)];
    if (!isRepeat(item)) return [{ left, right, cell: item.cell }];
    const boxes = stacks.map((stack) => stack.boxes.get(item)).find(Boolean) ?? [];
    const ownWidth = boxes.at(-1)?.right ?? 0;
    return ownWidth > 0
      ? moved(boxes, left, (right - left) / ownWidth)
      : item.blank.flatMap(boxesOf);
  }
  return { width: edge(end), rows: rows.map((row) => row.flatMap(boxesOf)) };
}

/** To a twentieth, and so that two ways to the same edge agree. */
function rounded(position: number): number {
  return Math.round(position * 20 + 1e-6) / 20;
}

/** Cells that end up with no width are left out. */
export function layOut<Cell>(rows: Item<Cell>[][], table: TemplateTable<Cell>): Grid<Cell> {
  const band = layBand(alignFlatRepeats(rows), { start: 0, end: table.widths.length }, table);
  const positions = band.rows.flat().flatMap(({ left, right }) => [left, right]);
  const edges = [...new Set([0, band.width, ...positions].map(rounded))].sort((a, b) => a - b);
  const columnAt = new Map(edges.map((edge, column) => [edge, column]));
  const place = ({ left, right, cell }: Box<Cell>): Placed<Cell> => ({
    start: columnAt.get(rounded(left)) ?? 0,
    end: columnAt.get(rounded(right)) ?? 0,
    cell,
  });
  return {
    widths: edges.slice(1).map((edge, column) => edge - (edges[column] ?? 0)),
    rows: band.rows.map((row) => row.map(place).filter(({ start, end }) => end > start)),
  };
}
