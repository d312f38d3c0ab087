type Label = string | number;

/** The categories of all series together, and where each series' points lie among them. */
export interface Alignment<T extends Label> {
  labels: T[];
  /** For each series, the category of each of its points. */
  places: number[][];
}

/** A label that one series has twice makes two categories. */
function keysOf(labels: readonly Label[]): string[] {
  const counts = new Map<Label, number>();
  return labels.map((label) => {
    const before = counts.get(label) ?? 0;
    counts.set(label, before + 1);
    return `${before} ${label}`;
  });
}

/** A new key goes before the next known one of its series, so a February that the first series lacks precedes March. */
function mergeOrder(order: readonly string[], keys: readonly string[]): string[] {
  const known = new Set(order);
  const newBefore = new Map<string, string[]>();
  let waiting: string[] = [];
  for (const key of keys) {
    if (known.has(key)) {
      newBefore.set(key, waiting);
      waiting = [];
    } else {
      waiting.push(key);
    }
  }
  return order.flatMap((key) => [...(newBefore.get(key) ?? []), key]).concat(waiting);
}

export function alignCategories<T extends Label>(
  series: readonly T[][],
  compare?: (first: T, second: T) => number,
): Alignment<T> {
  const keys = series.map(keysOf);
  const allLabels = series.flat();
  const labelOf = new Map(keys.flat().map((key, index) => [key, allLabels[index] as T]));
  const order = keys.reduce<string[]>(mergeOrder, []);
  const label = (key: string): T => labelOf.get(key) as T;
  if (compare) order.sort((first, second) => compare(label(first), label(second)));
  const placeOf = new Map(order.map((key, index) => [key, index]));
  return {
    labels: order.map(label),
    places: keys.map((ofSeries) => ofSeries.map((key) => placeOf.get(key) ?? 0)),
  };
}
