import type { Analysis } from '../analysis/analysis.ts';
import { shapeOf, type Shape } from '../data/schema/shape.ts';
import { BARRIER } from '../syntax/characters.ts';
import { parseExpression } from '../syntax/parse-expression.ts';
import { splitSign } from '../syntax/parse-tag.ts';
import { lastAtOrBefore, type Span } from '../syntax/span.ts';
import type { Tag } from '../syntax/tag.ts';
import { SyntaxProblem, TokenReader } from '../syntax/token-reader.ts';
import { tokenize, type Token } from '../syntax/tokens.ts';

/** A tag as far as it is typed, up to the caret. */
export interface Draft {
  tag: Tag;
  isClosed: boolean;
  /** What stands before the expression: `#`, `/`, `style` or nothing. */
  sign: string;
  /** Those of the expression that come before `word`. */
  tokens: Token[];
  /** The name or string that the caret is in. It is empty between tokens. */
  word: Span & { isQuoted: boolean };
  /** Where the expression starts, and where the tag's inside ends. */
  inside: Span;
}

const OPENERS = ['(', '[', '{'];
const CLOSERS = [')', ']', '}'];

export function isSymbol(token: Token | undefined, ...symbols: string[]): boolean {
  return token?.kind === 'symbol' && symbols.includes(token.value);
}

export function draftAt({ parsed }: Analysis, offset: number): Draft | undefined {
  const { text, tags, delimiters } = parsed;
  const tag = tags[lastAtOrBefore(tags, offset - delimiters.open.length, ({ start }) => start)];
  if (!tag?.text.startsWith(delimiters.open)) return undefined;
  const isClosed = tag.problem?.code !== 'unclosed-tag';
  const end = isClosed ? tag.end - delimiters.close.length : Math.max(tag.end, offset);
  const from = tag.start + delimiters.open.length;
  const typed = text.slice(from, offset);
  if (offset > end || (!isClosed && (typed.includes('\n') || typed.includes(BARRIER))))
    return undefined;

  const { sign, length } = splitSign(typed);
  const inside = { start: from + length, end };
  const all = tokenize(text, inside);
  const current = all.find(({ kind, start, end: tokenEnd }) => {
    if (kind === 'symbol' || offset < start) return false;
    return kind === 'string' ? start < offset && offset < tokenEnd : offset <= tokenEnd;
  });
  const word = {
    start: current?.start ?? offset,
    end: current?.end ?? offset,
    isQuoted: current?.kind.endsWith('string') ?? false,
  };
  // Text that follows a tag which is not closed yet is no part of it.
  if (!isClosed && current?.kind !== 'string') word.end = offset;
  return {
    tag,
    isClosed,
    sign,
    tokens: all.filter((token) => token.end <= word.start),
    word,
    inside,
  };
}

/** Going back from the last token, the index of the first that is outside all brackets and passes the test, or opens one. Else -1. */
export function searchBack(tokens: Token[], isWanted: (token: Token) => boolean): number {
  let depth = 0;
  for (const [index, token] of [...tokens.entries()].reverse()) {
    if (isSymbol(token, ...CLOSERS)) depth++;
    else if (isSymbol(token, ...OPENERS)) depth--;
    else if (depth === 0 && isWanted(token)) return index;
    if (depth < 0) return index;
  }
  return -1;
}

/** The shape of the expression that the tokens end with. `isBefore` tells a token that is no part of it. */
export function shapeOfEnd(
  analysis: Analysis,
  { tag }: Draft,
  tokens: Token[],
  isBefore: (token: Token) => boolean,
): Shape {
  const first = tokens[searchBack(tokens, isBefore) + 1];
  const last = tokens.at(-1);
  if (!first || !last) return shapeOf();
  try {
    const reader = new TokenReader(analysis.parsed.text, { start: first.start, end: last.end });
    return analysis.shapeOfDraft(parseExpression(reader), tag);
  } catch (problem) {
    if (!(problem instanceof SyntaxProblem)) throw problem;
    return shapeOf();
  }
}
