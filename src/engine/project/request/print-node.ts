import type { Node } from 'jsonc-parser';

export interface Printing {
  /** The text that the node was parsed from. */
  source: string;
  /** Gives what to print in the place of a text value. */
  replace?: (text: string) => string;
}

export function printBlock(brackets: '{}' | '[]', items: string[]): string {
  if (items.length === 0) return brackets;
  const inner = items.join(',\n').replaceAll('\n', '\n  ');
  return `${brackets.charAt(0)}\n  ${inner}\n${brackets.charAt(1)}`;
}

/** Strict, indented JSON, in which each number keeps its digits as they were typed. */
export function printNode(node: Node, printing: Printing): string {
  const { type, children = [], offset, length } = node;
  if (type === 'property') {
    const [key, value] = children;
    return `${JSON.stringify(key?.value)}: ${value ? printNode(value, printing) : 'null'}`;
  }
  if (type === 'object' || type === 'array') {
    const items = children.map((child) => printNode(child, printing));
    return printBlock(type === 'object' ? '{}' : '[]', items);
  }
  if (type !== 'string') return printing.source.slice(offset, offset + length);
  const text = node.value as string;
  return JSON.stringify(printing.replace?.(text) ?? text);
}
