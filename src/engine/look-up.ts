/** For a key that comes from a file: a plain `table[key]` would find `constructor` in any table. */
export function lookUp<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
