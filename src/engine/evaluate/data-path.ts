import { isName } from '../syntax/tokens.ts';
import { isList, isObject } from './values.ts';

const DEEPEST = 50;

function step(path: string, key: string | number): string {
  if (typeof key === 'number' || !isName(key)) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}

/**
 * The path, such as `orders[2].note`, of the first value that passes the test. Searching when a
 * message needs it is cheaper than carrying paths through every render.
 */
export function findPath(root: unknown, isWanted: (value: unknown) => boolean): string | undefined {
  const seen = new Set<unknown>();

  function search(value: unknown, path: string, depth: number): string | undefined {
    if (isWanted(value)) return path;
    if (depth > DEEPEST || seen.has(value) || !(isList(value) || isObject(value))) return undefined;
    seen.add(value);
    for (const [key, child] of isList(value) ? value.entries() : Object.entries(value)) {
      const found = search(child, step(path, key), depth + 1);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  return search(root, '', 0);
}
