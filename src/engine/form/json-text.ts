import { createScanner, type Node } from 'jsonc-parser';
import { childOf, type JsonPath } from '../data/json-document.ts';
import { outlineJson } from '../data/json-outline.ts';
import { applyEdits } from '../syntax/edits.ts';
import type { TextEdit } from '../types.ts';

const STEP = '  ';

function endOf({ offset, length }: Node): number {
  return offset + length;
}

function entryOf(key: string, json: string): string {
  return `${JSON.stringify(key)}: ${json}`;
}

/** For the object at `path`: keys, each with the JSON of its value. */
export interface NewKeys {
  path: JsonPath;
  entries: [key: string, json: string][];
}

/** JSON text that is changed value by value. Its comments, layout and long numbers stay as they were typed. */
export class JsonText {
  readonly text: string;
  private readonly tree: Node | undefined;

  constructor(text: string) {
    this.text = text;
    this.tree = outlineJson(text);
  }

  /** A scalar as text, a number with all its digits. Null, lists and objects give an empty text. */
  textAt(path: JsonPath): string {
    const node = this.nodeAt(path);
    if (!node || ['null', 'array', 'object'].includes(node.type)) return '';
    return node.type === 'string' ? String(node.value) : this.sourceOf(node);
  }

  /** A value's JSON, as typed. */
  jsonAt(path: JsonPath): string | undefined {
    const node = this.nodeAt(path);
    return node && this.sourceOf(node);
  }

  lengthAt(path: JsonPath): number {
    const node = this.nodeAt(path);
    return node?.type === 'array' ? (node.children?.length ?? 0) : 0;
  }

  typeAt(path: JsonPath): Node['type'] | undefined {
    return this.nodeAt(path)?.type;
  }

  /** Makes whatever is lacking on the way. An index past the end of a list adds an item. */
  set(path: JsonPath, json: string): JsonText {
    const node = this.nodeAt(path);
    const key = path.at(-1);
    if (node) return this.edited([this.replacing(node, this.indented(json, node.offset))]);
    if (key === undefined) return new JsonText(json);

    const holderPath = path.slice(0, -1);
    const holder = this.nodeAt(holderPath);
    const isIndex = typeof key === 'number';
    if (holder?.type !== (isIndex ? 'array' : 'object'))
      return this.set(holderPath, isIndex ? '[]' : '{}').set(path, json);
    return this.edited([this.appending(holder, isIndex ? json : entryOf(key, json))]);
  }

  /** Gives keys that they lack to many objects at once, and reads the text only once again. */
  addKeys(additions: readonly NewKeys[]): JsonText {
    const edits = additions.flatMap(({ path, entries }) => {
      const holder = this.nodeAt(path);
      const text = entries.map(([key, json]) => entryOf(key, json)).join(',\n');
      return holder?.type === 'object' && text ? this.appending(holder, text) : [];
    });
    return this.edited(edits);
  }

  /** Sets a value, or without one removes it. */
  put(path: JsonPath, json: string | undefined): JsonText {
    return json === undefined ? this.remove(path) : this.set(path, json);
  }

  remove(path: JsonPath): JsonText {
    const node = this.nodeAt(path);
    const entry = node?.parent?.type === 'property' ? node.parent : node;
    if (!entry?.parent) return this;
    const siblings = entry.parent.children ?? [];
    const comma = this.commaAfter(entry) ?? this.commaAfter(siblings[siblings.indexOf(entry) - 1]);
    const before = this.text.slice(0, entry.offset).trimEnd();
    // A line comment has to keep the line break that ends it.
    const followsComment = before.includes('//', before.lastIndexOf('\n'));
    const start = followsComment ? entry.offset : before.length;
    const edits = [{ start, end: endOf(entry), text: '' }];
    if (comma !== undefined) edits.push({ start: comma, end: comma + 1, text: '' });
    return this.edited(edits);
  }

  swap(first: JsonPath, second: JsonPath): JsonText {
    const [one, other] = [this.nodeAt(first), this.nodeAt(second)];
    if (!one || !other) return this;
    return this.edited([
      this.replacing(one, this.sourceOf(other)),
      this.replacing(other, this.sourceOf(one)),
    ]);
  }

  private nodeAt(path: JsonPath): Node | undefined {
    return path.reduce(childOf, this.tree);
  }

  private sourceOf(node: Node): string {
    return this.text.slice(node.offset, endOf(node));
  }

  private replacing(node: Node, text: string): TextEdit {
    return { start: node.offset, end: endOf(node), text };
  }

  private edited(edits: TextEdit[]): JsonText {
    return new JsonText(applyEdits(this.text, edits));
  }

  /** A line break, and the indent of the line that an offset is on. */
  private newLineAt(offset: number): string {
    const line = this.text.slice(this.text.lastIndexOf('\n', offset) + 1, offset);
    return (this.text.includes('\r\n') ? '\r\n' : '\n') + (/^[ \t]*/.exec(line)?.[0] ?? '');
  }

  private indented(json: string, offset: number, deeper = ''): string {
    return json.includes('\n') ? json.replaceAll('\n', this.newLineAt(offset) + deeper) : json;
  }

  private appending(holder: Node, entry: string): TextEdit {
    const last = holder.children?.at(-1);
    const newLine = this.newLineAt((last ?? holder).offset);
    if (!last) {
      const start = holder.offset + 1;
      const isBare = this.text.slice(start, endOf(holder) - 1).trim() === '';
      const text = newLine + STEP + this.indented(entry, holder.offset, STEP) + newLine;
      return { start, end: isBare ? endOf(holder) - 1 : start, text };
    }
    const isOneLine = !this.text.slice(holder.offset, last.offset).includes('\n');
    const text = isOneLine
      ? `, ${entry.replace(/\n\s*/g, ' ')}`
      : `,${newLine}${this.indented(entry, last.offset)}`;
    return { start: endOf(last), end: endOf(last), text };
  }

  private commaAfter(node: Node | undefined): number | undefined {
    if (!node) return undefined;
    const scanner = createScanner(this.text, true);
    scanner.setPosition(endOf(node));
    scanner.scan();
    const offset = scanner.getTokenOffset();
    return this.text[offset] === ',' ? offset : undefined;
  }
}
