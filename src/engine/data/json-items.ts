import { parseTree, visit, type Node } from 'jsonc-parser';
import type { Span } from '../syntax/span.ts';

const OPTIONS = { allowTrailingComma: true };

/** Where each item of a list stands; none if the text is no list, or has a mistake. */
export function findItems(text: string): Span[] {
  const items: Span[] = [];
  let depth = 0;
  let start = 0;
  const begin = (offset: number): void => {
    if (depth++ === 1) start = offset;
  };
  const end = (offset: number, length: number): void => {
    if (--depth === 1) items.push({ start, end: offset + length });
  };
  const faults: unknown[] = [];
  if (!/^\s*\[/.test(text)) return [];
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue(_value, offset, length) {
        begin(offset);
        end(offset, length);
      },
      onError: (error) => void faults.push(error),
    },
    OPTIONS,
  );
  return faults.length > 0 ? [] : items;
}

function shift(node: { offset: number; children?: Node[] }, by: number): void {
  node.offset += by;
  for (const child of node.children ?? []) shift(child, by);
}

/** The tree of one item, with the offsets of the whole text. */
export function parseItem(text: string, { start, end }: Span): Node | undefined {
  const tree = parseTree(text.slice(start, end), [], OPTIONS);
  if (tree) shift(tree, start);
  return tree;
}
