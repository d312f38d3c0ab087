import {
  foldName,
  isSamePath,
  type ColumnType,
  type FieldPath,
  type TemplateField,
} from './fields.ts';
import { findLayout, type Layout, type LayoutChoices } from './layout.ts';
import {
  bestTarget,
  fieldsWithin,
  listsIn,
  matchFields,
  ownPath,
  resolveSections,
} from './matching.ts';
import { columnNotes, rowNotes } from './notes.ts';
import { settleSpelling, type Question, type SpellingChoices } from './questions.ts';
import type { SourceChoices, TableSource } from './source.ts';
import { columnLetter, isFilled, singleCells, type Note } from './table.ts';
import { proposeType } from './values/column-type.ts';
import { ColumnValues } from './values/column-values.ts';

interface ColumnChoice {
  /** The empty path for a column that is to fill no field. */
  field?: FieldPath;
  type?: ColumnType;
}

/** What the user has settled. All else is worked out from the file and the template. */
export interface ImportChoices extends SourceChoices, LayoutChoices, SpellingChoices {
  /** The list that the rows become; the empty path for a document per row. */
  list?: FieldPath;
  /** By the column's index in the sheet. */
  columns?: Record<number, ColumnChoice>;
}

export interface Column {
  index: number;
  heading: string;
  /** Absent if the template has no use for it. */
  field?: TemplateField;
  /** Where its values go, within a record or an item of the list. */
  path: FieldPath;
  values: ColumnValues;
  /** The template may print it, so what is doubtful in it is worth a question. */
  matters: boolean;
}

export interface Understanding {
  layout: Layout;
  list: FieldPath;
  /** The list is the rows of a report, which takes any columns. */
  isReport: boolean;
  lists: FieldPath[];
  /** Those that a column can fill. */
  fields: TemplateField[];
  columns: Column[];
  questions: Question[];
  notes: Note[];
}

/** The columns that have a heading or a value. */
export function listColumns({ headings, rows }: Layout): { index: number; heading: string }[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  return Array.from({ length: width }, (_, index) => ({ index, heading: headings[index] ?? '' }))
    .filter(({ index, heading }) => heading || rows.some(({ cells }) => isFilled(cells[index])))
    .map(({ index, heading }) => ({ index, heading: heading || `Column ${columnLetter(index)}` }));
}

/** The user's choices first; the other columns share the fields that are left. */
function assignFields(
  headings: string[],
  chosen: (FieldPath | undefined)[],
  fields: TemplateField[],
): (TemplateField | undefined)[] {
  const picked = chosen.map((path) => path && fields.find((field) => isSamePath(field.path, path)));
  const matched = matchFields(
    headings.map((heading, position) => (chosen[position] ? '' : heading)),
    fields,
  );
  return matched.map(
    (field, position) => picked[position] ?? (picked.includes(field) ? undefined : field),
  );
}

function twinNotes(columns: Column[]): Note[] {
  return columns.flatMap(({ heading, field, index }) => {
    const twin = columns.find(
      (other) => other.field && foldName(other.heading) === foldName(heading),
    );
    if (field || !twin) return [];
    const [used, spare] = [columnLetter(twin.index), columnLetter(index)];
    const message = `Columns ${used} and ${spare} are both headed "${heading}", and ${used} was used. If ${spare} is meant, give ${used} another heading.`;
    return { code: 'assumed-layout', message };
  });
}

/** Works out what a table says, for a template that has these fields. */
export function understand(
  source: TableSource,
  known: TemplateField[],
  choices: ImportChoices,
): Understanding {
  const layout = findLayout(source, known, choices);
  const listed = listColumns(layout);
  const headings = listed.map(({ heading }) => heading);
  const all = resolveSections(known, headings);
  const list = choices.list ?? bestTarget(headings, all).list;
  const fields = fieldsWithin(all, list);
  const isReport = all.some(({ path, takesAnyColumn }) => takesAnyColumn && isSamePath(path, list));
  const chosen = listed.map(({ index }) => choices.columns?.[index]?.field);
  const assigned = assignFields(headings, chosen, fields);
  // A column that fills no field must not land on one.
  const taken = fields.map(({ path }) => path);

  const columns = listed.map(({ index, heading }, position): Column => {
    const field = assigned[position];
    const path = field?.path ?? ownPath(heading, all, taken);
    if (!field) taken.push(path);
    // Inside a loop, a tag may mean the item's field although the record has one of that name.
    const namesake = field ?? all.find((other) => isSamePath(other.path, path));
    const cells = layout.rows.flatMap((row) => singleCells(row.cells[index]));
    const type = choices.columns?.[index]?.type ?? proposeType(cells, namesake ?? { path });
    const values = new ColumnValues(type, cells, layout.sheet.hasPlainNumbers);
    const matters = namesake !== undefined || all.length === 0 || isReport;
    return { index, heading, field, path, values, matters };
  });
  const questions = settleSpelling(columns, layout.rows, choices);
  const notes = [
    ...layout.notes,
    ...rowNotes(layout),
    ...twinNotes(columns.filter(({ index }) => !choices.columns?.[index]?.field)),
    ...columns.flatMap((column) => (column.matters ? columnNotes(column, layout.rows) : [])),
  ];
  return { layout, list, isReport, lists: listsIn(all), fields, columns, questions, notes };
}
