import { SaxesParser } from 'saxes';
import { limits } from '../../../limits.ts';
import { isFilled, unescapeXmlName, type Row, type SingleCell } from '../table.ts';

/** What stands for a formula that was saved without its result. */
const NOT_CALCULATED = '#UNCALCULATED!';

export interface SheetContext {
  strings: string[];
  /** By the index of a cell's style. */
  numberReaders: ((stored: string) => SingleCell)[];
}

type Attributes = Record<string, string>;

interface Listener {
  open(name: string, attributes: Attributes): void;
  /** `text` is that of the `v` and `t` elements since the last `c` or `si` began. */
  close(name: string, text: string): void;
}

/** A sheet can be too large for a tree. */
function stream(xml: string, listener: Listener): void {
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  let isValue = false;
  // Japanese text carries its pronunciation along.
  let isPhonetic = false;
  const addText = (more: string): void => void (text += isValue && !isPhonetic ? more : '');
  parser.on('doctype', () => parser.fail('it has a DOCTYPE, which Office files never do'));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    const name = local(tag.name);
    if (name === 'c' || name === 'si') text = '';
    isValue = name === 'v' || name === 't';
    isPhonetic ||= name === 'rPh';
    listener.open(name, tag.attributes);
  });
  parser.on('closetag', (tag) => {
    const name = local(tag.name);
    isValue = false;
    isPhonetic &&= name !== 'rPh';
    listener.close(name, text);
  });
  parser.write(xml).close();
}

function cleanText(text: string): string {
  return unescapeXmlName(text).replace(/\r\n?/g, '\n').trim();
}

export function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  stream(xml, {
    open: () => undefined,
    close: (name, text) => name === 'si' && strings.push(cleanText(text)),
  });
  return strings;
}

function columnIndex(reference: string): number {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0] ?? 'A';
  return Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function readCell({ t: type = 'n', s }: Attributes, text: string, book: SheetContext): SingleCell {
  if (text === '') return '';
  if (type === 's') return book.strings[Number(text)] ?? '';
  if (type === 'n') return (book.numberReaders[Number(s)] ?? book.numberReaders[0])?.(text) ?? text;
  if (type === 'd') return text.replace(/(T00:00:00)?(\.0+)?Z?$/, '');
  if (type !== 'b') return cleanText(text);
  const value = String(text === '1' || text === 'true');
  return { type: 'yes-no', value, text: value };
}

/** A cell that is merged down over several rows belongs to each of them. */
function fillDown(rows: Row[], ranges: string[]): void {
  const positions = new Map(rows.map(({ number }, position) => [number, position]));
  for (const range of ranges) {
    const [, top, bottom] = /(\d+):\D+(\d+)/.exec(range) ?? [];
    const column = columnIndex(range);
    const first = positions.get(Number(top)) ?? rows.length;
    for (let at = first + 1; (rows[at]?.number ?? Infinity) <= Number(bottom); at++)
      (rows[at]?.cells ?? [])[column] = rows[first]?.cells[column] ?? '';
  }
}

export class TooManyCells extends Error {}

/** Throws `TooManyCells`, or an `Error` for damaged XML. */
export function readRows(xml: string, book: SheetContext): Row[] {
  const rows: Row[] = [];
  const merged: string[] = [];
  let row: Row = { number: 0, cells: [] };
  let cell: Attributes = {};
  let column = -1;
  let hasFormula = false;
  let cellCount = 0;
  stream(xml, {
    open(name, attributes) {
      if (name === 'c') {
        [cell, hasFormula] = [attributes, false];
        column = attributes.r ? columnIndex(attributes.r) : column + 1;
      } else if (name === 'row') {
        const isHidden = attributes.hidden === '1' || attributes.hidden === 'true';
        row = { number: Number(attributes.r ?? row.number + 1), cells: [], isHidden };
        column = -1;
      } else if (name === 'f') hasFormula = true;
      else if (name === 'mergeCell') merged.push(attributes.ref ?? '');
    },
    close(name, text) {
      if (name === 'row' && row.cells.some(isFilled)) rows.push(row);
      if (name !== 'c') return;
      const lacksResult = hasFormula && text === '' && cell.t !== 'str';
      const value = lacksResult ? NOT_CALCULATED : readCell(cell, text, book);
      if (value === '') return;
      cellCount += Math.max(0, column + 1 - row.cells.length);
      if (cellCount > limits.sheetCells) throw new TooManyCells();
      while (row.cells.length < column) row.cells.push('');
      row.cells[column] = value;
    },
  });
  fillDown(rows, merged);
  return rows;
}
