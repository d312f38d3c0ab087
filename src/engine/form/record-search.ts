import { shorten } from '../diagnostics/finding.ts';
import type { DataRecord } from '../data/records.ts';
import { memoizeByObject } from '../evaluate/memoize.ts';
import { isList, isObject, readProperty, textOf } from '../evaluate/values.ts';
import type { FormField } from './model.ts';

const MOST_FOUND = 100;
const LABEL_PARTS = 3;
/** Longer texts are pictures and documents. */
const LONGEST_SEARCHED = 2_000;

export interface FoundRecords {
  /** The first hundred. */
  records: { index: number; label: string }[];
  total: number;
}

function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function textsIn(value: unknown, depth = 0): string[] {
  if (!isList(value) && !isObject(value)) return [textOf(value) ?? ''];
  return depth > 10 ? [] : Object.values(value).flatMap((inner) => textsIn(inner, depth + 1));
}

const searchedText = memoizeByObject(({ values, filename = '' }: DataRecord) =>
  fold([filename, ...textsIn(values)].filter((text) => text.length < LONGEST_SEARCHED).join('\n')),
);

function textPaths(fields: FormField[]): string[][] {
  return fields.flatMap(({ name, control, fields: inner = [] }) => {
    if (control === 'group') return textPaths(inner).map((path) => [name, ...path]);
    return ['text', 'email', 'number'].includes(control) ? [[name]] : [];
  });
}

function textAt({ values }: DataRecord, path: string[]): string {
  return textOf(path.reduce<unknown>(readProperty, values)) ?? '';
}

/** The records that have every word of the query, whatever its case and accents. Each is named by the first fields that tell records apart. */
export function searchRecords(
  records: readonly DataRecord[],
  fields: FormField[],
  query: string,
): FoundRecords {
  const sample = records.slice(0, MOST_FOUND);
  const telling = textPaths(fields)
    .filter((path) => new Set(sample.map((record) => textAt(record, path))).size > 1)
    .slice(0, LABEL_PARTS);
  const labelOf = (record: DataRecord): string =>
    telling
      .map((path) => shorten(textAt(record, path), 40))
      .filter(Boolean)
      .join(' · ');

  const words = fold(query).split(/\s+/).filter(Boolean);
  const found = [...records.entries()].filter(([, record]) =>
    words.every((word) => searchedText(record).includes(word)),
  );
  return {
    records: found
      .slice(0, MOST_FOUND)
      .map(([index, record]) => ({ index, label: labelOf(record) || (record.filename ?? '') })),
    total: found.length,
  };
}
