import { labelOf } from '../../data/schema/sample-values.ts';
import { shorten } from '../../diagnostics/finding.ts';
import type { Regional } from '../../evaluate/interpreter.ts';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import { isObject, textOf } from '../../evaluate/values.ts';
import { toPoints } from '../measures.ts';
import type { Width } from '../rich/model.ts';
import { readMask } from './formats.ts';
import type { Align, Column } from './model.ts';
import type { Rows } from './rows.ts';

/** A lone name counts as a list of one. */
export function entriesOf(reader: ValueReader): ValueReader[] {
  if (!reader.isGiven) return [];
  return typeof reader.value === 'string' ? [reader] : reader.items();
}

/** An entry that only names its column may be just that name. */
export function nameIn(entry: ValueReader): ValueReader {
  return isObject(entry.value) ? entry.key('column') : entry;
}

function readWidth(reader: ValueReader): Width | undefined {
  const text = reader.text()?.trim() ?? '';
  const size = text.endsWith('%') ? parseFloat(text) / 100 : toPoints(text);
  if (!size) return undefined;
  return text.endsWith('%') ? { share: size } : { points: size };
}

/** Finds the columns that settings name. */
export class Columns {
  readonly shown: Column[];
  private readonly rows: Rows;
  private readonly byKey = new Map<string, Column>();

  constructor(report: ValueReader, rows: Rows, regional: Regional) {
    this.rows = rows;
    const currency = report.key('currency').text();
    const entries = entriesOf(report.key('columns'));
    this.shown =
      entries.length > 0
        ? entries.flatMap((entry) => this.declare(entry, regional, currency))
        : rows.keys.map((key) => this.withKey(key));
  }

  withKey(key: string): Column {
    const column = this.byKey.get(key) ?? this.plain(key);
    this.byKey.set(key, column);
    return column;
  }

  /** It throws a `ContentError` if there is none. */
  named(name: ValueReader): Column {
    const key = this.rows.find(textOf(name.value) ?? '');
    return name.isGiven && key ? this.withKey(key) : name.refuse(...this.complaint(name));
  }

  private complaint(name: ValueReader): [message: string, meant?: string] {
    const text = textOf(name.value);
    if (!text) return ['has to be the name of a column, which is a key of the rows.'];
    const meant = this.rows.closest(text);
    const keys = shorten(this.rows.keys.join(', '), 80);
    const remedy = meant ? `Did you mean "${meant}"?` : `The rows have ${keys}.`;
    return [`is "${shorten(text)}", but no row has such a key. ${remedy}`, meant];
  }

  private plain(key: string): Column {
    return { field: this.rows.field(key), label: labelOf(key.replaceAll('.', ' ')) };
  }

  /** SQL may leave out what is null, so a column that no row has is still shown. */
  private declare(entry: ValueReader, regional: Regional, currency?: string): Column[] {
    const name = nameIn(entry);
    const text = textOf(name.value);
    const key = text && this.rows.find(text);
    if (!key) name.warn(...this.complaint(name));
    if (!text) return [];

    const column = this.plain(key ?? text);
    if (!this.byKey.has(column.field.key)) this.byKey.set(column.field.key, column);
    if (name === entry) return [column];
    const sign = entry.key('currency').text() ?? currency;
    column.label = entry.key('label').text() ?? column.label;
    column.mask = readMask(entry.key('format'), column.field, regional, sign);
    column.width = readWidth(entry.key('width'));
    column.align = entry.key('align').text() as Align | undefined;
    column.headingAlign = entry.key('headingAlign').text() as Align | undefined;
    return entry.key('hidden').flag() ? [] : [column];
  }
}
