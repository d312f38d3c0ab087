import { closestName } from '../../diagnostics/spelling.ts';
import { GalleyError } from '../../galley-error.ts';
import { foldName, type TemplateField } from './fields.ts';
import { filledCount, findHeader, isSummary } from './header.ts';
import type { TableSource } from './source.ts';
import { cellText, noRows, type Note, type Row, type Sheet } from './table.ts';

export interface LayoutChoices {
  /** Its name, or its position from 1. */
  sheet?: string;
  /** 0 if the table has no headings. */
  headerRow?: number;
  keepsTotal?: boolean;
}

/** Where in a file the data stands. */
export interface Layout {
  sheet: Sheet;
  headerRow: number;
  headings: string[];
  rows: Row[];
  /** A last row that sums up the others. */
  total?: Row;
  notes: Note[];
}

function namedSheet({ name, sheets }: TableSource, wanted: string): Sheet {
  const sheet =
    sheets.find((other) => other.name === wanted) ??
    sheets.find((other) => foldName(other.name) === foldName(wanted)) ??
    sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  const names = sheets.map((other) => other.name);
  const meant = closestName(wanted, names);
  const remedy = meant ? `Did you mean "${meant}"?` : `Choose one of "${names.join('", "')}".`;
  throw new GalleyError('bad-option', `${name} has no sheet "${wanted}". ${remedy}`);
}

/** The visible sheet that names the most fields, and the others that name as many. */
function bestSheets({ name, sheets }: TableSource, fields: TemplateField[]): [Sheet, ...Sheet[]] {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const ranked = filled.map((sheet) => {
    if (sheet.isHidden) return { sheet, rank: -1 };
    if (sheet.rows.length === 1 || filled.length === 1) return { sheet, rank: 0 };
    return { sheet, rank: findHeader(sheet.rows, fields).matches + 1 };
  });
  const top = Math.max(...ranked.map(({ rank }) => rank));
  const [best, ...rivals] = ranked.filter(({ rank }) => rank === top).map(({ sheet }) => sheet);
  if (!best) throw noRows(name);
  return [best, ...rivals];
}

function headerNotes(sheet: Sheet, header: Row | undefined): Note[] {
  const note = { code: 'assumed-layout', choice: 'headerRow' } as const;
  if (!header)
    return [{ ...note, message: 'No row looks like headings, so every row was read as data.' }];
  const skipped = sheet.rows.find(
    (row) => row.number < header.number && filledCount(row) >= filledCount(header),
  );
  const message = `Row ${header.number} was taken for the headings, and what stands above it was left out.`;
  return skipped ? [{ ...note, message, row: skipped.number }] : [];
}

function splitAtHeader(
  sheet: Sheet,
  fields: TemplateField[],
  chosen: number | undefined,
): Omit<Layout, 'sheet'> {
  if (sheet.headings)
    return { headerRow: 0, headings: sheet.headings, rows: sheet.rows, notes: [] };
  const header =
    chosen === undefined
      ? findHeader(sheet.rows, fields).row
      : sheet.rows.find(({ number }) => number === chosen);
  if (chosen && !header)
    throw new GalleyError(
      'bad-option',
      `Row ${chosen} of ${sheet.name} is empty. Choose the row that has the headings.`,
    );
  const headings = header?.cells.map((cell) => cellText(cell).replace(/\s+/g, ' ')) ?? [];
  const headerRow = header?.number ?? 0;
  // Files that were joined repeat their headings.
  const isRepeat = ({ cells }: Row): boolean =>
    headings.length > 1 && headings.every((heading, index) => cellText(cells[index]) === heading);
  const rows = sheet.rows.filter((row) => row.number > headerRow && !isRepeat(row));
  const notes = chosen === undefined && rows.length > 0 ? headerNotes(sheet, header) : [];
  return { headerRow, headings, rows, notes };
}

export function findLayout(
  source: TableSource,
  fields: TemplateField[],
  choices: LayoutChoices,
): Layout {
  const [sheet, rival] =
    choices.sheet !== undefined && source.isWorkbook
      ? [namedSheet(source, choices.sheet)]
      : bestSheets(source, fields);
  const layout: Layout = { sheet, ...splitAtHeader(sheet, fields, choices.headerRow) };
  if (rival) {
    const message = `The sheet "${sheet.name}" was read, though "${rival.name}" fits the template as well.`;
    layout.notes.unshift({ code: 'assumed-layout', message, choice: 'sheet' });
  }
  const last = layout.rows.at(-1);
  if (last && layout.rows.length > 1 && !sheet.headings && isSummary(last)) {
    layout.total = last;
    if (!choices.keepsTotal) layout.rows = layout.rows.slice(0, -1);
  }
  return layout;
}
