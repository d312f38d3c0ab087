import { GalleyError } from '../../galley-error.ts';

/** A cell whose type the file states, so that its spelling needs no guess. */
interface TypedCell {
  type: 'number' | 'date' | 'yes-no';
  /** Plain digits with a point, ISO 8601, `true` or `false`. */
  value: string;
  /** What stands for it in a column of text. */
  text: string;
}

export type SingleCell = string | TypedCell;

/** A column of a nested cursor has a cell for each inner row. */
export type Cell = SingleCell | Cell[];

export interface Row {
  /** As the spreadsheet counts it, from 1. */
  number: number;
  cells: Cell[];
  isHidden?: boolean;
}

export interface Sheet {
  name: string;
  /** None of them is empty. */
  rows: Row[];
  isHidden?: boolean;
  /** For a file that names its columns outside its rows. */
  headings?: string[];
  /** Each row should have as many cells as the others, empty or not. */
  isDelimited?: boolean;
  /** No number in it has a mark between its thousands. */
  hasPlainNumbers?: boolean;
}

/** Something that was read, though perhaps not as it was meant. */
export interface Note {
  code: 'assumed-encoding' | 'assumed-layout' | 'doubtful-cell';
  message: string;
  row?: number;
  /** The choice that settles it. */
  choice?: 'encoding' | 'sheet' | 'headerRow';
}

export function singleCells(cell: Cell | undefined): SingleCell[] {
  if (Array.isArray(cell)) return cell.flatMap(singleCells);
  return cell ? [cell] : [];
}

export function cellText(cell: Cell | undefined): string {
  if (Array.isArray(cell)) return singleCells(cell).map(cellText).join(', ');
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

export function isFilled(cell: Cell | undefined): boolean {
  return Array.isArray(cell) ? cell.length > 0 : Boolean(cell);
}

/** `A` for 0, `AA` for 26. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/** Office and Oracle write a character that XML can't hold in its place as `_x0020_`. */
export function unescapeXmlName(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_escape, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

export function noRows(name: string): GalleyError {
  return new GalleyError(
    'unknown-format',
    `${name} has no rows of data. Put a heading over each column and at least one row below.`,
  );
}
