import { applyEdits } from '../../../syntax/edits.ts';
import { startTag } from '../html-escape.ts';
import { MARK } from './draft.ts';
import { readPassages, type Passage, type Token } from './markdown-outline.ts';

/** Emphasis, a link or an HTML element that is open at some place in a paragraph. */
export interface Wrapper {
  name: string;
  open: string;
  close: string;
  startTag: string;
  /** Matches what ends it in the text, from `lastIndex` on. */
  end: RegExp;
}

const LINK_END = /\](?:\((?:\\.|\([^()]*\)|"[^"]*"|[^()])*\)|\[[^\]]*\])?/y;
const HTML_TAG = /^<(\/?)([a-z][\w-]*)/i;
const EMPTY_ELEMENT = /^(area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

function markdownWrapper(token: Token): Wrapper {
  const { tag: name, markup } = token;
  if (name !== 'a') {
    const end = new RegExp(markup.replaceAll('*', '\\*'), 'y');
    return { name, open: markup, close: markup, startTag: `<${name}>`, end };
  }
  const href = String(token.attrGet('href') ?? '');
  const close = `](${href.replace(/[()]/g, '\\$&')})`;
  return { name, open: '[', close, startTag: startTag(name, { href }), end: LINK_END };
}

function follow(open: Wrapper[], token: Token): Wrapper[] {
  const [, slash, typed] = (token.type === 'html_inline' && HTML_TAG.exec(token.content)) || [];
  const name = typed?.toLowerCase() ?? token.tag;
  if (token.nesting < 0 || slash) {
    const closed = open.findLast((wrapper) => wrapper.name === name);
    return open.filter((wrapper) => wrapper !== closed);
  }
  if (token.nesting > 0) return [...open, markdownWrapper(token)];
  if (!typed || EMPTY_ELEMENT.test(name)) return open;
  const { content } = token;
  const end = new RegExp(`</${name}\\s*>`, 'iy');
  return [...open, { name, open: content, close: `</${name}>`, startTag: content, end }];
}

/** By the number of each mark in a paragraph: what is open there, from the outermost in. */
export function wrappersOfMarks(passages: Passage[]): Map<number, Wrapper[]> {
  const found = new Map<number, Wrapper[]>();
  for (const { token } of passages) {
    let open: Wrapper[] = [];
    for (const child of token.children ?? []) {
      open = follow(open, child);
      for (const [, number] of child.content.matchAll(MARK)) found.set(Number(number), open);
    }
  }
  return found;
}

/** Puts the wrappers around the text of each paragraph, heading and cell. */
export function wrapPassages(text: string, wrappers: Wrapper[]): string {
  if (wrappers.length === 0) return text;
  const edits = readPassages(text).flatMap(({ token: { children }, start, end }) => {
    if (!children) return [];
    const hasLink = children.some(({ type }) => type === 'link_open');
    const wrapped = wrappers
      .filter(({ name }) => name !== 'a' || !hasLink)
      .reduceRight(
        (inside, { name, open, close, startTag }) =>
          // Marks that meet others could pair up in another way.
          /[*_~[\]]|\\$/.test(inside) ? `${startTag}${inside}</${name}>` : open + inside + close,
        text.slice(start, end),
      );
    return { start, end, text: wrapped };
  });
  return applyEdits(text, edits);
}
