import { removeColumns, resizeColumns, widthOf, type Grid } from '../../../content/tables/grid.ts';
import { layOut } from '../../../content/tables/layout.ts';
import { spanAt } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import type { DocumentState } from '../compile/document-state.ts';
import type { Package } from '../package/package.ts';
import { replacement, type XmlElement } from '../package/xml.ts';
import { changedProperties, showsNothing, type Changes } from '../table-markup.ts';
import type { FoundMark } from './marks.ts';
import { readTable, type WordCell } from './read-table.ts';
import { TableMarks, type TableMark } from './table-marks.ts';
import { rangeMarksIn, RowWriter, setChild, twips, widthXml } from './write-table.ts';

type Found = FoundMark<TableMark>;

function isBlank({ element, isFiller }: WordCell): boolean {
  return isFiller || showsNothing(element);
}

function scaled(grid: Grid<WordCell>, total: number): Grid<WordCell> {
  const factor = total / widthOf(grid.widths);
  return { ...grid, widths: grid.widths.map((width) => width * factor) };
}

function headEdits(table: XmlElement, widths: number[], changes: Changes): TextEdit[] {
  const columns = widths.map((width) => `<w:gridCol w:w="${twips(width)}"/>`);
  return [
    setChild(table, 'w:tblPr', changedProperties('w:tblPr', table.child('w:tblPr'), changes)),
    setChild(table, 'w:tblGrid', `<w:tblGrid>${columns.join('')}</w:tblGrid>`, 'w:tblPr'),
  ];
}

/** What a table leaves when it has no cell: a paragraph, if its container would have none to end with. */
function remainsOf(table: XmlElement): string {
  const siblings = table.parent?.children ?? [];
  const isFollowed = siblings.slice(siblings.indexOf(table)).some(({ name }) => name === 'w:p');
  return rangeMarksIn(table) + (isFollowed ? '' : '<w:p/>');
}

function editTable(table: XmlElement, found: Found[], marks: TableMarks): TextEdit[] {
  const { rows, items, widths } = readTable(table, found);
  const values = found.map(({ value }) => value);
  const templateWidth = widthOf(widths);
  const room = values.find((mark) => mark.kind === 'fit')?.width ?? Infinity;
  const hasLoops = values.some(({ kind }) => kind === 'loop');
  const hasWidths = values.some((mark) => mark.kind === 'look' && mark.look.width);
  const isShareOfPage = table.child('w:tblPr')?.child('w:tblW')?.attribute('w:type') === 'pct';

  let grid = layOut(items, { widths, isBlank });
  if (isShareOfPage) grid = scaled(grid, templateWidth);
  grid = removeColumns(resizeColumns(grid, templateWidth));
  if (grid.rows.every((cells) => cells.length === 0)) return [replacement(table, remainsOf(table))];
  const isTooWide = widthOf(grid.widths) > room;
  if (isTooWide) grid = scaled(grid, room);

  const setsWidths = hasLoops || hasWidths || isTooWide;
  const writer = new RowWriter(grid, setsWidths, marks);
  const edits = rows.flatMap((row, index) => writer.editsFor(row, grid.rows[index] ?? []));
  if (!setsWidths) return edits;

  const changes: Changes = {};
  if (hasWidths || !isShareOfPage) changes['w:tblW'] = widthXml('w:tblW', widthOf(grid.widths));
  // Word would otherwise fit the columns to their text.
  if (hasWidths) changes['w:tblLayout'] = '<w:tblLayout w:type="fixed"/>';
  return [...headEdits(table, grid.widths, changes), ...edits];
}

function editsFor(found: Found[], marks: TableMarks): TextEdit[] {
  const byTable = new Map<XmlElement | undefined, Found[]>();
  for (const mark of found) {
    const table = mark.element.ancestors().find(({ name }) => name === 'w:tbl');
    const ofTable = byTable.get(table) ?? [];
    byTable.set(table, ofTable);
    ofTable.push(mark);
  }
  return [...byTable].flatMap(([table, ofTable]) => {
    // A table inside another waits for the next round.
    if (table?.ancestors().some((outer) => byTable.has(outer))) return [];
    const edits = table ? editTable(table, ofTable, marks) : [];
    const replaced = edits
      .filter(({ start, end }) => end > start)
      .sort((a, b) => a.start - b.start);
    const left = ofTable.filter(({ element }) => !spanAt(replaced, element.start));
    return [...edits, ...left.map(({ element }) => replacement(element, ''))];
  });
}

/** Gives the tables that tags have shaped their grid, widths, merges and looks. */
export function shapeTables(filled: Package, document: DocumentState): Package {
  const marks = document.usedFeature(TableMarks);
  return marks?.resolve(filled, (found) => editsFor(found, marks)) ?? filled;
}
