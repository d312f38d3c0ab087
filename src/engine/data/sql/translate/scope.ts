import { asGuess, replaceWith, type Finding } from '../../../diagnostics/finding.ts';
import { closestName } from '../../../diagnostics/spelling.ts';
import { isSameName } from '../names.ts';
import { QueryError } from '../query-error.ts';
import type { ColumnReference, Name } from '../syntax/tree.ts';
import type { Output, Relation, Term, Translation } from './translation.ts';

/** A table or subquery of a `from` clause. The `sql` of its columns is qualified. */
export interface Source extends Relation {
  alias: string;
  /** SQLite's name for it. */
  id: string;
  isStored: boolean;
  /** Columns that `using` has merged into another's. */
  merged: Set<Output>;
}

const MOST_LISTED = 12;

/** A message's remedy for a name that doesn't exist, and the fix for it. */
export function suggest(name: Name, known: string[]): { remedy: string } & Pick<Finding, 'fixes'> {
  const names = [...new Set(known.map((other) => other.toLowerCase()))];
  const meant = closestName(name.value, names);
  if (meant) {
    const fix = asGuess(replaceWith(`Change to ${meant}`, name, meant), name.value, meant);
    return { remedy: `Did you mean ${meant}?`, fixes: [fix] };
  }
  const more = names.length > MOST_LISTED ? ' and more' : '';
  const listed = names.slice(0, MOST_LISTED).join(', ');
  return { remedy: listed ? `Known here: ${listed}${more}.` : 'Name its table after from.' };
}

export function spell({ value, isQuoted }: Name): string {
  return isQuoted ? `"${value}"` : value.toLowerCase();
}

export function columnsNamed({ columns }: Source, { value }: Name): Output[] {
  const exact = columns.filter(({ name }) => name === value);
  if (exact.length > 0) return exact;
  return columns.filter(
    ({ name, stored }) =>
      isSameName(name, value) || (name === stored?.column.name && stored.column.heading === value),
  );
}

/** The names that one `select` can see. */
export class Scope {
  readonly translation: Translation;
  readonly outer: Scope | undefined;
  readonly sources: Source[] = [];
  /** The same in the order of their joins, where one with `(+)` comes after the others. */
  joined: Source[] = [];
  /** Those of a `with` clause, by name in upper case. */
  readonly views = new Map<string, Relation>();
  /** The clause that is being translated. `aggregate` is the inside of one. */
  clause: 'from' | 'where' | 'group' | 'result' | 'aggregate' = 'from';
  hasAggregate = false;
  /** SQL for some column of its first source. */
  anyColumn = 'NULL';
  /** The columns that were named, in order. */
  readonly references: { source: Source; column: Output; name: Name; clause: string }[] = [];
  /** The source whose column last had `(+)`. */
  optional: Source | undefined;
  /** Once `rownum` has made a subquery of the sources: the name that each of their columns has in it. */
  numbered: { id: string; columns: Map<string, string> } | undefined;

  constructor(translation: Translation, outer?: Scope) {
    this.translation = translation;
    this.outer = outer;
  }

  view(name: string): Relation | undefined {
    return this.views.get(name.toUpperCase()) ?? this.outer?.view(name);
  }

  /** An expression over the sources, as the clause being translated can reach it. */
  reach(sql: string): string {
    if (!this.numbered) return sql;
    const { id, columns } = this.numbered;
    const name = columns.get(sql) ?? this.translation.newName();
    columns.set(sql, name);
    return `${id}.${name}`;
  }

  use(source: Source, column: Output, name: Name): Term {
    this.references.push({ source, column, name, clause: this.clause });
    const { stored } = column;
    if (stored) this.translation.noteUse(stored.column, stored.table, name);
    return { ...column, sql: this.reach(column.sql) };
  }

  sourceNamed(table: Name): Source | undefined {
    return this.sources.find(({ alias }) => isSameName(alias, table.value));
  }

  /** Nothing if no table here or further out has such a column. */
  find(reference: ColumnReference): Term | undefined {
    const { table, name, isOptional } = reference;
    const named = table && this.sourceNamed(table);
    const sources = table ? (named ? [named] : []) : this.sources;
    const [found, rival] = sources.flatMap((source) =>
      columnsNamed(source, name)
        .filter((column) => table ?? !source.merged.has(column))
        .map((column) => ({ source, column })),
    );
    if (found && rival) {
      const ways = [found, rival].map(
        ({ source }) => `${source.alias.toLowerCase()}.${spell(name)}`,
      );
      const remedy =
        found.source === rival.source ? 'Give each an alias.' : `Write ${ways.join(' or ')}.`;
      throw new QueryError(`There are two columns ${spell(name)} here. ${remedy}`, name);
    }
    if (found && isOptional) this.optional = found.source;
    if (found) return this.use(found.source, found.column, name);
    if (sources.some(({ isOpen }) => isOpen)) return { sql: 'NULL', type: 'unknown' };
    return named ? undefined : this.outer?.find(reference);
  }

  unknownTable(table: Name): QueryError {
    const { remedy, fixes } = suggest(
      table,
      this.visibleSources().flatMap(({ alias }) => alias || []),
    );
    const message = `No table is called ${spell(table)} in this part of the query. ${remedy}`;
    return new QueryError(message, table, { code: 'unknown-table', fixes });
  }

  unknownColumn({ table, name }: ColumnReference): QueryError {
    const sources = this.visibleSources().filter(
      ({ alias }) => !table || isSameName(alias, table.value),
    );
    if (table && sources.length === 0) return this.unknownTable(table);
    const known = sources.flatMap(({ columns }) => columns.map((column) => column.name));
    const { remedy, fixes } = suggest(name, known);
    const message = `There is no column ${spell(name)}${table ? ` in ${spell(table)}` : ''}. ${remedy}`;
    return new QueryError(message, name, { code: 'unknown-column', fixes });
  }

  private visibleSources(): Source[] {
    return [...this.sources, ...(this.outer?.visibleSources() ?? [])];
  }
}
