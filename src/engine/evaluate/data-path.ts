import type { JsonPath } from '../data/json-document.ts';
import { isList, isObject } from './values.ts';

const DEEPEST = 50;

/**
 * The path of the first value that passes the test. Searching when a message needs it is cheaper
 * than carrying paths through every render.
 */
export function findPath(
  root: unknown,
  isWanted: (value: unknown) => boolean,
): JsonPath | undefined {
  const seen = new Set<unknown>();

  function search(value: unknown, depth: number): JsonPath | undefined {
    if (isWanted(value)) return [];
    if (depth > DEEPEST || seen.has(value) || !(isList(value) || isObject(value))) return undefined;
    seen.add(value);
    for (const [key, child] of isList(value) ? value.entries() : Object.entries(value)) {
      const found = search(child, depth + 1);
      if (found) return [key, ...found];
    }
    return undefined;
  }

  return search(root, 0);
}
