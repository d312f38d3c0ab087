import { getLocation } from 'jsonc-parser';
import type { JsonPath } from '../data/json-document.ts';
import type { Field, Shape } from '../data/schema/shape.ts';
import type { Span } from '../syntax/span.ts';

/** Where a caret is in JSON that may be half typed. */
export interface DataCaret {
  /** From the top of the JSON. */
  path: JsonPath;
  /** From the record. */
  steps: JsonPath;
  isAtKey: boolean;
  /** The key or value that it is in. It is empty between tokens. */
  word: Span;
  /** The shape of the object or list that it is in. */
  holder?: Shape;
  field?: Field;
}

/** Without the steps that lead to a record in a list, or in AOP's envelope. */
function withinRecord(path: JsonPath, record: Shape): JsonPath {
  if (typeof path[0] !== 'number') return path;
  if (path[1] !== 'data' || record.fields.has('data')) return path.slice(1);
  return path.slice(typeof path[2] === 'number' ? 3 : 2);
}

function wordAt(text: string, offset: number): Span {
  // Data on one long line is read from nearby, which is as good as from the line's start for most of it.
  const from = Math.max(text.lastIndexOf('\n', offset - 1) + 1, offset - 10_000);
  const token = /"(?:[^"\\\r\n]|\\.)*"?|[\p{L}\p{N}_.+-]+/gu;
  for (const match of text.slice(from, offset + 10_000).matchAll(token)) {
    const start = from + match.index;
    if (start > offset) break;
    if (offset <= start + match[0].length) return { start, end: start + match[0].length };
  }
  return { start: offset, end: offset };
}

export function dataCaretAt(text: string, offset: number, record: Shape): DataCaret {
  const { path, isAtPropertyKey } = getLocation(text, offset);
  const steps = withinRecord(path, record);
  const last = steps.at(-1);
  const holder = steps
    .slice(0, -1)
    .reduce<Shape | undefined>(
      (shape, step) => (typeof step === 'number' ? shape?.item : shape?.fields.get(step)?.shape),
      record,
    );
  return {
    path,
    steps,
    isAtKey: isAtPropertyKey,
    word: wordAt(text, offset),
    holder: last === undefined ? undefined : holder,
    field: typeof last === 'string' ? holder?.fields.get(last) : undefined,
  };
}
