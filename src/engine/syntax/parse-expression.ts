import { limits } from '../limits.ts';
import type { Expression, FilterArgument, Identifier } from './expression.ts';
import { spanning } from './span.ts';
import { SyntaxProblem, type TokenReader } from './token-reader.ts';

/** From the loosest binding to the tightest. */
const BINARY_LEVELS = [
  ['||'],
  ['&&'],
  ['==', '!=', '===', '!=='],
  ['<', '>', '<=', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];

const KEYWORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

/** Reads one expression with its filters, or throws a `SyntaxProblem` at the first wrong token. */
export function parseExpression(tokens: TokenReader): Expression {
  return new ExpressionParser(tokens).filterChain();
}

class ExpressionParser {
  private readonly tokens: TokenReader;
  private depth = 0;

  constructor(tokens: TokenReader) {
    this.tokens = tokens;
  }

  filterChain(): Expression {
    let input = this.conditional();
    while (this.tokens.accept('|')) {
      const filter = this.identifier('the name of a filter');
      const args: FilterArgument[] = [];
      while (this.tokens.accept(':')) args.push(this.filterArgument());
      const span = spanning(input, this.tokens.previous);
      input = { kind: 'filter', input, filter, arguments: args, ...span };
    }
    return input;
  }

  private filterArgument(): FilterArgument {
    const { tokens } = this;
    const { position, next: first } = tokens;
    const bareLength = this.bareArgumentLength();
    if (bareLength === 0) {
      const expression = this.conditional();
      return { expression, ...spanning(first, tokens.previous) };
    }

    let expression: Expression | undefined;
    try {
      expression = this.conditional();
    } catch (problem) {
      if (!(problem instanceof SyntaxProblem)) throw problem;
    }
    if (tokens.position !== position + bareLength) expression = undefined;
    tokens.position = position + bareLength;
    const span = spanning(first, tokens.previous);
    return { expression, bareText: tokens.textOf(span), ...span };
  }

  /** How many tokens the argument ahead has, if it is free of quotes, brackets and `?`; else 0. */
  private bareArgumentLength(): number {
    const { tokens } = this;
    const start = tokens.position;
    let isBare = true;
    while (isBare && tokens.next.kind !== 'end' && !tokens.sees(':', '|', ')')) {
      isBare = !tokens.sees('(', '[', '{', '?') && !tokens.next.kind.endsWith('string');
      tokens.take();
    }
    const length = isBare ? tokens.position - start : 0;
    tokens.position = start;
    return length;
  }

  private conditional(): Expression {
    const test = this.binary(0);
    if (!this.tokens.accept('?')) return test;
    const then = this.nested(() => this.conditional());
    this.tokens.expect(':');
    const otherwise = this.nested(() => this.conditional());
    return { kind: 'conditional', test, then, otherwise, ...spanning(test, otherwise) };
  }

  private binary(level: number): Expression {
    const operators = BINARY_LEVELS[level];
    if (!operators) return this.nested(() => this.unary());
    let left = this.binary(level + 1);
    while (this.tokens.sees(...operators)) {
      const operator = this.tokens.take().value;
      const right = this.binary(level + 1);
      left = { kind: 'binary', operator, left, right, ...spanning(left, right) };
    }
    return left;
  }

  private nested(parse: () => Expression): Expression {
    if (this.depth >= limits.expressionDepth) {
      const message = `This expression is nested more than ${limits.expressionDepth} deep. Simplify it.`;
      throw new SyntaxProblem({ code: 'limit-exceeded', message, span: this.tokens.previous });
    }
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }

  private unary(): Expression {
    if (!this.tokens.sees('!', '-', '+')) return this.path();
    const sign = this.tokens.take();
    const operand = this.nested(() => this.unary());
    return { kind: 'unary', operator: sign.value, operand, ...spanning(sign, operand) };
  }

  private path(): Expression {
    const { tokens } = this;
    let object = this.primary();
    while (tokens.sees('.', '[')) {
      if (tokens.take().value === '.') {
        object = this.dotStep(object);
      } else {
        const key = this.conditional();
        object = { kind: 'member', object, key, ...spanning(object, tokens.expect(']')) };
      }
    }
    return object;
  }

  private dotStep(object: Expression): Expression {
    const { tokens } = this;
    if (tokens.next.kind === 'number') {
      const key = this.primary();
      return { kind: 'member', object, key, ...spanning(object, key) };
    }
    const name = this.identifier('the name of a field');
    if (tokens.accept('(')) {
      const args = this.separated(')', () => this.conditional());
      const span = spanning(object, tokens.previous);
      return { kind: 'call', object, method: name, arguments: args, ...span };
    }
    const key: Expression = { kind: 'literal', value: name.text, ...spanning(name, name) };
    return { kind: 'member', object, key, ...spanning(object, name) };
  }

  private primary(): Expression {
    const { tokens } = this;
    const first = tokens.next;
    if (first.kind === 'name' || tokens.sees('../')) return this.name();
    if (first.kind === 'number') {
      return { kind: 'number', digits: first.value, ...spanning(first, tokens.take()) };
    }
    if (first.kind === 'string') {
      return { kind: 'literal', value: first.value, ...spanning(first, tokens.take()) };
    }
    if (tokens.accept('.')) return { kind: 'this', ...spanning(first, first) };
    if (tokens.accept('(')) {
      const inner = this.filterChain();
      return { ...inner, ...spanning(first, tokens.expect(')')) };
    }
    if (tokens.accept('[')) {
      const items = this.separated(']', () => this.conditional());
      return { kind: 'list', items, ...spanning(first, tokens.previous) };
    }
    if (tokens.accept('{')) {
      const entries = this.separated('}', () => this.objectEntry());
      return { kind: 'object', entries, ...spanning(first, tokens.previous) };
    }
    return tokens.fail('a field or a value');
  }

  private name(): Expression {
    const first = this.tokens.next;
    let up = 0;
    while (this.tokens.accept('../')) up++;
    const name = this.identifier('the name of a field');
    const span = spanning(first, name);
    if (this.tokens.sees('(')) {
      const message = `"${name.text}" can't be called. Use a method, as in name.trim(), or a filter, as in items|sum:"price".`;
      throw new SyntaxProblem({ code: 'unknown-method', message, span });
    }
    if (up === 0 && name.text === 'this') return { kind: 'this', ...span };
    if (up === 0 && KEYWORDS.has(name.text)) {
      return { kind: 'literal', value: KEYWORDS.get(name.text), ...span };
    }
    return { kind: 'name', name, up, ...span };
  }

  private objectEntry(): { key: string; value: Expression } {
    const isQuoted = this.tokens.next.kind === 'string';
    const key = isQuoted ? this.tokens.take().value : this.identifier('a name').text;
    this.tokens.expect(':');
    return { key, value: this.conditional() };
  }

  private separated<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.tokens.sees(closer)) {
      items.push(item());
      if (!this.tokens.accept(',')) break;
    }
    this.tokens.expect(closer);
    return items;
  }

  private identifier(expected: string): Identifier {
    if (this.tokens.next.kind !== 'name') this.tokens.fail(expected);
    const { value, start, end } = this.tokens.take();
    return { text: value, start, end };
  }
}
