import { shorten } from '../../diagnostics/finding.ts';
import type { ColumnType } from './fields.ts';
import type { Layout } from './layout.ts';
import { cellText, isFilled, singleCells, type Note, type Row, type SingleCell } from './table.ts';
import type { Column } from './understand.ts';
import { hasShortYear, spellDate } from './values/dates.ts';

const SPREADSHEET_ERROR = /^#(N\/A|NV|[A-Z/0]{3,12}[!?]|#{3,})$/;
/** Excel's spelling of a long number of which it has dropped the last digits. */
const ROUNDED = /^\d[.,]\d+E\+(1[1-9]|[2-9]\d)$/;

const MISFITS: Partial<Record<ColumnType, string>> = {
  number: 'which is not a number and stays as it is written.',
  date: 'which is not a date and stays as it is written. Write it like 2027-03-09.',
  'yes-no': 'which is neither yes nor no, and so counts as yes.',
};

function others(rows: Row[]): string {
  if (rows.length < 2) return '';
  if (rows.length === 2) return ` So does row ${rows[1]?.number ?? ''}.`;
  return ` So do ${(rows.length - 1).toLocaleString('en-US')} more rows.`;
}

function isRounded(cell: SingleCell): boolean {
  return typeof cell === 'string' ? ROUNDED.test(cell) : /^\d{15,}0$/.test(cell.value);
}

/** One note for each kind of trouble in a column, at the first row that has it. */
export function columnNotes({ index, heading, values }: Column, rows: Row[]): Note[] {
  const isError = (cell: SingleCell): boolean => SPREADSHEET_ERROR.test(cellText(cell));
  const checks: [(cell: SingleCell) => boolean, (cell: SingleCell) => string][] = [
    [
      isError,
      () => 'where the spreadsheet has no result to show. Correct it there, and save it again.',
    ],
    [
      isRounded,
      () =>
        'which a spreadsheet may have rounded. If it is a long number, format its column as text and enter it again.',
    ],
    [(cell) => !values.fits(cell) && !isError(cell), () => MISFITS[values.type] ?? ''],
    [
      (cell) =>
        values.type === 'date' &&
        typeof cell === 'string' &&
        values.fits(cell) &&
        hasShortYear(cell),
      (cell) =>
        `which has no century and was read as ${spellDate(String(values.valueOf(cell)))}. Two digits mean 1950 to 2049; write four for other years.`,
    ],
  ];
  const cells = rows.map((row) => singleCells(row.cells[index]));
  return checks.flatMap(([test, explain]) => {
    const found = rows.filter((_row, position) => cells[position]?.some(test));
    const [first] = found;
    const cell = singleCells(first?.cells[index]).find(test);
    if (!first || !cell) return [];
    const more =
      found.length > 1 ? ` (and ${(found.length - 1).toLocaleString('en-US')} more)` : '';
    const message = `Row ${first.number}${more} has "${shorten(cellText(cell), 30)}" under "${heading}", ${explain(cell)}`;
    return { code: 'doubtful-cell', message, row: first.number };
  });
}

export function rowNotes({ sheet, headings, rows }: Layout): Note[] {
  const width = headings.length;
  const isDelimited = sheet.isDelimited === true && width > 0;
  const long = rows.filter(({ cells }) => isDelimited && cells.slice(width).some(isFilled));
  const short = rows.filter(({ cells }) => isDelimited && cells.length < width);
  const kinds: [Row[], (more: string) => string][] = [
    [
      long,
      (more) =>
        `has more cells than there are headings, so its values may be in the wrong columns.${more} Put quotation marks around a value that has the separator in it.`,
    ],
    [
      // Some programs leave out the empty cells at the end of every row.
      short.length * 2 <= rows.length ? short : [],
      (more) => `has fewer cells than there are headings.${more} Check that nothing is missing.`,
    ],
    [
      rows.filter(({ isHidden }) => isHidden),
      (more) =>
        `counts as data, though it is hidden in the spreadsheet.${more} To use only what you see, copy it to a new sheet.`,
    ],
  ];
  return kinds.flatMap(([found, explain]) => {
    const row = found[0]?.number;
    if (row === undefined) return [];
    return { code: 'assumed-layout', message: `Row ${row} ${explain(others(found))}`, row };
  });
}
