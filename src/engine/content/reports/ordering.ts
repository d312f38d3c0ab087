import { instantOf } from '../../evaluate/dates/date-time.ts';
import { compareNumbers, type Numeric } from '../../evaluate/decimal.ts';
import { memoize } from '../../evaluate/memoize.ts';
import { textOf } from '../../evaluate/values.ts';
import type { Order, Value } from './model.ts';
import { asDate, asNumber } from './values.ts';

/** "Room 9" comes before "Room 10". */
const collator = memoize((locale) => new Intl.Collator(locale, { numeric: true }));

export function compareTexts(left: string, right: string, locale: string): number {
  return collator(locale).compare(left, right) || Number(left > right) - Number(left < right);
}

function instant(value: Value): number | undefined {
  const date = asDate(value);
  return date && instantOf(date);
}

interface Entry {
  value: Value;
  /** Numbers, then dates, then texts. */
  class: number;
  key: Numeric | string;
}

function entryOf(value: Value): Entry {
  const number = asNumber(value);
  if (number !== undefined) return { value, class: 0, key: number };
  const time = instant(value);
  if (time !== undefined) return { value, class: 1, key: time };
  return { value, class: 2, key: textOf(value) ?? '' };
}

function compareEntries(a: Entry, b: Entry, locale: string): number {
  if (a.class !== b.class) return a.class - b.class;
  if (typeof a.key === 'string' || typeof b.key === 'string')
    return compareTexts(textOf(a.key) ?? '', textOf(b.key) ?? '', locale);
  return compareNumbers(a.key, b.key);
}

/** Each value's place in the order. Equal values, such as 2 and "2.0", share one. */
export function ranksOf(
  values: Value[],
  locale: string,
  { direction = 'asc', putsNullsFirst = false }: Partial<Order> = {},
): number[] {
  const entries = [...new Set(values)].filter((value) => value !== undefined).map(entryOf);
  if (direction !== 'data') entries.sort((a, b) => compareEntries(a, b, locale));
  if (direction === 'desc') entries.reverse();

  const ranks = new Map<Value, number>();
  let rank = 0;
  entries.forEach((entry, index) => {
    const previous = entries[index - 1];
    if (previous && compareEntries(previous, entry, locale) !== 0) rank++;
    ranks.set(entry.value, rank);
  });
  const ofNull = putsNullsFirst ? -1 : entries.length;
  return values.map((value) => ranks.get(value) ?? ofNull);
}

/** A stable sort of indexes, by several lists of ranks in turn. */
export function sortByRanks(indexes: number[], allRanks: number[][]): number[] {
  return indexes.toSorted((a, b) => {
    for (const ranks of allRanks) {
      const difference = (ranks[a] ?? 0) - (ranks[b] ?? 0);
      if (difference !== 0) return difference;
    }
    return 0;
  });
}

/** A list that is never empty. */
export type Group = [first: number, ...others: number[]];

/** The indexes that have the same ranks, in the order of these. */
export function groupByRanks(indexes: number[], allRanks: number[][]): Group[] {
  const groups: Group[] = [];
  for (const index of sortByRanks(indexes, allRanks)) {
    const last = groups.at(-1);
    if (last && allRanks.every((ranks) => ranks[last[0]] === ranks[index])) last.push(index);
    else groups.push([index]);
  }
  return groups;
}
