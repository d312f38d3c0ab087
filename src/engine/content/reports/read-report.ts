import type { Regional } from '../../evaluate/interpreter.ts';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import { describe, isList, isObject, textOf } from '../../evaluate/values.ts';
import { ContentError } from '../resources.ts';
import { isCount } from './aggregates.ts';
import { Columns, entriesOf, nameIn } from './columns.ts';
import { readCondition } from './conditions.ts';
import { readMask } from './formats.ts';
import { COUNT_KEY, WORDS } from './model.ts';
import type * as Model from './model.ts';
import { Rows, type Kind } from './rows.ts';

const USUAL_HIGHLIGHT = 'FFF1C2';

/** The words that the data gives in the place of the usual ones. */
export function readWords<Words extends Record<string, string>>(
  reader: ValueReader,
  usual: Words,
): Words {
  const entries = Object.entries(usual).map(([key, word]) => [key, reader.key(key).text() ?? word]);
  return Object.fromEntries(entries) as Words;
}

function readStyle(reader: ValueReader): Model.ReportStyle {
  const colour = (key: string): string | undefined => reader.key(key).colour()?.hex;
  return {
    fontSize: reader.key('fontSize').number(),
    headingColour: colour('headingColor'),
    headingBackground: colour('headingBackground'),
    breakColour: colour('breakColor'),
    breakBackground: colour('breakBackground'),
    stripe: colour('stripe'),
    lineColour: colour('lineColor'),
    hasGrid: reader.key('grid').flag(),
  };
}

/** Reads a value of the report tag's structure. It throws a `ContentError` if no true report can be made of it. */
export class ReportReader {
  readonly columns: Columns;
  private readonly reader: ValueReader;
  private readonly regional: Regional;
  private readonly rows: Rows;

  constructor(reader: ValueReader, regional: Regional) {
    const { value } = reader;
    if (!isList(value) && !(isObject(value) && Object.hasOwn(value, 'rows'))) {
      const found = isObject(value) ? 'has no "rows"' : `is ${describe(value)}`;
      reader.refuse(`${found}. A report is a list of rows, or an object with that list as "rows".`);
    }
    this.reader = reader;
    this.regional = regional;
    this.rows = new Rows(reader.key('rows'));
    this.columns = new Columns(reader, this.rows, regional);
  }

  read(): Model.Report {
    const { reader, rows, columns } = this;
    const named = (entry: ValueReader): Model.Column => columns.named(nameIn(entry));
    const pivot = reader.key('pivot');
    return {
      rows,
      columns: columns.shown,
      columnOf: (key) => columns.withKey(key),
      // A report that ignored a filter would show rows that it must not.
      filters: entriesOf(reader.key('filters')).map((entry) =>
        readCondition(entry, named(entry).field, this.regional),
      ),
      sort: this.optional('sort', (entry) => this.order(entry)),
      highlights: this.optional('highlights', (entry) => this.highlight(entry)),
      breaks: [...new Set(this.optional('breaks', named))],
      groupBy: [...new Set(entriesOf(reader.key('groupBy')).map(named))],
      pivot: pivot.isGiven ? named(pivot) : undefined,
      aggregates: this.optional('aggregates', (entry) => this.shownAggregate(entry)),
      hasTotals: reader.key('totals').flag() ?? true,
      repeatsHeading: reader.key('repeatHeading').flag() ?? true,
      showsFilters: reader.key('showFilters').flag() ?? false,
      showsHighlights: reader.key('showHighlights').flag() ?? false,
      words: readWords(reader.key('labels'), WORDS),
      style: readStyle(reader.key('style')),
    };
  }

  private get isSummary(): boolean {
    return ['groupBy', 'pivot'].some((key) => entriesOf(this.reader.key(key)).length > 0);
  }

  /** The settings that a report can do without: a bad one is reported and left out. */
  private optional<T>(key: string, read: (entry: ValueReader) => T | undefined): T[] {
    return entriesOf(this.reader.key(key)).flatMap((entry) => {
      try {
        return read(entry) ?? [];
      } catch (error) {
        if (!(error instanceof ContentError)) throw error;
        entry.excuse(error);
        return [];
      }
    });
  }

  /** In a summary, a column stands for its aggregate, which may be a count. */
  private subject(entry: ValueReader): { key: string; kind: Kind } {
    const name = nameIn(entry);
    const { isSummary } = this;
    if (isSummary && textOf(name.value) === COUNT_KEY && !this.rows.find(COUNT_KEY))
      return { key: COUNT_KEY, kind: 'number' };
    const { key, kind } = this.columns.named(name).field;
    return { key, kind: isSummary && kind === 'date' ? 'text' : kind };
  }

  private order(entry: ValueReader): Model.Order {
    const { key } = this.subject(entry);
    if (!isObject(entry.value)) return { key, direction: 'asc', putsNullsFirst: false };
    const direction = (entry.key('order').text() ?? 'asc') as Model.Order['direction'];
    return { key, direction, putsNullsFirst: entry.key('nulls').text() === 'first' };
  }

  private highlight(entry: ValueReader): Model.Highlight {
    const colour = entry.key('color').colour()?.hex;
    const bold = entry.key('bold').flag();
    const usual = colour === undefined && !bold ? USUAL_HIGHLIGHT : undefined;
    return {
      ...readCondition(entry, this.subject(entry), this.regional),
      name: entry.key('name').text(),
      scope: entry.key('scope').text() === 'cell' ? 'cell' : 'row',
      background: entry.key('background').colour()?.hex ?? usual,
      colour,
      bold,
    };
  }

  private shownAggregate(entry: ValueReader): Model.Aggregate | undefined {
    const aggregate = this.aggregate(entry);
    const column = aggregate?.column;
    if (column && !this.isSummary && this.rows.count > 0 && !this.columns.shown.includes(column))
      entry.warn('is about a column that is not shown, so it has no place. Add that to "columns".');
    return aggregate;
  }

  /** Nothing for a function that there isn't, which is reported. */
  aggregate(entry: ValueReader): Model.Aggregate | undefined {
    if (!isObject(entry.value)) return { function: 'sum', column: this.columns.named(entry) };
    const [given, name] = [entry.key('function'), entry.key('column')];
    const kind = (given.isGiven ? given.text() : 'sum') as Model.AggregateFunction | undefined;
    if (!kind) return undefined;
    const column = kind === 'count' && !name.isGiven ? undefined : this.columns.named(name);
    const currency = entry.key('currency').text() ?? this.reader.key('currency').text();
    const field = isCount(kind) ? undefined : column?.field;
    const mask = readMask(entry.key('format'), field, this.regional, currency);
    return { function: kind, column, label: entry.key('label').text(), mask };
  }
}
