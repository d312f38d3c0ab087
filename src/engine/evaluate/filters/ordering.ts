import { ArgumentError } from '../context.ts';
import { compareNumbers, toNumeric, type Numeric } from '../decimal.ts';
import { memoize } from '../memoize.ts';
import { isNothing, textOf } from '../values.ts';

export interface Keyed {
  key: unknown;
}

const collator = memoize((locale) => new Intl.Collator(locale));

/** 1 for ascending, -1 for descending. AOP's pages spell the latter both "desc" and "dec". */
export function parseDirection(direction: unknown): number {
  const text = textOf(direction)?.toLowerCase();
  if (text === '' || text === 'asc') return 1;
  if (text === 'desc' || text === 'dec') return -1;
  throw new ArgumentError(`"${text ?? ''}" is not an order. Use "asc" or "desc".`);
}

export function parseNullsFirst(placement: unknown): boolean {
  const text = textOf(placement)?.toLowerCase();
  if (text === '' || text === 'first' || text === 'last') return text === 'first';
  throw new ArgumentError(
    `"${text ?? ''}" is not a place for the empty group. Use "first" or "last".`,
  );
}

/** A stable sort: by number if every key is or spells one, else by the locale's alphabet. Empty keys go last. */
export function sortByKey<T extends Keyed>(entries: T[], direction: number, locale: string): T[] {
  const isEmpty = ({ key }: Keyed): boolean => isNothing(key) || key === '';
  const sortable = entries
    .filter((entry) => !isEmpty(entry))
    .map((entry) => ({ entry, number: toNumeric(entry.key), text: textOf(entry.key) ?? '' }));
  if (sortable.every(({ number }) => number !== undefined)) {
    sortable.sort((a, b) => direction * compareNumbers(a.number as Numeric, b.number as Numeric));
  } else {
    const alphabet = collator(locale);
    sortable.sort((a, b) => direction * alphabet.compare(a.text, b.text));
  }
  return [...sortable.map(({ entry }) => entry), ...entries.filter(isEmpty)];
}
