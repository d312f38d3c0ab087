import { ITEM, startsWith, type TemplateField } from '../engine/data/import/fields.ts';
import type { PlacedData } from '../engine/data/import/join.ts';
import type { Question } from '../engine/data/import/questions.ts';
import type { TableSource } from '../engine/data/import/source.ts';
import { noRows, type Note } from '../engine/data/import/table.ts';
import { toJson } from '../engine/data/import/to-json.ts';
import {
  understand,
  type ImportChoices,
  type Understanding,
} from '../engine/data/import/understand.ts';
import type { JsonPath } from '../engine/data/json-document.ts';
import type { DataObject } from '../engine/evaluate/values.ts';
import { UsageError } from './arguments.ts';

const LOCALES = { 'day-first': 'en-GB', 'month-first': 'en-US', '.': 'en-US', ',': 'de-DE' };

function refusal(name: string, { text, heading, row, options }: Question): UsageError {
  const ways = options.map(({ way, meaning }) => `${LOCALES[way]} for ${meaning}`).join(' or ');
  return new UsageError(
    `${name}, row ${row}: "${text}" under "${heading}" can be read in two ways. Say how the file is written with --data-locale, such as ${ways}.`,
  );
}

/** The row and column that a place in the JSON came from. */
function placeInTable({ layout, list, columns }: Understanding, path: JsonPath): string {
  const [position, ...rest] = path.slice(list.length);
  const row = typeof position === 'number' ? layout.rows[position] : undefined;
  const steps = rest.map((step) => (typeof step === 'number' ? ITEM : step));
  const column = columns.find((other) => startsWith(steps, other.path));
  return (row ? `, row ${row.number}` : '') + (row && column ? `, "${column.heading}"` : '');
}

/** What the dialog shows by other means than a note. */
function layoutNotes({ rows, total }: Understanding['layout']): Note[] {
  const code = 'assumed-layout';
  if (rows.length === 0)
    return [{ code, message: 'There are no rows below the headings, so the list is empty.' }];
  if (!total) return [];
  const message = `Row ${total.number} looks like a total, and was left out. If it is data, move it up.`;
  return [{ code, message, row: total.number }];
}

/**
 * Nobody is there to ask, so what can be read in two ways is refused. Rows that become a list join the
 * other fields of `kept`.
 */
export function importTable(
  source: TableSource,
  fields: TemplateField[],
  choices: ImportChoices,
  kept: DataObject | undefined,
): { data: PlacedData; notes: Note[] } {
  const { name } = source;
  const understanding = understand(source, fields, choices);
  const { layout, list, questions, notes } = understanding;
  if (layout.rows.length === 0 && list.length === 0) throw noRows(name);
  const open = questions.find(({ answer }) => !answer);
  if (open) throw refusal(name, open);
  const cellAt = (path: JsonPath): string => placeInTable(understanding, path);
  const imported = toJson(understanding, list.length > 0 ? kept : undefined);
  return { data: { name, ...imported, cellAt }, notes: [...notes, ...layoutNotes(layout)] };
}
