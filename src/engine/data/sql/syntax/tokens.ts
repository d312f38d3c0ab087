import type { Span } from '../../../syntax/span.ts';

export interface Token extends Span {
  /** A `name` is in double quotes. An `unclosed` text, name or comment has only its opening mark as span. */
  kind: 'word' | 'name' | 'text' | 'number' | 'bind' | 'symbol' | 'unclosed' | 'end';
  /** Without quotes or colon. Words and binds are in upper case. */
  value: string;
}

const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_$#]*`;
const BLANK = /\s+|--.*|\/\*[^]*?\*\//y;
const Q_QUOTE = /n?q'(\S)/iy;
const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}', '<': '>' };

const PATTERNS: [Token['kind'], RegExp, (text: string) => string][] = [
  ['text', /n?'[^']*(?:''[^']*)*'(?!')/iy, (text) => unquote(text).replaceAll("''", "'")],
  ['name', /"[^"\r\n]*"/y, (text) => text.slice(1, -1)],
  ['unclosed', /['"]|\/\*/y, (text) => text],
  ['number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy, (text) => text],
  ['word', new RegExp(WORD, 'uy'), (text) => text.toUpperCase()],
  ['bind', new RegExp(String.raw`:(?:${WORD}|\d+)`, 'uy'), (text) => text.slice(1).toUpperCase()],
  ['symbol', /\|\||<>|[<>!^:]=|=>|\(\s*\+\s*\)|[^]/uy, (text) => text.replace(/\s/g, '')],
];

function unquote(text: string): string {
  return text.slice(text.indexOf("'") + 1, -1);
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function tokenAt(text: string, start: number): Token {
  const [opening, mark = ''] = matchAt(Q_QUOTE, text, start) ?? [];
  if (opening) {
    const from = start + opening.length;
    const close = text.indexOf(`${CLOSERS[mark] ?? mark}'`, from);
    return close < 0
      ? { kind: 'unclosed', value: opening, start, end: from }
      : { kind: 'text', value: text.slice(from, close), start, end: close + 2 };
  }
  for (const [kind, pattern, read] of PATTERNS) {
    const [found] = matchAt(pattern, text, start) ?? [];
    if (found) return { kind, value: read(found), start, end: start + found.length };
  }
  return { kind: 'end', value: '', start, end: text.length };
}

/** Never fails. Comments are left out. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; offset < text.length;) {
    const blank = matchAt(BLANK, text, offset);
    if (blank) offset += blank[0].length;
    else {
      const token = tokenAt(text, offset);
      tokens.push(token);
      offset = token.end;
    }
  }
  return tokens;
}

/** The tokens of what a text literal holds, with their places in the whole `source`. */
export function tokenizeInside(literal: Token, source: string): Token[] {
  const isQQuoted = matchAt(Q_QUOTE, source, literal.start) !== null;
  let offset = source.indexOf("'", literal.start) + (isQQuoted ? 2 : 1);
  const offsets = [offset];
  for (const unit of literal.value.split('')) {
    offset += unit === "'" && !isQQuoted ? 2 : 1;
    offsets.push(offset);
  }
  return tokenize(literal.value).map((token) => ({
    ...token,
    start: offsets[token.start] ?? 0,
    end: offsets[token.end] ?? 0,
  }));
}

/** Whether the token is one of these words or symbols. */
export function is(token: Token | undefined, ...values: string[]): boolean {
  return (token?.kind === 'word' || token?.kind === 'symbol') && values.includes(token.value);
}
