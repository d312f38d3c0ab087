import { widthOf, type Placed } from '../../content/tables/grid.ts';
import { measureOf } from './content/room.ts';
import type { XmlElement } from './package/xml.ts';

/** Between the margins of a usual page, in points. */
const USUAL_WIDTH = 450;
/** Some writers fill the grid with token widths, which come to less than this for each column. */
const TOKEN_WIDTH = 6;
const LEAST_WIDTH = 0.05;

/** In points, if it is a length and not a share. */
export function fixedWidthOf(width: XmlElement | undefined): number | undefined {
  const isLength = (width?.attribute('w:type') ?? 'dxa') === 'dxa';
  return (isLength && measureOf(width, 'w:w')) || undefined;
}

/** The width of each column in points: from the grid or, where that says nothing, from the cells. */
export function gridWidths(table: XmlElement, cells: readonly Placed<XmlElement>[]): number[] {
  const columns = table.child('w:tblGrid')?.children.filter(({ name }) => name === 'w:gridCol');
  const stated = columns?.map((column) => measureOf(column, 'w:w') ?? 0) ?? [];
  const count = cells.reduce((most, { end }) => Math.max(most, end), stated.length);
  if (stated.length === count && widthOf(stated) > TOKEN_WIDTH * count)
    return stated.map((width) => Math.max(LEAST_WIDTH, width));

  const total = fixedWidthOf(table.child('w:tblPr')?.child('w:tblW')) ?? USUAL_WIDTH;
  return Array.from({ length: count }, (_, column) => {
    const own = cells.find(({ start, end }) => start === column && end === column + 1);
    const width = fixedWidthOf(own?.cell.child('w:tcPr')?.child('w:tcW')) ?? total / count;
    return Math.max(LEAST_WIDTH, width);
  });
}
