import type { Grid } from './grid.ts';
import type { Cell, Table, Width } from './model.ts';
import { inlinesIn, plainText } from './walk.ts';

/** Rough measures of body text, in points. They only have to give columns fair shares. */
const CHARACTER = 5.8;
const BODY_SIZE = 11;
/** A word must fit even if it is bold and has wide letters. */
const WIDE_CHARACTER = 7.5;
const CELL_MARGINS = 14;
const LONGEST_WORD = 24;
const LONGEST_LINE = 80;
/** So many rows are enough to judge by: the first, and the last, which may hold totals. */
const SAMPLE = { first: 200, last: 10 };

export function pointsOf(width: Width | undefined, room: number): number | undefined {
  return width && ('points' in width ? width.points : width.share * room);
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function widthOfLongest(pieces: string[], most: number, character: number): number {
  const length = pieces.reduce((longest, piece) => Math.max(longest, piece.length), 1);
  return Math.min(length, most) * character + CELL_MARGINS;
}

/** That of its largest text, against the body text. */
function scaleOf({ blocks }: Cell): number {
  const largest = inlinesIn(blocks).reduce((most, inline) => {
    const { size, scale = 1 } = inline.kind === 'text' ? inline.style : {};
    return Math.max(most, size ? size / BODY_SIZE : scale);
  }, 0);
  return largest || 1;
}

interface Column {
  given?: number;
  /** To break no word, and to break no line. */
  least: number;
  most: number;
}

function measure(table: Table, grid: Grid, whole: number): Column[] {
  const columns = Array.from({ length: grid.columnCount }, (_unused, index): Column => {
    const least = CHARACTER + CELL_MARGINS;
    return { given: pointsOf(table.columns?.[index], whole), least, most: least };
  });
  const sample = grid.rows.filter(
    (_slots, row, all) => row < SAMPLE.first || row >= all.length - SAMPLE.last,
  );
  for (const { cell, column: index, columnSpan } of sample.flat()) {
    const column = columns[index];
    if (!column || columnSpan > 1) continue;
    const text = plainText(cell.blocks);
    const scale = scaleOf(cell);
    // A picture or an inner table needs room, though it may have little text.
    const isWide = cell.blocks.some((block) =>
      block.kind === 'paragraph'
        ? block.inlines.some(({ kind }) => kind === 'image')
        : block.kind === 'table',
    );
    const line = widthOfLongest(text.split('\n'), LONGEST_LINE, CHARACTER * scale);
    column.given ??= pointsOf(cell.width, whole);
    const word = widthOfLongest(text.split(/\s/), LONGEST_WORD, WIDE_CHARACTER * scale);
    column.least = Math.max(column.least, word);
    column.most = Math.max(column.most, word, line, isWide ? whole / 2 : 0);
  }
  return columns;
}

/** By how much the text has to shrink for each column's longest word to fit. 1 or more if there is room. */
export function factorToBreakNoWord(table: Table, grid: Grid, room: number): number {
  const columns = measure(table, grid, room);
  const words = sum(columns.map(({ least }) => least - CELL_MARGINS));
  const margins = (table.padding?.left ?? 0) + (table.padding?.right ?? 0) || CELL_MARGINS;
  // Over a whole row, wide and narrow letters even out.
  return (room - columns.length * margins) / (words * (CHARACTER / WIDE_CHARACTER));
}

/** In points. A table fills its room, unless it or all of its columns have a width; it never takes more. */
export function columnWidths(table: Table, grid: Grid, room: number): number[] {
  const asked = pointsOf(table.width, room);
  const whole = Math.min(room, asked ?? room);
  const columns = measure(table, grid, whole);
  const free = columns.filter(({ given }) => given === undefined);
  const least = sum(columns.map((column) => column.given ?? column.least));
  const need = sum(free.map((column) => column.most - column.least));
  const spare = Math.max(0, whole - least);
  const surplus = Math.max(0, spare - need) / (sum(free.map(({ most }) => most)) || 1);
  const widths = columns.map(
    ({ given, least, most }) =>
      given ?? least + (most - least) * Math.min(1, spare / (need || 1)) + most * surplus,
  );
  const total = sum(widths);
  const keepsWidths = free.length === 0 && asked === undefined && total <= room;
  return keepsWidths ? widths : widths.map((width) => (width * whole) / total);
}
