import { replaceWith, shorten, toReview, type Finding } from '../diagnostics/finding.ts';
import type { Span } from './span.ts';
import { tokenize, type Token } from './tokens.ts';

const OUR_OPERATORS = new Map(Object.entries({ and: '&&', or: '||', not: '!' }));

/** Abandons one expression. */
export class SyntaxProblem extends Error {
  readonly finding: Finding;

  constructor(finding: Finding) {
    super(finding.message);
    this.finding = finding;
  }
}

/** A cursor over the tokens of one tag. */
export class TokenReader {
  position = 0;
  private readonly source: string;
  private readonly tokens: Token[];
  private readonly end: Token;

  constructor(source: string, span: Span) {
    this.source = source;
    this.tokens = tokenize(source, span);
    this.end = { kind: 'end', value: '', start: span.end, end: span.end };
  }

  get next(): Token {
    return this.tokens[this.position] ?? this.end;
  }

  get previous(): Token {
    return this.tokens[this.position - 1] ?? this.end;
  }

  textOf(span: Span): string {
    return this.source.slice(span.start, span.end);
  }

  take(): Token {
    const token = this.next;
    this.position++;
    return token;
  }

  sees(...symbols: string[]): boolean {
    return this.next.kind === 'symbol' && symbols.includes(this.next.value);
  }

  accept(symbol: string): boolean {
    const found = this.sees(symbol);
    if (found) this.position++;
    return found;
  }

  expect(symbol: string): Token {
    return this.sees(symbol) ? this.take() : this.fail(`"${symbol}"`);
  }

  fail(expected: string): never {
    throw new SyntaxProblem({ code: 'bad-expression', ...this.describeSurprise(expected) });
  }

  private describeSurprise(expected: string): Omit<Finding, 'code'> {
    const { next, previous } = this;
    if (next.kind === 'end') {
      const message = `The tag ends after "${shorten(this.textOf(previous))}". Add ${expected}.`;
      return { message, span: previous };
    }
    if (next.kind === 'open-string') {
      return { message: 'This text has no closing quote. Add one.', span: next };
    }
    const isUnequal = previous.value === '<' && this.sees('>');
    const word = [previous, next].find(
      ({ kind, value }) => kind === 'name' && OUR_OPERATORS.has(value),
    );
    const span = isUnequal ? { start: previous.start, end: next.end } : word;
    if (span) {
      const ours = OUR_OPERATORS.get(this.textOf(span)) ?? '!=';
      const fix = replaceWith(`Change to ${ours}`, span, ours);
      return {
        message: `Write "${ours}" for "${this.textOf(span)}".`,
        span,
        fixes: [toReview(fix)],
      };
    }
    if (this.sees('=')) {
      const fixes = [replaceWith('Change to ==', next, '==')];
      return { message: 'Compare with "==", not "=".', span: next, fixes };
    }
    if (next.kind === 'name' && previous.kind === 'name') {
      const words = `${previous.value} ${next.value}`;
      const message = `A name can't contain a space. For a field called "${words}", write this["${words}"].`;
      return { message, span: next };
    }
    return {
      message: `Expected ${expected}, but found "${shorten(this.textOf(next))}".`,
      span: next,
    };
  }
}
