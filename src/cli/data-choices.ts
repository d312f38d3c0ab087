import { foldName, type FieldPath, type TemplateField } from '../engine/data/import/fields.ts';
import { listsIn } from '../engine/data/import/matching.ts';
import type { SpellingChoices } from '../engine/data/import/questions.ts';
import type { ImportChoices } from '../engine/data/import/understand.ts';
import { encodingName } from '../engine/data/text-encoding.ts';
import { isLocale } from '../engine/evaluate/dates/date-time.ts';
import { parseWholeNumber, UsageError } from './arguments.ts';

export const dataOptions = {
  sheet: { type: 'string' },
  'header-row': { type: 'string' },
  rows: { type: 'string' },
  'data-locale': { type: 'string' },
  encoding: { type: 'string' },
} as const;

export type ImportValues = Partial<Record<keyof typeof dataOptions, string>>;

function spellingIn(locale: string): SpellingChoices {
  if (!isLocale(locale))
    throw new UsageError(`--data-locale can't be "${locale}". Use a tag such as en-GB or de-DE.`);
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }) => type);
  const decimal = new Intl.NumberFormat(locale).format(0.5);
  return {
    date: parts.indexOf('day') < parts.indexOf('month') ? 'day-first' : 'month-first',
    number: decimal.includes(',') ? ',' : '.',
  };
}

function knownEncoding(label: string): string {
  const name = encodingName(label);
  if (name) return name;
  throw new UsageError(
    `--encoding can't be "${label}". Use a name such as windows-1252, windows-1250 or shift_jis.`,
  );
}

function listNamed(name: string, fields: TemplateField[]): FieldPath {
  if (name === 'each') return [];
  const lists = listsIn(fields);
  const isNamed = (path: FieldPath): boolean => foldName(path.join('')) === foldName(name);
  // The name of a report stands for its rows.
  const list = lists.find(isNamed) ?? lists.find((path) => isNamed(path.slice(0, -1)));
  if (list) return list;
  const others = lists.map((path) => `, or ${path.join('.')}`).join('');
  throw new UsageError(`The template loops over no list "${name}". Give --rows each${others}.`);
}

/** The flags, as the choices that the import dialog would ask for. */
export function importChoices(values: ImportValues, fields: TemplateField[]): ImportChoices {
  const { sheet, rows, encoding, 'header-row': headerRow, 'data-locale': locale } = values;
  return {
    sheet,
    headerRow: headerRow === undefined ? undefined : parseWholeNumber('--header-row', headerRow, 0),
    list: rows === undefined ? undefined : listNamed(rows, fields),
    encoding: encoding === undefined ? undefined : knownEncoding(encoding),
    ...(locale === undefined ? {} : spellingIn(locale)),
  };
}
