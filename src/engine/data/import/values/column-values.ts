import { toNumeric } from '../../../evaluate/decimal.ts';
import type { ColumnType } from '../fields.ts';
import { cellText, type SingleCell } from '../table.ts';
import { readDate, type DateOrder } from './dates.ts';
import { readNumber, type DecimalMark } from './numbers.ts';
import { pickReading, provenWay, survey, type Readings, type Survey } from './spelling.ts';
import { readYesNo } from './yes-no.ts';

export type Way = DateOrder | DecimalMark;

export const WAYS = {
  date: ['day-first', 'month-first'],
  number: ['.', ','],
} as const;

/** Turns the cells of one column into values of one type. Each different text is read once. */
export class ColumnValues {
  readonly type: ColumnType;
  readonly survey: Survey<Way>;
  /** How the column is written, once its own cells, the other columns or the user have said so. */
  way: Way | undefined;
  private readonly readings = new Map<string, Readings<Way> | undefined>();

  constructor(type: ColumnType, cells: SingleCell[], hasPlainNumbers = false) {
    this.type = type;
    if (type === 'date' || type === 'number') {
      for (const cell of cells) {
        if (typeof cell !== 'string' || this.readings.has(cell)) continue;
        const text = type === 'number' && hasPlainNumbers ? withoutDoubt(cell) : cell;
        this.readings.set(cell, type === 'date' ? readDate(text) : readNumber(text));
      }
    }
    this.survey = survey<Way>(this.readings, type === 'date' ? WAYS.date : WAYS.number);
    this.way = provenWay(this.survey);
  }

  /** Whether a filled cell can be read as the type, in one way or another. */
  fits(cell: SingleCell): boolean {
    if (this.type === 'text') return true;
    if (this.type === 'yes-no') return readYesNo(cellText(cell)) !== undefined;
    return typeof cell === 'string' ? !!this.readings.get(cell) : cell.type === this.type;
  }

  /** A cell that doesn't fit, or that could be read in two ways, stays as it is written. */
  valueOf(cell: SingleCell): unknown {
    const text = cellText(cell);
    if (this.type === 'text') return text;
    if (this.type === 'yes-no') return text === '' ? false : (readYesNo(text) ?? text);
    if (text === '') return null;
    const typed = typeof cell === 'object' && cell.type === this.type ? cell.value : undefined;
    const value = typed ?? pickReading(this.readings.get(text), this.way);
    return (this.type === 'number' ? toNumeric(value) : value) ?? text;
  }
}

/** Where thousands are never marked, a mark before three digits is the decimal one. A fourth shows it. */
function withoutDoubt(text: string): string {
  return text.replace(/^-?\d+[.,]\d{3}$/, '$&0');
}
