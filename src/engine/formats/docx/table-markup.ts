import type { Placed } from '../../content/tables/grid.ts';
import { childrenThroughWrappers } from './markup.ts';
import type { XmlElement } from './package/xml.ts';

/** Properties by their names. An empty text removes one. */
export type Changes = Record<string, string>;

/** The schema's order of the children of each element, which Word insists on. */
const ORDERS = {
  'w:tblPr': `tblStyle tblpPr tblOverlap bidiVisual tblStyleRowBandSize tblStyleColBandSize tblW jc
    tblCellSpacing tblInd tblBorders shd tblLayout tblCellMar tblLook`,
  'w:trPr': 'cnfStyle divId gridBefore gridAfter wBefore wAfter',
  'w:tcPr': `cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar textDirection tcFitText
    vAlign hideMark`,
  'w:tcBorders': 'top left start bottom right end insideH insideV tl2br tr2bl',
};
const RANKS = new Map(
  Object.entries(ORDERS).map(([parent, names]) => [
    parent,
    names.split(/\s+/).map((name) => `w:${name}`),
  ]),
);

function isTracked(element: XmlElement): boolean {
  return element.attribute('w:id') !== undefined || element.children.some(isTracked);
}

/** The XML of an element of properties, with some changed. Tracked changes go, since copies would share their ids. */
export function changedProperties(
  name: keyof typeof ORDERS,
  original: XmlElement | undefined,
  changes: Changes,
): string {
  const order = RANKS.get(name) ?? [];
  const rank = (child: string): number => order.indexOf(child) + 1 || order.length + 1;
  const kept = (original?.children ?? []).filter(
    (child) => !Object.hasOwn(changes, child.name) && !isTracked(child),
  );
  const children = [
    ...kept.map(({ name, xml }) => [name, xml] as const),
    ...Object.entries(changes),
  ]
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([, xml]) => xml);
  return `<${name}>${children.join('')}</${name}>`;
}

export function cellProperties(cell: XmlElement, changes: Changes = {}): string {
  return changedProperties('w:tcPr', cell.child('w:tcPr'), changes);
}

export const MERGE_START: Changes = { 'w:vMerge': '<w:vMerge w:val="restart"/>' };
export const MERGE_ON: Changes = { 'w:vMerge': '<w:vMerge/>' };

/** A cell like this one, with one paragraph like its first and no text. */
export function blankCell(cell: XmlElement, changes?: Changes, kept = ''): string {
  const properties = cell.child('w:p')?.child('w:pPr')?.children ?? [];
  const layout = properties.filter(({ name }) => /^w:(spacing|ind|jc)$/.test(name));
  const paragraph = `<w:p><w:pPr>${layout.map(({ xml }) => xml).join('')}</w:pPr>${kept}</w:p>`;
  return `<w:tc>${cellProperties(cell, changes)}${paragraph}</w:tc>`;
}

/** Whether a cell, paragraph or run holds no more than white space. */
export function showsNothing(element: XmlElement): boolean {
  const { name, text, children } = element;
  if (name === 'w:t') return text.trim() === '';
  if (/^w:(tc|p|r)$/.test(name)) return children.every(showsNothing);
  return /^w:(tcPr|pPr|rPr|proofErr|bookmarkStart|bookmarkEnd)$/.test(name);
}

export function rowsOf(table: XmlElement): XmlElement[] {
  return childrenThroughWrappers(table, ['w:tr']);
}

/** More than any real table has. */
const MOST_COLUMNS = 1000;

function countOf(properties: XmlElement | undefined, name: string): number {
  const count = Math.trunc(Number(properties?.value(name)));
  return count > 0 ? Math.min(count, MOST_COLUMNS) : 0;
}

export function columnsBefore(row: XmlElement): number {
  return countOf(row.child('w:trPr'), 'w:gridBefore');
}

export function columnSpanOf(cell: XmlElement): number {
  return countOf(cell.child('w:tcPr'), 'w:gridSpan') || 1;
}

/** The cells of a row, each with its columns of the grid. */
export function cellsOf(row: XmlElement): Placed<XmlElement>[] {
  let end = columnsBefore(row);
  return childrenThroughWrappers(row, ['w:tc']).map((cell) => {
    const start = end;
    end += columnSpanOf(cell);
    return { start, end, cell };
  });
}
