import { parseTree, type Node } from 'jsonc-parser';
import { Decimal, toDouble } from '../evaluate/decimal.ts';
import type { Span } from '../syntax/span.ts';
import { isName } from '../syntax/tokens.ts';
import { findItems, parseItem } from './json-items.ts';

export type JsonPath = readonly (string | number)[];

/** A path as a tag would spell it: `orders[2].note`. */
export function printPath(path: JsonPath): string {
  return path.reduce<string>((printed, key) => {
    if (typeof key === 'number' || !isName(key)) return `${printed}[${JSON.stringify(key)}]`;
    return printed ? `${printed}.${key}` : key;
  }, '');
}

export function spanOfNode({ offset, length }: Node): Span {
  return { start: offset, end: offset + length };
}

/** Indented JSON. Long numbers are rounded, so it serves to show and to validate, never to render. */
export function printJson(value: unknown, indent = 2): string {
  function toPlain(_key: string, inner: unknown): unknown {
    if (inner instanceof Decimal) return toDouble(inner);
    return typeof inner === 'bigint' ? Number(inner) : inner;
  }
  return JSON.stringify(value ?? null, toPlain, indent);
}

export function childOf(node: Node | undefined, key: string | number): Node | undefined {
  if (node?.type === 'array') return node.children?.[Number(key)];
  // Of two equal keys the last one counts.
  return node?.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];
}

/** The text of the data or the schema, and the way from a path to its place in that text. */
export class JsonDocument {
  private readonly source: unknown;
  private printed: string | undefined;
  private items: Span[] | undefined;
  private lastItem: Node | undefined;
  private parsed: { tree: Node | undefined } | undefined;

  /** `source` is JSON text, or a value, which is placed as if it were printed with two spaces. */
  constructor(source: unknown) {
    this.source = source;
    if (typeof source === 'string') this.printed = source.replace(/^\uFEFF/, '');
  }

  get text(): string {
    try {
      return (this.printed ??= printJson(this.source));
    } catch {
      // A program's data may contain itself.
      return (this.printed = '');
    }
  }

  get tree(): Node | undefined {
    try {
      this.parsed ??= { tree: parseTree(this.text, [], { allowTrailingComma: true }) };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.parsed = { tree: undefined };
    }
    return this.parsed.tree;
  }

  /** In a list of records only the one record is parsed: a whole tree takes 25 times the text's memory. */
  nodeAt(path: JsonPath): Node | undefined {
    const [index, ...rest] = path;
    try {
      const span =
        typeof index === 'number' ? (this.items ??= findItems(this.text))[index] : undefined;
      if (!span) return path.reduce(childOf, this.tree);
      if (this.lastItem?.offset !== span.start) this.lastItem = parseItem(this.text, span);
      return rest.reduce(childOf, this.lastItem);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return undefined;
    }
  }

  /** The value; for a list or an object, only its key or opening bracket. */
  valueSpan(path: JsonPath): Span {
    const node = this.nodeAt(path);
    return node && !node.children ? spanOfNode(node) : this.keySpan(path);
  }

  /** The key in its quotes; where there is none, the first character of the value. */
  keySpan(path: JsonPath): Span {
    const node = this.nodeAt(path);
    const key = node?.parent?.type === 'property' ? node.parent.children?.[0] : undefined;
    if (key) return spanOfNode(key);
    return node ? { start: node.offset, end: node.offset + 1 } : { start: 0, end: 0 };
  }
}
