/** What the import dialog knows of a table: plain values that cross from the worker. */
import {
  fieldLabel,
  isSamePath,
  type ColumnType,
  type FieldPath,
} from '../engine/data/import/fields.ts';
import { HEADER_DEPTH } from '../engine/data/import/header.ts';
import type { Question } from '../engine/data/import/questions.ts';
import type { TableSource } from '../engine/data/import/source.ts';
import {
  cellText,
  isFilled,
  singleCells,
  type Row,
  type SingleCell,
} from '../engine/data/import/table.ts';
import type { Column, ImportChoices, Understanding } from '../engine/data/import/understand.ts';
import { unfilledFields, type UnfilledField } from '../engine/data/import/unfilled.ts';
import { spellDate } from '../engine/data/import/values/dates.ts';
import { tellingWord } from '../engine/data/read-text.ts';
import { decodeAs, ENCODINGS } from '../engine/data/text-encoding.ts';
import { shorten } from '../engine/diagnostics/finding.ts';
import { textOf, type DataObject } from '../engine/evaluate/values.ts';

export type { ColumnType, FieldPath, ImportChoices, Question, UnfilledField };

const SHOWN_ROWS = 5;

interface NamedPath {
  path: FieldPath;
  label: string;
}

export interface EncodingOption {
  name: string;
  label: string;
  /** A word of the file, as it reads in this encoding. */
  sample: string;
  isLikely: boolean;
}

export interface ImportPlan {
  /** Only of a workbook. */
  sheets: string[];
  sheet: string;
  /** The rows that could be the headings; none where the file names its columns itself. */
  topRows: { number: number; text: string }[];
  headerRow: number;
  separator?: string;
  /** Only for a file that is not in Unicode. */
  encoding?: { name: string; options: EncodingOption[] };
  list: FieldPath;
  /** The list is the rows of a report, which takes any columns. */
  isReport: boolean;
  lists: NamedPath[];
  fields: NamedPath[];
  unfilled: UnfilledField[];
  /** `field` is a position in `fields`, or -1. */
  columns: { index: number; heading: string; field: number; type: ColumnType }[];
  firstRows: { number: number; cells: { text: string; isDoubtful: boolean }[] }[];
  rowCount: number;
  total?: { number: number; text: string };
  questions: Question[];
  notes: string[];
}

function summarise({ number, cells }: Row): { number: number; text: string } {
  return { number, text: shorten(cells.filter(isFilled).map(cellText).join(', '), 40) };
}

function showCell(
  { cells }: Row,
  { index, values }: Column,
): { text: string; isDoubtful: boolean } {
  const filled = singleCells(cells[index]);
  const texts = filled.map((cell) => {
    const value = values.valueOf(cell);
    if (typeof value === 'boolean') return value ? 'Yes' : 'No';
    return values.type === 'date' && values.fits(cell) ? spellDate(String(value)) : textOf(value);
  });
  const isDoubtful = filled.some((cell) => !values.fits(cell));
  return { text: shorten(texts.join(', '), 80), isDoubtful };
}

/** Each shows the first word in which the likely encodings differ. */
export function encodingOptions(bytes: Uint8Array, likely: string[]): EncodingOption[] {
  const lineAround = (at: number): Uint8Array =>
    bytes.subarray(bytes.lastIndexOf(10, at) + 1, bytes.indexOf(10, at) + 1 || undefined);
  const [first = '', second = ''] = likely.slice(0, 2).map((name) => decodeAs(bytes, name));
  let differsAt = 0;
  while (second && differsAt < first.length && first[differsAt] === second[differsAt]) differsAt++;
  const isAligned = second !== '' && first.length === bytes.length;
  const at = isAligned ? differsAt : bytes.findIndex((byte) => byte > 127);
  const column = isAligned ? at - bytes.lastIndexOf(10, at) - 1 : 0;
  return [...new Set([...likely, ...ENCODINGS.keys()])].map((name) => {
    const line = decodeAs(lineAround(at), name);
    const { start, end } = tellingWord(line, column);
    const label = ENCODINGS.get(name) ?? name;
    return { name, label, sample: line.slice(start, end), isLikely: likely.includes(name) };
  });
}

/** Where the template has no format, a value is printed in Galley's spelling and not the file's. */
function respellings({ layout, columns }: Understanding): string[] {
  return columns.flatMap(({ index, heading, field, values }) => {
    if (!field?.isOnlyPrinted || values.type === 'text') return [];
    const printed = (cell: SingleCell): string => textOf(values.valueOf(cell)) ?? '';
    const cell = layout.rows
      .flatMap(({ cells }) => singleCells(cells[index]))
      .find((other) => printed(other) !== cellText(other));
    if (!cell) return [];
    return `"${cellText(cell)}" under "${heading}" will be printed as ${printed(cell)}. To print it as it is written, set the column's type to Text.`;
  });
}

/** `current` is the record that is shown. */
export function planOf(
  source: TableSource,
  understanding: Understanding,
  current: DataObject,
): ImportPlan {
  const { layout, list, lists, fields, columns, questions, notes } = understanding;
  const { sheet, headerRow, rows, total } = layout;
  const sheets = source.sheets.filter((other) => source.isWorkbook && other.rows.length > 0);
  return {
    sheets: sheets.map(({ name }) => name),
    sheet: sheet.name,
    topRows: sheet.headings ? [] : sheet.rows.slice(0, HEADER_DEPTH).map(summarise),
    headerRow,
    separator: source.separator,
    list,
    isReport: understanding.isReport,
    lists: lists.map((path) => ({ path, label: fieldLabel({ path }) })),
    fields: fields.map((field) => ({ path: field.path, label: field.title ?? fieldLabel(field) })),
    unfilled: unfilledFields(understanding, current),
    columns: columns.map(({ index, heading, field, values }) => ({
      index,
      heading,
      field: fields.findIndex(({ path }) => field && isSamePath(path, field.path)),
      type: values.type,
    })),
    firstRows: rows.slice(0, SHOWN_ROWS).map((row) => ({
      number: row.number,
      cells: columns.map((column) => showCell(row, column)),
    })),
    rowCount: rows.length,
    total: total && summarise(total),
    questions,
    notes: [...notes.map(({ message }) => message), ...respellings(understanding)],
  };
}
