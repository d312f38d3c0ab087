import { shorten } from '../../diagnostics/finding.ts';
import { toNumeric } from '../../evaluate/decimal.ts';
import { parseDateTime } from '../../evaluate/dates/date-time.ts';
import { GalleyError } from '../../galley-error.ts';
import type { TableFile } from '../../project/project.ts';
import type { ColumnType } from '../import/fields.ts';
import { findLayout, type Layout, type LayoutChoices } from '../import/layout.ts';
import { columnNotes, rowNotes } from '../import/notes.ts';
import { settleSpelling, type Question } from '../import/questions.ts';
import { readSource, type SourceChoices } from '../import/source.ts';
import { cellText, singleCells, type Cell, type SingleCell } from '../import/table.ts';
import { listColumns, type Column } from '../import/understand.ts';
import { isCodeName, proposeType } from '../import/values/column-type.ts';
import { ColumnValues } from '../import/values/column-values.ts';
import { readDate } from '../import/values/dates.ts';
import { looksLikeCode, readNumber } from '../import/values/numbers.ts';
import { describeGuess } from '../read-text.ts';
import { wordsOf } from '../schema/sample-values.ts';
import { sqlName, tableNameOf, unusedName } from './names.ts';
import { EXACT_DIGITS, storeDate, storeNumber, type Value, type ValueType } from './values.ts';

export interface TableColumn {
  /** In upper case, as Oracle holds it. */
  name: string;
  heading: string;
  type: ValueType;
  /** It holds 'true' and 'false'. */
  isLogical: boolean;
  /** Some of its numbers are held as digits. */
  isWide: boolean;
  values: Value[];
  /** Its cells can be read in two ways, and nothing says which. */
  question?: Question;
  /** What is doubtful in its cells. */
  notes(): string[];
}

export interface Table {
  name: string;
  fileName: string;
  columns: TableColumn[];
  rowCount: number;
  questions: Question[];
  notes: string[];
}

export type TableChoices = SourceChoices & Pick<LayoutChoices, 'headerRow'>;

/** The most digits of a whole number that SQLite compares exactly. */
const WHOLE_DIGITS = 18;
const MOST_STRAYS = 3;

/** Keys sort and compare as numbers, as long as that changes none of their digits. */
function typeOf(cells: SingleCell[], heading: string): ColumnType {
  const longest = isCodeName(heading) ? EXACT_DIGITS : WHOLE_DIGITS;
  const isPlain = (text: string): boolean =>
    /^(0|-?[1-9]\d*)$/.test(text) && text.length <= longest;
  if (cells.length > 0 && cells.every((cell) => isPlain(cellText(cell)))) return 'number';
  // Some programs write the keys of a column with gaps as 1.0, 2.0 and so on.
  const isKey = (text: string): boolean => isPlain(text.replace(/\.0$/, ''));
  if (/\bid$/.test(wordsOf(heading)) && cells.length > 0 && cells.map(cellText).every(isKey))
    return 'number';
  return proposeType(cells, { path: [heading] });
}

/** A few cells such as "n/a" make text of a column, which then sorts in another way. */
function strayNotes({ index, heading, values }: Column, { rows }: Layout): string[] {
  if (values.type !== 'text' || isCodeName(heading)) return [];
  const texts = [...new Set(rows.map(({ cells }) => cellText(cells[index])))].filter(Boolean);
  const kinds = { numbers: readNumber, dates: readDate };
  return Object.entries(kinds).flatMap(([kind, read]) => {
    const strays = texts.filter((text) => read(text) === undefined);
    const [stray] = strays;
    if (stray === undefined || strays.length > MOST_STRAYS || strays.length * 2 >= texts.length)
      return [];
    if (texts.some(looksLikeCode) && kind === 'numbers') return [];
    const row = rows.find(({ cells }) => cellText(cells[index]) === stray)?.number ?? 0;
    return `Row ${row} has "${shorten(stray, 30)}" under "${heading}", so the column is text, though most of it is ${kind}. To sort and compare it as ${kind}, empty that cell.`;
  });
}

function toValue(cell: Cell, values: ColumnValues): Value {
  const text = cellText(cell);
  if (text === '') return null;
  const value = Array.isArray(cell) ? text : values.valueOf(cell);
  if (typeof value === 'boolean') return String(value);
  const number = typeof value === 'string' ? undefined : toNumeric(value);
  if (number !== undefined) return storeNumber(number);
  const date = values.type === 'date' ? parseDateTime(String(value)) : undefined;
  return date ? storeDate(date) : text;
}

function toColumn(column: Column, name: string, layout: Layout, open: Question[]): TableColumn {
  const { rows } = layout;
  const { index, heading, values: reader } = column;
  const known = new Map<Cell, Value>();
  const values = rows.map(({ cells }) => {
    const cell = cells[index] ?? '';
    if (!known.has(cell)) known.set(cell, toValue(cell, reader));
    return known.get(cell) ?? null;
  });
  const isEmpty = values.every((value) => value === null);
  const type = reader.type === 'number' || reader.type === 'date' ? reader.type : 'text';
  const isOpen = reader.survey.twofold && !reader.way;
  let notes: string[] | undefined;
  return {
    name,
    heading,
    type: isEmpty ? 'unknown' : type,
    isLogical: reader.type === 'yes-no',
    isWide: type === 'number' && values.some((value) => typeof value === 'string'),
    values,
    question: isOpen ? open.find(({ about }) => about === type) : undefined,
    notes: () =>
      (notes ??= [
        ...columnNotes(column, rows).map(({ message }) => message),
        ...strayNotes(column, layout),
      ]),
  };
}

function toTable(name: string, file: TableFile, layout: Layout): Table {
  const { rows, sheet, total } = layout;
  const read = listColumns(layout).map(({ index, heading }): Column => {
    const cells = singleCells([...new Set(rows.map((row) => row.cells[index] ?? ''))]);
    const values = new ColumnValues(typeOf(cells, heading), cells, sheet.hasPlainNumbers);
    return { index, heading, path: [heading], values, matters: true };
  });
  const questions = settleSpelling(read, rows, file);
  const taken = new Set<string>();
  const columns = read.map((column) =>
    toColumn(column, unusedName(sqlName(column.heading).toUpperCase(), taken), layout, questions),
  );
  const notes = [...layout.notes, ...rowNotes(layout)].map(({ message }) => message);
  if (total)
    notes.push(
      `Row ${total.number} looks like a total, and was left out. If it is data, move it up.`,
    );
  return { name, fileName: file.name, columns, rowCount: rows.length, questions, notes };
}

/** A file's table, named after it; or one for each visible sheet, named after that. Rejects with a `GalleyError`. */
export async function readTables(file: TableFile, choices: TableChoices = {}): Promise<Table[]> {
  const source = await readSource(file, [], choices);
  if (source.kind === 'json') {
    throw new GalleyError(
      'unknown-format',
      `${file.name} is not a table. A query reads CSV, TSV, .xlsx and ROWSET XML files.`,
    );
  }
  const visible = source.sheets.filter(({ rows, isHidden }) => rows.length > 0 && !isHidden);
  const { headerRow } = choices;
  if (visible.length > 1) {
    return visible.map((sheet) => {
      const layout = findLayout({ ...source, sheets: [sheet] }, [], { headerRow });
      return toTable(sqlName(sheet.name), file, layout);
    });
  }
  const table = toTable(tableNameOf(file.name), file, findLayout(source, [], { headerRow }));
  const { text = '', guesses: [guess] = [] } = source.decoded ?? {};
  if (guess) table.notes.unshift(describeGuess(text, guess));
  return [table];
}
