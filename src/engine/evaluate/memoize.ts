const MOST_ENTRIES = 500;

/** Remembers the results of a pure function, for patterns and formatters that a loop asks for again. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    if (!results.has(key)) {
      if (results.size >= MOST_ENTRIES) results.clear();
      results.set(key, compute(key));
    }
    return results.get(key) as T;
  };
}

/** Remembers the result for as long as the object that it was worked out from lives. */
export function memoizeByObject<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const results = new WeakMap<Key, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as T;
  };
}
