import { Parser } from 'htmlparser2';
import { lastAtOrBefore, type Span } from '../../../syntax/span.ts';

export interface HtmlElement extends Span {
  name: string;
  attributes: Record<string, string>;
  innerStart: number;
  /** The same as `end` where the end tag is left out. */
  innerEnd: number;
}

export interface HtmlCell extends HtmlElement {
  /** Where the cell before it ends, or its row's start tag. */
  gapStart: number;
  tables: HtmlTable[];
}

export interface HtmlRow extends HtmlElement {
  cells: HtmlCell[];
  /** The `thead`, `tbody` or the like, which no cell reaches out of. */
  group: HtmlElement | undefined;
}

export interface HtmlTable extends HtmlElement {
  rows: HtmlRow[];
}

/** The outermost tables of a page. Other tables are found through their cells. */
export function readTables(html: string): HtmlTable[] {
  const outermost: HtmlTable[] = [];
  const open: (HtmlElement | HtmlTable | HtmlRow | HtmlCell)[] = [];

  function add(element: HtmlElement): (typeof open)[number] {
    const table = open.findLast((other) => 'rows' in other);
    const around = open.slice(table ? open.indexOf(table) : 0);
    if (element.name === 'table') {
      const inner = { ...element, rows: [] };
      (open.findLast((other) => 'tables' in other)?.tables ?? outermost).push(inner);
      return inner;
    }
    if (element.name === 'tr') {
      const row = { ...element, cells: [], group: around.at(-1) };
      table?.rows.push(row);
      return row;
    }
    if (element.name !== 'td' && element.name !== 'th') return element;
    const row = around.findLast((other) => 'cells' in other);
    const gapStart = row?.cells.at(-1)?.end ?? row?.innerStart ?? element.start;
    const cell = { ...element, gapStart, tables: [] };
    row?.cells.push(cell);
    return cell;
  }

  const isPart = (name: string): boolean => /^t(able|head|body|foot|r|d|h)$/.test(name);
  /** HTML lets a cell, a row or a group of rows end where the next begins. */
  function closeFrom(depth: number, innerEnd: number, end = innerEnd): void {
    for (const [index, element] of open.splice(depth).entries())
      Object.assign(element, { innerEnd, end: index === 0 ? end : innerEnd });
  }
  function depthOf(names: RegExp): number {
    const table = open.findLastIndex(({ name }) => name === 'table');
    const depth = open.findIndex(({ name }, index) => index >= table && names.test(name));
    return depth < 0 ? open.length : depth;
  }

  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      if (!isPart(name)) return;
      const [start, innerStart] = [html.lastIndexOf('<', parser.startIndex), parser.endIndex + 1];
      if (name === 'td' || name === 'th') closeFrom(depthOf(/^t[dh]$/), start);
      else if (name === 'tr') closeFrom(depthOf(/^t[rdh]$/), start);
      else if (name !== 'table') closeFrom(depthOf(/^t(?!able)/), start);
      const { length } = html;
      open.push(add({ name, attributes, start, innerStart, innerEnd: length, end: length }));
    },
    onclosetag(name, isImplied) {
      if (isImplied || !isPart(name)) return;
      const end = html.indexOf('>', parser.endIndex) + 1;
      closeFrom(depthOf(new RegExp(`^${name}$`)), html.lastIndexOf('</', parser.endIndex), end);
    },
  });
  parser.end(html);
  return outermost;
}

function holding<T extends HtmlElement>(elements: readonly T[], offset: number): T | undefined {
  const element = elements[lastAtOrBefore(elements, offset, ({ innerStart }) => innerStart)];
  return element && offset <= element.innerEnd ? element : undefined;
}

export interface TablePlace {
  table: HtmlTable;
  row: HtmlRow;
  /** Absent between the cells. */
  cell?: HtmlCell;
}

/** The rows around an offset, outermost first. */
export function placesAt(tables: readonly HtmlTable[], offset: number): TablePlace[] {
  const table = holding(tables, offset);
  const row = table && holding(table.rows, offset);
  if (!table || !row) return [];
  const cell = holding(row.cells, offset);
  return [{ table, row, cell }, ...placesAt(cell?.tables ?? [], offset)];
}

export function spanOf({ attributes }: HtmlElement, name: 'colspan' | 'rowspan'): number {
  const most = name === 'colspan' ? 1000 : 65_534;
  return Math.min(most, Math.max(1, parseInt(attributes[name] ?? '', 10) || 1));
}
