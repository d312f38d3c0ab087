import { combineLooks, type CellLook } from '../../../content/tables/cell.ts';
import type { Placed } from '../../../content/tables/grid.ts';
import type { Item, Repeat } from '../../../content/tables/repeats.ts';
import { BLOCK_WRAPPERS } from '../markup.ts';
import type { XmlElement } from '../package/xml.ts';
import { columnsBefore, columnSpanOf, rowsOf } from '../table-markup.ts';
import { gridWidths } from '../table-widths.ts';
import type { FoundMark } from './marks.ts';
import type { TableMark } from './table-marks.ts';

export interface WordCell {
  /** For a filler: the cell of the template that it is a blank copy of. */
  element: XmlElement;
  isFiller: boolean;
  look: CellLook;
}

/** A table of the output, with its cells still in the columns that they had in the template. */
export interface WrittenTable {
  rows: XmlElement[];
  items: Item<WordCell>[][];
  /** In points. */
  widths: number[];
}

function looksByCell(marks: FoundMark<TableMark>[]): Map<XmlElement | undefined, CellLook> {
  const looks = new Map<XmlElement | undefined, CellLook>();
  for (const { element, value } of marks) {
    if (value.kind !== 'look') continue;
    const cell = element.ancestors().find(({ name }) => name === 'w:tc');
    looks.set(cell, combineLooks(looks.get(cell) ?? {}, value.look));
  }
  return looks;
}

function unwrapped(parent: XmlElement): XmlElement[] {
  return parent.children.flatMap((child) =>
    BLOCK_WRAPPERS.has(child.name) ? unwrapped(child) : child,
  );
}

function startRepeat({ cells, distributes }: TableMark & { kind: 'loop' }): Repeat<WordCell> {
  const blank = cells.map((placed) => ({
    ...placed,
    cell: { element: placed.cell, isFiller: true, look: {} },
  }));
  return {
    start: cells[0]?.start ?? 0,
    end: cells.at(-1)?.end ?? 0,
    passes: [],
    blank,
    distributes,
  };
}

export function readTable(table: XmlElement, marks: FoundMark<TableMark>[]): WrittenTable {
  const looks = looksByCell(marks);
  const markOf = new Map(marks.map(({ element, value }) => [element, value]));
  const allCells: Placed<XmlElement>[] = [];

  function readRow(row: XmlElement): Item<WordCell>[] {
    const items: Item<WordCell>[] = [];
    const open: Repeat<WordCell>[] = [];
    const add = (item: Item<WordCell>): void =>
      void (open.at(-1)?.passes.at(-1) ?? items).push(item);
    let column = columnsBefore(row);
    for (const element of unwrapped(row)) {
      const mark = markOf.get(element);
      if (element.name === 'w:tc') {
        const columns = { start: column, end: column + columnSpanOf(element) };
        add({ ...columns, cell: { element, isFiller: false, look: looks.get(element) ?? {} } });
        allCells.push({ ...columns, cell: element });
        column = columns.end;
      } else if (mark?.kind === 'loop') {
        const repeat = startRepeat(mark);
        add(repeat);
        open.push(repeat);
        allCells.push(...mark.cells);
      } else if (mark?.kind === 'pass') {
        open.at(-1)?.passes.push([]);
        column = open.at(-1)?.start ?? column;
      } else if (mark?.kind === 'loop-end') {
        column = open.pop()?.end ?? column;
      }
    }
    return items;
  }

  const rows = rowsOf(table);
  const items = rows.map(readRow);
  return { rows, items, widths: gridWidths(table, allCells) };
}
