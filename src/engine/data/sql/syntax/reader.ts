import { shorten, type Finding } from '../../../diagnostics/finding.ts';
import { limits } from '../../../limits.ts';
import type { Span } from '../../../syntax/span.ts';
import { QueryError } from '../query-error.ts';
import { is, type Token } from './tokens.ts';
import type { Name } from './tree.ts';

/** Words that are never a bare name. Oracle reserves more, but exports have columns such as "date". */
export const RESERVED = new Set(
  `ALL AND AS ASC BETWEEN BY CASE CONNECT DISTINCT ELSE EXISTS FROM GROUP HAVING IN INTERSECT INTO IS LIKE
  MINUS NOT NULL ON OR ORDER SELECT THEN UNION WHEN WHERE WITH`.split(/\s+/),
);

/** Words that may name a column, but start a clause where an alias could stand. */
const CLAUSES = new Set(
  `CROSS END EXCEPT FETCH FOR FULL INNER JOIN LEFT LIMIT MODEL NATURAL OFFSET OUTER PIVOT RIGHT START
  UNPIVOT USING`.split(/\s+/),
);

const SYMBOL_REMEDIES: [RegExp, string][] = [
  [/[‘’“”„`]/, `Put text in straight single quotes, and names in straight double quotes.`],
  [/[&?@]/, 'Write a variable as :NAME.'],
  [/%/, 'Write a remainder as mod(a, b).'],
];

export class Reader {
  readonly source: string;
  /** What is valid in Oracle, and was skipped because Galley can't run it. */
  readonly unsupported: Finding[] = [];
  position = 0;
  private readonly tokens: Token[];
  private readonly last: Token;
  private depth = 0;

  constructor(source: string, tokens: Token[]) {
    this.source = source;
    this.tokens = tokens;
    const { start = 0, end = 0 } = tokens.at(-1) ?? {};
    this.last = { kind: 'end', value: '', start, end };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? this.last;
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  sees(...values: string[]): boolean {
    return is(this.peek(), ...values);
  }

  /** Takes these words or symbols, if they all come next. */
  take(...sequence: string[]): boolean {
    if (!sequence.every((value, ahead) => is(this.peek(ahead), value))) return false;
    this.position += sequence.length;
    return true;
  }

  takeOneOf(...values: string[]): string | undefined {
    return this.sees(...values) ? this.next().value : undefined;
  }

  expect(value: string): void {
    if (!this.take(value)) this.fail(`"${value.toLowerCase()}"`);
  }

  /** From `start` to the end of what was last taken. */
  spanFrom({ start }: Span): Span {
    return { start, end: this.peek(-1).end };
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  fail(wanted: string): never {
    const token = this.peek();
    if (token.kind === 'end')
      throw new QueryError(`The query ends where ${wanted} belongs. Add what is missing.`, token);
    const symbol = token.kind === 'symbol' ? token.value : '';
    const remedy =
      SYMBOL_REMEDIES.find(([pattern]) => pattern.test(symbol))?.[1] ??
      (is(this.peek(-1), ',') && this.sees('FROM', ')', 'WHERE')
        ? 'Remove the comma before it.'
        : 'Look for a missing comma, quote or parenthesis.');
    const found = shorten(this.textOf(token), 30);
    throw new QueryError(`${found} stands where ${wanted} belongs. ${remedy}`, token);
  }

  seesName(): boolean {
    const { kind, value } = this.peek();
    return kind === 'name' || (kind === 'word' && !RESERVED.has(value));
  }

  /** After a full stop or `as`, any word is a name. */
  name(wanted = 'a name'): Name {
    const isSure =
      is(this.peek(-1), '.', 'AS') && this.peek().kind === 'word' && !this.sees('FROM');
    if (!isSure && !this.seesName()) this.fail(wanted);
    const { kind, value, start, end } = this.next();
    return { value, isQuoted: kind === 'name', start, end };
  }

  alias(): Name | undefined {
    if (this.take('AS')) return this.name();
    const isClause = this.peek().kind === 'word' && CLAUSES.has(this.peek().value);
    return this.seesName() && !isClause ? this.name() : undefined;
  }

  list<T>(read: () => T): T[] {
    const items = [read()];
    while (this.take(',')) items.push(read());
    return items;
  }

  inParentheses<T>(read: () => T): T {
    this.expect('(');
    const result = read();
    this.expect(')');
    return result;
  }

  nested<T>(read: () => T): T {
    if (++this.depth > limits.expressionDepth) {
      const message = 'The query is nested too deeply here. Move parts of it into a with clause.';
      throw new QueryError(message, this.peek(), { code: 'limit-exceeded' });
    }
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  /** Goes on to one of `stops` outside parentheses, or to the parenthesis that closes the present ones. */
  skipUntil(...stops: string[]): void {
    for (let depth = 0; this.peek().kind !== 'end'; this.next()) {
      if (depth === 0 && this.sees(')', ';', ...stops)) return;
      depth += Number(this.sees('(')) - Number(this.sees(')'));
    }
  }

  skipParentheses(): void {
    this.inParentheses(() => this.skipUntil());
  }

  noteUnsupported(what: string, { start, end }: Span, remedy: string): void {
    const message = `Galley can't run ${what}. ${remedy}`;
    this.unsupported.push({ code: 'unsupported-sql', message, span: { start, end } });
  }
}
