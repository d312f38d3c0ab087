import { findStringEnd, isQuote, OBJECT } from './characters.ts';
import type { Span } from './span.ts';

export interface Token extends Span {
  kind: 'name' | 'number' | 'string' | 'open-string' | 'symbol' | 'end';
  /** For a string its contents, otherwise the text as typed. */
  value: string;
}

const BLANK = /[\s\u200B\u200E\u200F\u202A-\u202E\uFFFC]+/y;
const NAME = /[\p{L}_$](?:[\p{L}\p{M}\p{N}_$\u200C\u200D]|\uFFFC+(?=[\p{L}\p{N}_]))*/uy;
const NUMBER = /(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d{1,3})?/y;
const SYMBOL = /===|!==|==|!=|<=|>=|&&|\|\||\.\.\/|\\\}|[^]/uy;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

export function isName(text: string): boolean {
  return matchAt(NAME, text, 0) === text;
}

/** A name that is read as a field even at the start of a tag, where `_` and `$` are signs. */
export function isPlainName(text: string): boolean {
  return isName(text) && !/^[_$]|\$$|^(this|true|false|null|undefined)$/.test(text);
}

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : undefined;
}

function unescapeString(contents: string): string {
  return contents
    .replaceAll(OBJECT, '')
    .replace(/\\(u[\da-fA-F]{4}|.)/g, (_escape, code: string) =>
      code.length === 5
        ? String.fromCharCode(parseInt(code.slice(1), 16))
        : (ESCAPES[code] ?? code),
    );
}

function readString(text: string, start: number): Token {
  const closer = findStringEnd(text, start, text.length);
  if (closer < 0) return { kind: 'open-string', value: text.slice(start), start, end: text.length };
  const value = unescapeString(text.slice(start + 1, closer));
  return { kind: 'string', value, start, end: closer + 1 };
}

function readToken(text: string, start: number, previous: Token | undefined): Token {
  if (isQuote(text.charAt(start))) return readString(text, start);

  const name = matchAt(NAME, text, start);
  if (name) {
    return { kind: 'name', value: name.replaceAll(OBJECT, ''), start, end: start + name.length };
  }

  // In `cars.0.make` the dots are steps of a path, not decimal points.
  const followsOperand = previous && (previous.kind !== 'symbol' || ')]'.includes(previous.value));
  const isPathDot = text[start] === '.' && followsOperand;
  const digits = previous?.value === '.' ? /\d+/y : NUMBER;
  const number = isPathDot ? undefined : matchAt(digits, text, start);
  if (number) return { kind: 'number', value: number, start, end: start + number.length };

  const symbol = matchAt(SYMBOL, text, start) ?? '';
  const value = symbol === '\\}' ? '}' : symbol;
  return { kind: 'symbol', value, start, end: start + symbol.length };
}

/** Cuts a span of `source` into tokens. It never fails: any other character is a symbol. */
export function tokenize(source: string, span: Span): Token[] {
  const text = source.slice(span.start, span.end);
  const tokens: Token[] = [];
  let offset = matchAt(BLANK, text, 0)?.length ?? 0;
  while (offset < text.length) {
    const token = readToken(text, offset, tokens.at(-1));
    const { kind, value, start, end } = token;
    tokens.push({ kind, value, start: start + span.start, end: end + span.start });
    offset = token.end + (matchAt(BLANK, text, token.end)?.length ?? 0);
  }
  return tokens;
}
