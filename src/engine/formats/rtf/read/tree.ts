/** RTF's syntax. The source is a text with one character for each byte, so its offsets are the file's. */
import { limits } from '../../../limits.ts';
import type { Span } from '../../../syntax/span.ts';

/** A control word or symbol, with the space that ends it. */
export interface Word extends Span {
  kind: 'word';
  name: string;
  value: number | undefined;
}

/** Printable ASCII, or the data that follows `\bin`. */
interface Characters extends Span {
  kind: 'text' | 'binary';
}

/** A byte whose meaning depends on a code page. */
interface Byte extends Span {
  kind: 'byte';
  value: number;
}

export interface Group extends Span {
  kind: 'group';
  children: Node[];
}

export type Node = Word | Characters | Byte | Group;

/** The message says what is wrong, in words that can follow "because". */
export class RtfDamage extends Error {}

const TOKEN = /\\([a-zA-Z]+)(-?\d+)? ?|([ -[\]-z|~]+)|\\'([\da-fA-F]{2})|\\(\r\n|[^])|[\r\n]+|[^]/y;
const BYTES_AT_ONCE = 8192;

export function toSource(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE)
    pieces.push(String.fromCharCode(...bytes.subarray(start, start + BYTES_AT_ONCE)));
  return pieces.join('');
}

export function toBytes(source: string): Uint8Array {
  const bytes = new Uint8Array(source.length);
  for (let index = 0; index < source.length; index++) bytes[index] = source.charCodeAt(index);
  return bytes;
}

function nodeOf(match: RegExpExecArray, start: number, end: number): Node | undefined {
  const [all, name, number, text, hex, symbol] = match;
  const word = (own: string, value?: number): Word => ({
    kind: 'word',
    name: own,
    value,
    start,
    end,
  });
  if (name) return word(name, number === undefined ? undefined : Number(number));
  if (text) return { kind: 'text', start, end };
  if (hex) return { kind: 'byte', value: parseInt(hex, 16), start, end };
  if (symbol === "'")
    throw new RtfDamage(`the \\' at byte ${start + 1} is not followed by two hexadecimal digits`);
  if (symbol && '\\{}'.includes(symbol))
    return { kind: 'byte', value: symbol.charCodeAt(0), start, end };
  if (symbol) return word(/[\r\n]/.test(symbol) ? 'par' : symbol);
  if (all === '\t') return word('tab');
  if (all === '\f') return word('page');
  return all > '\x7F' ? { kind: 'byte', value: all.charCodeAt(0), start, end } : undefined;
}

/** The group whose brace is at `from`. Throws an `RtfDamage`. */
export function parseGroup(source: string, from: number): Group {
  const open: Group[] = [];
  for (let start = from; start < source.length;) {
    TOKEN.lastIndex = start;
    const match = TOKEN.exec(source);
    if (!match) break;
    let end = TOKEN.lastIndex;
    const current = open.at(-1);
    if (match[0] === '{') {
      const group: Group = { kind: 'group', start, end, children: [] };
      current?.children.push(group);
      if (open.push(group) > limits.xmlDepth)
        throw new RtfDamage(`its groups are nested more than ${limits.xmlDepth} deep`);
    } else if (match[0] === '}' && current) {
      current.end = end;
      open.pop();
      if (open.length === 0) return current;
    } else {
      const node = nodeOf(match, start, end);
      if (node?.kind === 'word' && node.name === 'bin') {
        const data = { start: end, end: (end += Math.max(0, node.value ?? 0)) };
        current?.children.push({ kind: 'binary', ...data });
      } else if (node) {
        current?.children.push(node);
      }
    }
    start = end;
  }
  const count = open.length === 1 ? 'a closing brace is' : `${open.length} closing braces are`;
  throw new RtfDamage(`it ends too early: ${count} missing`);
}

export function isOptional({ children: [first] }: Group): boolean {
  return first?.kind === 'word' && first.name === '*';
}

/** The first word of a group, which says what a group of a special kind holds. */
export function nameOf(group: Group): string {
  const word = group.children[isOptional(group) ? 1 : 0];
  return word?.kind === 'word' ? word.name : '';
}

export function groupsIn(group: Group | undefined, name?: string): Group[] {
  return (group?.children ?? []).filter(
    (node): node is Group => node.kind === 'group' && (!name || nameOf(node) === name),
  );
}

export function wordsIn(group: Group | undefined): Word[] {
  return (group?.children ?? []).filter((node) => node.kind === 'word');
}

/** At any depth. */
export function findGroup(group: Group, name: string): Group | undefined {
  for (const child of groupsIn(group)) {
    const found = nameOf(child) === name ? child : findGroup(child, name);
    if (found) return found;
  }
  return undefined;
}

/** With a space after a control word at its end, which would otherwise run into what follows. */
export function delimited(rtf: string): string {
  const backslashes = /(\\+)[a-zA-Z]+-?\d*$/.exec(rtf.slice(-200))?.[1] ?? '';
  return backslashes.length % 2 === 1 ? `${rtf} ` : rtf;
}
