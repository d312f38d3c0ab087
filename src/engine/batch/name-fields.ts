import type { DataRecord } from '../data/records.ts';
import { wordsOf } from '../data/schema/sample-values.ts';
import type { Shape } from '../data/schema/shape.ts';
import { readProperty, textOf } from '../evaluate/values.ts';
import { labelAt } from './check/labels.ts';
import type { Namer } from './file-names.ts';

const SAMPLE_SIZE = 200;
const DEEPEST = 3;
const MOST_FIELDS = 300;
/** Longer values are paragraphs, pictures or documents. */
const LONGEST_VALUE = 200;

/** What says whom a document is for, best first. All the patterns of an entry have to find a field. */
const TELLING = [
  [/\b(first|given|fore) ?name$/, /\b(last|family|sur) ?name$/],
  [/\b(name|customer|client|company|recipient|surname)$/],
  [/\b(id|number|no|reference|ref|code)$/],
];

/** A piece of a file name: a field, or with an empty path the record's number. */
export interface NamePart {
  path: string[];
  label: string;
}

const NUMBER_PART: NamePart = { path: [], label: 'Running number' };

function textAt({ values }: DataRecord, path: string[]): string {
  return textOf(path.reduce<unknown>(readProperty, values))?.trim() ?? '';
}

function pathsIn(shape: Shape, above: string[] = []): string[][] {
  if (above.length === DEEPEST) return [];
  return [...shape.fields.values()].flatMap(({ name, shape: inner }) =>
    inner.kinds.has('object') ? pathsIn(inner, [...above, name]) : [[...above, name]],
  );
}

/** The fields that can be in a file name, and those of them that name the documents best. */
export function nameParts(
  shape: Shape,
  records: readonly DataRecord[],
): { all: NamePart[]; proposed: NamePart[] } {
  const sample = records.slice(0, SAMPLE_SIZE);
  const valuesAt = (path: string[]): string[] => sample.map((record) => textAt(record, path));
  const fields = pathsIn(shape)
    .slice(0, MOST_FIELDS)
    .filter((path) => valuesAt(path).some((text) => text !== '' && text.length <= LONGEST_VALUE))
    .map((path) => ({ path, label: labelAt(shape, path) }));
  const varying = fields.filter(({ path }) => new Set(valuesAt(path)).size > 1);
  const named = (pattern: RegExp): NamePart[] =>
    varying.filter(({ path }) => pattern.test(wordsOf(path.at(-1) ?? ''))).slice(0, 1);
  const telling = TELLING.map((patterns) => patterns.map(named)).find((found) =>
    found.every(({ length }) => length > 0),
  );
  return { all: [NUMBER_PART, ...fields], proposed: telling?.flat() ?? [NUMBER_PART] };
}

/** Names files by a text and the values of fields, with spaces between. */
export function partsNamer(text: string, parts: readonly NamePart[]): Namer {
  return (record, number) =>
    [text, ...parts.map(({ path }) => (path.length === 0 ? number : textAt(record, path)))].join(
      ' ',
    );
}

/** A few words by which a person knows a record. */
export function captionOf(record: DataRecord, parts: readonly NamePart[]): string {
  return (
    record.filename ??
    parts
      .map(({ path }) => textAt(record, path))
      .join(' ')
      .trim()
  );
}
