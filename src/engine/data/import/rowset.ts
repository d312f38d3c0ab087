import { SaxesParser } from 'saxes';
import { GalleyError } from '../../galley-error.ts';
import { limits } from '../../limits.ts';
import { isFilled, unescapeXmlName, type Cell, type Sheet } from './table.ts';

interface Element {
  name: string;
  text: string;
  children: Element[];
}

/** Attributes that say something of the element, and hold no data. */
const BOOKKEEPING = /^(num|null|xmlns(:.*)?|xsi:.*|xml:.*)$/i;

function parse(name: string, xml: string): Element {
  const parser = new SaxesParser();
  const top: Element = { name: '', text: '', children: [] };
  const open = [top];
  const addText = (text: string): void => void ((open.at(-1) ?? top).text += text);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    if (open.length >= limits.xmlDepth)
      parser.fail(`it is nested more than ${limits.xmlDepth} deep`);
    const children = Object.entries(tag.attributes)
      .filter(([key]) => !BOOKKEEPING.test(key))
      .map(([key, text]) => ({ name: key, text, children: [] }));
    const element = { name: unescapeXmlName(tag.name.replace(/^.*:/, '')), text: '', children };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  try {
    parser.write(xml.trimStart()).close();
  } catch (error) {
    const reason = error instanceof Error ? error.message.replace(/^[\d:\s]+|\.$/g, '') : '';
    throw new GalleyError(
      'damaged-file',
      `${name} is not valid XML at line ${parser.line} (${reason}). Correct it there, or export it again.`,
    );
  }
  return top.children[0] ?? top;
}

/** The rows of a cursor (`LINES_ROW`), a collection (`TAGS_ITEM`) or an inner `ROWSET`. */
function innerRows({ children }: Element): Element[] | undefined {
  const [first] = children;
  if (!first || children.some(({ name }) => name !== first.name)) return undefined;
  if (/^rowset$/i.test(first.name)) return first.children;
  return children.length > 1 || /(^|_)(row|item)$/i.test(first.name) ? children : undefined;
}

/** An element's cells by heading: `ADDRESS.CITY` for an object, `LINES[].PRICE` for inner rows. */
function addCells(element: Element, heading: string, cells: Map<string, Cell>): void {
  const rows = heading ? innerRows(element) : undefined;
  if (rows) {
    addRows(rows, heading, cells);
    return;
  }
  const text = element.text.trim();
  if (text || element.children.length === 0) cells.set(heading || element.name, text);
  const byName = new Map<string, Element[]>();
  for (const child of element.children) {
    if (!byName.get(child.name)?.push(child)) byName.set(child.name, [child]);
  }
  for (const [name, group] of byName) {
    const below = heading ? `${heading}.${name}` : name;
    if (group.length > 1) addRows(group, below, cells);
    else for (const child of group) addCells(child, below, cells);
  }
}

function addRows(rows: Element[], heading: string, cells: Map<string, Cell>): void {
  const inner = rows.map((row) => {
    const ofRow = new Map<string, Cell>();
    addCells(row, `${heading}[]`, ofRow);
    return ofRow;
  });
  for (const key of new Set(inner.flatMap((row) => [...row.keys()])))
    cells.set(
      key,
      inner.map((row) => row.get(key) ?? ''),
    );
}

/** An empty cursor looks like an empty value, which would give it a column of its own. */
function withoutEmptyHolders(records: Map<string, Cell>[]): string[] {
  const headings = [...new Set(records.flatMap((record) => [...record.keys()]))];
  const isHolder = (heading: string): boolean =>
    headings.some((other) => other.startsWith(`${heading}[]`) || other.startsWith(`${heading}.`)) &&
    records.every((record) => ![record.get(heading)].flat(3).some(Boolean));
  return headings.filter((heading) => !isHolder(heading));
}

/** Oracle leaves out what is null. Each inner row still needs a cell, or a tag would look outside it. */
function emptyCell(record: Map<string, Cell>, heading: string): Cell {
  const listOf = (key: string): string => key.slice(0, key.lastIndexOf('[]') + 1);
  const emptied = (cell: Cell): Cell => (Array.isArray(cell) ? cell.map(emptied) : '');
  const list = listOf(heading);
  return emptied((list && [...record].find(([key]) => listOf(key) === list)?.[1]) ?? '');
}

/** Reads Oracle's `<ROWSET><ROW>…`, whatever the two are named. */
export function readRowset(name: string, xml: string): Sheet {
  const root = parse(name, xml);
  const elements = root.children.filter(({ children }) => children.length > 0);
  const hasRows = elements.length > 0 && elements.every((row) => row.name === elements[0]?.name);
  if (!hasRows && !/^row(set)?$/i.test(root.name))
    throw new GalleyError(
      'unknown-format',
      `${name} is XML, but not a list of rows. Export it as <ROWSET> with a <ROW> for each record, or as CSV.`,
    );
  const records = (/^row$/i.test(root.name) ? [root] : elements).map((row) => {
    const cells = new Map<string, Cell>();
    addCells(row, '', cells);
    return cells;
  });
  const headings = withoutEmptyHolders(records);
  const rows = records
    .map((record, index) => ({
      number: index + 1,
      cells: headings.map((heading) => record.get(heading) ?? emptyCell(record, heading)),
    }))
    .filter(({ cells }) => cells.some(isFilled));
  return { name, rows, headings, hasPlainNumbers: true };
}
