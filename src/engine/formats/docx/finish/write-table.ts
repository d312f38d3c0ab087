import { findGroups, widthOf, type Grid, type Placed } from '../../../content/tables/grid.ts';
import type { TextEdit } from '../../../types.ts';
import { childrenThroughWrappers, RANGE_MARK } from '../markup.ts';
import { replacement, type XmlElement } from '../package/xml.ts';
import {
  blankCell,
  cellProperties,
  changedProperties,
  columnsBefore,
  MERGE_ON,
  MERGE_START,
  type Changes,
} from '../table-markup.ts';
import { fixedWidthOf } from '../table-widths.ts';
import { lookChanges } from './cell-look.ts';
import { fitPictures } from './fit-pictures.ts';
import type { WordCell } from './read-table.ts';
import type { TableMarks } from './table-marks.ts';

/** Word's usual margins on both sides of a cell, in points. */
const CELL_MARGINS = 10.8;
/** In twentieths of a point: 22 inches. */
const WIDEST = 31_680;

export function twips(points: number): number {
  return Math.min(WIDEST, Math.max(1, Math.round(points * 20)));
}

export function widthXml(name: string, points: number): string {
  return `<${name} w:w="${twips(points)}" w:type="dxa"/>`;
}

function insertion(at: number, text: string): TextEdit {
  return { start: at, end: at, text };
}

/** Replaces a child that holds properties, or adds it after the child named `after`, or else first. */
export function setChild(parent: XmlElement, name: string, xml: string, after = ''): TextEdit {
  const child = parent.child(name);
  return child
    ? replacement(child, xml)
    : insertion(parent.child(after)?.end ?? parent.innerStart, xml);
}

/** The ends of bookmarks and comments stay when what holds them goes, since their partners may. */
export function rangeMarksIn(element: XmlElement): string {
  const marks = element.find(({ name }) => RANGE_MARK.test(name));
  return marks.map(({ xml }) => xml).join('');
}

/** Makes the edits that bring the rows of a table into line with a grid. */
export class RowWriter {
  private readonly grid: Grid<WordCell>;
  private readonly setsWidths: boolean;
  private readonly marks: TableMarks;
  private readonly merges = new Map<WordCell, Changes>();

  /** Without `setsWidths`, the grid is the one that the table has already. */
  constructor(grid: Grid<WordCell>, setsWidths: boolean, marks: TableMarks) {
    this.grid = grid;
    this.setsWidths = setsWidths;
    this.marks = marks;
    for (const cells of findGroups(grid.rows)) {
      for (const [index, cell] of cells.entries())
        this.merges.set(cell, index === 0 ? MERGE_START : MERGE_ON);
    }
  }

  editsFor(row: XmlElement, cells: Placed<WordCell>[]): TextEdit[] {
    if (cells.length === 0) return [replacement(row, rangeMarksIn(row))];
    const edits = this.setsWidths ? this.rowEdits(row, cells) : [];
    const gone = new Set(childrenThroughWrappers(row, ['w:tc']));
    let end = row.child('w:trPr')?.end ?? row.child('w:tblPrEx')?.end ?? row.innerStart;
    for (const placed of cells) {
      const { element, isFiller } = placed.cell;
      if (isFiller) {
        edits.push(insertion(end, blankCell(element, this.changesFor(placed))));
        continue;
      }
      edits.push(...this.cellEdits(placed));
      gone.delete(element);
      end = element.end;
    }
    return [...edits, ...Array.from(gone, (cell) => replacement(cell, rangeMarksIn(cell)))];
  }

  /** For a row that starts late or ends early. */
  private rowEdits(row: XmlElement, cells: Placed<WordCell>[]): TextEdit[] {
    const properties = row.child('w:trPr');
    if (columnsBefore(row) === 0 && !properties?.child('w:gridAfter')) return [];
    const { widths } = this.grid;
    const gaps = {
      Before: widths.slice(0, cells[0]?.start),
      After: widths.slice(cells.at(-1)?.end),
    };
    const changes: Changes = {};
    for (const [side, gap] of Object.entries(gaps)) {
      changes[`w:grid${side}`] = gap.length > 0 ? `<w:grid${side} w:val="${gap.length}"/>` : '';
      changes[`w:w${side}`] = gap.length > 0 ? widthXml(`w:w${side}`, widthOf(gap)) : '';
    }
    return [setChild(row, 'w:trPr', changedProperties('w:trPr', properties, changes), 'w:tblPrEx')];
  }

  private changesFor(placed: Placed<WordCell>): Changes {
    const { cell, start, end } = placed;
    const changes = { ...lookChanges(cell.element, cell.look), ...this.merges.get(cell) };
    if (!this.setsWidths) return changes;
    changes['w:tcW'] = widthXml('w:tcW', widthOf(this.grid.widths, placed));
    changes['w:gridSpan'] = end - start > 1 ? `<w:gridSpan w:val="${end - start}"/>` : '';
    if (cell.isFiller) changes['w:vMerge'] = '';
    return changes;
  }

  private cellEdits(placed: Placed<WordCell>): TextEdit[] {
    const { element } = placed.cell;
    const changes = this.changesFor(placed);
    if (Object.keys(changes).length === 0) return [];
    if (this.merges.get(placed.cell) === MERGE_ON)
      return [replacement(element, blankCell(element, changes, rangeMarksIn(element)))];
    return [
      setChild(element, 'w:tcPr', cellProperties(element, changes)),
      ...this.fitEdits(placed),
    ];
  }

  /** Shrinks the pictures in a cell that got narrower, and marks its tables for the next round. */
  private fitEdits(placed: Placed<WordCell>): TextEdit[] {
    const { element } = placed.cell;
    const width = widthOf(this.grid.widths, placed);
    const before = fixedWidthOf(element.child('w:tcPr')?.child('w:tcW')) ?? Infinity;
    if (!this.setsWidths || twips(width) >= twips(before)) return [];
    const room = Math.max(width / 2, width - CELL_MARGINS);
    const tables = childrenThroughWrappers(element, ['w:tbl']).map((table) =>
      insertion(table.innerEnd, this.marks.xml({ kind: 'fit', width: room })),
    );
    const pictures = Array.from(fitPictures(element, room), ([holder, size]) =>
      replacement(holder, holder.startTagWith(size) + holder.endTag),
    );
    return [...tables, ...pictures];
  }
}
