/** The fields that no column of a table fills, and the values that they may keep. */
import { shorten } from '../../diagnostics/finding.ts';
import { isList, isObject, readProperty, textOf, type DataObject } from '../../evaluate/values.ts';
import { count } from '../schema/describe.ts';
import { fieldLabel, ITEM, startsWith, type FieldPath } from './fields.ts';
import type { Understanding } from './understand.ts';

export interface UnfilledField {
  path: FieldPath;
  label: string;
  /** What the current record has there, in short. Absent if there is nothing to keep. */
  value?: string;
}

function summarise(value: unknown): string | undefined {
  if (isList(value)) return value.length > 0 ? count(value.length, 'item') : undefined;
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  const text = textOf(value) ?? 'Several values';
  return text === '' ? undefined : shorten(text, 50);
}

/** A list of which no field is filled is named once. */
export function unfilledFields(
  { fields, columns }: Understanding,
  current: DataObject,
): UnfilledField[] {
  const byLabel = new Map<string, UnfilledField>();
  for (const field of fields) {
    if (columns.some((column) => column.field === field)) continue;
    const list = field.path.includes(ITEM)
      ? field.path.slice(0, field.path.indexOf(ITEM))
      : field.path;
    const isBegun = columns.some((column) => startsWith(column.path, list));
    const path = isBegun ? field.path : list;
    const label = fieldLabel({ path });
    byLabel.set(label, {
      path,
      label,
      value: summarise(path.reduce<unknown>(readProperty, current)),
    });
  }
  return [...byLabel.values()];
}

function without(holder: DataObject, [step = '', ...rest]: FieldPath): DataObject {
  const { [step]: inner, ...others } = holder;
  if (rest.length === 0) return others;
  return isObject(inner) ? { ...holder, [step]: without(inner, rest) } : holder;
}

/** What each new record takes over from the current one, given the labels of the fields to keep. */
export function keptValues(
  understanding: Understanding,
  current: DataObject,
  kept: string[],
): DataObject {
  if (understanding.list.length > 0) return current;
  if (kept.length === 0) return {};
  const dropped = unfilledFields(understanding, current).filter(
    ({ label }) => !kept.includes(label),
  );
  // An empty cell must not bring back the current value either.
  return [...dropped, ...understanding.columns].reduce(
    (values, { path }) => without(values, path),
    current,
  );
}
