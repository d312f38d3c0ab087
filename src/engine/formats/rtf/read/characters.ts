import type { Span } from '../../../syntax/span.ts';
import { characterLength, decodeCharacter } from './code-pages.ts';
import type { Group, Node } from './tree.ts';

/** Text and where it is written. If it is as long as its source, each character is one byte; otherwise it can't be cut. */
export interface Written extends Span {
  text: string;
}

const CHARACTERS = new Map(
  Object.entries({
    tab: '\t',
    '~': '\u00A0',
    _: '\u2011',
    emdash: '—',
    endash: '–',
    emspace: '\u2003',
    enspace: '\u2002',
    qmspace: '\u2005',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    zwj: '\u200D',
    zwnj: '\u200C',
    ltrmark: '\u200E',
    rtlmark: '\u200F',
  }),
);

/** Turns the nodes that stand for text into text. One character may take several nodes. */
export class CharacterReader {
  private readonly source: string;
  /** The last `\u`, and how many of the characters after it only stand in for it. */
  private unicode: Written | undefined;
  private toSkip = 0;
  private bytes: number[] = [];
  private bytesStart = 0;

  constructor(source: string) {
    this.source = source;
  }

  /** No character goes on across a brace. */
  interrupt(): void {
    this.toSkip = 0;
    this.bytes = [];
  }

  /** Gives false for a node that is no text. What `add` gives back may still grow at its end. */
  read(
    node: Node,
    { codePage, fallbacks }: { codePage: () => number; fallbacks: number },
    add: (written: Written) => Written,
  ): boolean {
    if (node.kind === 'group' || node.kind === 'binary') return false;
    let { start } = node;
    const { end } = node;
    // Some writers leave the stand-in out, so a control word is never taken for one.
    if (node.kind === 'word') this.interrupt();
    if (this.toSkip > 0 && this.unicode) {
      const count = node.kind === 'text' ? Math.min(this.toSkip, end - start) : 1;
      this.toSkip -= count;
      this.unicode.end = start = node.kind === 'text' ? start + count : end;
      if (start === end) return true;
    }
    if (node.kind === 'byte') {
      this.byte(node.value, node, codePage(), add);
    } else if (node.kind !== 'word') {
      if (this.bytes.length > 0)
        this.byte(this.source.charCodeAt(start), { start, end: ++start }, codePage(), add);
      if (start < end) add({ start, end, text: this.source.slice(start, end) });
    } else if (node.name === 'u' && node.value !== undefined) {
      const { value } = node;
      const isWide = value > 0xffff && value <= 0x10ffff;
      const text = isWide ? String.fromCodePoint(value) : String.fromCharCode(value);
      this.unicode = add({ start, end, text });
      this.toSkip = fallbacks;
    } else {
      const text = CHARACTERS.get(node.name);
      if (text === undefined) return false;
      add({ start, end, text });
    }
    return true;
  }

  private byte(value: number, span: Span, codePage: number, add: (written: Written) => void): void {
    if (this.bytes.push(value) === 1) this.bytesStart = span.start;
    if (this.bytes.length < characterLength(this.bytes[0] ?? 0, codePage)) return;
    add({ start: this.bytesStart, end: span.end, text: decodeCharacter(this.bytes, codePage) });
    this.bytes = [];
  }
}

/** The text of some nodes, such as a font's name. Of the groups among them, only those that `enters` are read. */
export function textOf(
  nodes: readonly Node[],
  source: string,
  codePage: number,
  enters: (group: Group) => boolean = () => false,
): string {
  const reader = new CharacterReader(source);
  const setting = { codePage: (): number => codePage, fallbacks: 1 };
  let text = '';
  for (const node of nodes) {
    if (node.kind === 'word' && node.name === 'uc') setting.fallbacks = node.value ?? 1;
    if (node.kind === 'group' && enters(node))
      text += textOf(node.children, source, codePage, enters);
    reader.read(node, setting, (written) => {
      text += written.text;
      return written;
    });
  }
  return text;
}
