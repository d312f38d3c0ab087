import type { Code, Finding } from '../diagnostics/finding.ts';
import {
  namesIn,
  type BinaryExpression,
  type CallExpression,
  type Expression,
  type FilterArgument,
  type FilterExpression,
  type MemberExpression,
  type NameExpression,
} from '../syntax/expression.ts';
import type { Span } from '../syntax/span.ts';
import type { Severity } from '../types.ts';
import { ArgumentError, type CallContext } from './context.ts';
import type { Deadline } from './deadline.ts';
import { toNumeric } from './decimal.ts';
import { FieldLog } from './field-log.ts';
import { readKey, type Parameter } from './filters/filter.ts';
import { filters } from './filters/index.ts';
import { callMethod, methods } from './methods.ts';
import { applyBinary, applyUnary } from './operators.ts';
import { findHolder, keyOfName, outerScope, readLoopVariable, type Scope } from './scope.ts';
import { describe, isList, isNothing, isTruthy, readProperty, textOf } from './values.ts';

export const TEXT_AS_CONDITION = `This is the text "false", which counts as true. Give false without quotes in the data, or compare with == "true".`;

export interface Regional {
  locale: string;
  timeZone: string | undefined;
}

/** Works out expressions, and gathers what goes wrong in them. One serves a whole render or lint. */
export class Interpreter implements CallContext {
  readonly locale: string;
  readonly timeZone: string | undefined;
  /** How many times a field was not found, so far. */
  missCount = 0;
  readonly fields = new FieldLog();
  /** Past it, loops end, and methods and filters throw a `LimitError`. */
  deadline: Deadline | undefined;
  private readonly reported = new Map<string, Finding>();
  private current: Span = { start: 0, end: 0 };

  constructor({ locale, timeZone }: Regional) {
    this.locale = locale;
    this.timeZone = timeZone;
  }

  get findingCount(): number {
    return this.reported.size;
  }

  /** A sub-template's findings have offsets in another file, so it has an interpreter of its own. */
  forSubTemplate(): Interpreter {
    return new Interpreter(this);
  }

  /** For one that watches for blanks: this tag's value may be one. */
  excuseBlank?(expression: Expression): void;

  findings(): Finding[] {
    return [...this.reported.values()];
  }

  report(code: Code, message: string): void {
    this.reportAt(this.current, code, () => message);
  }

  /** Keeps the first finding of each code and topic at each place, however often a loop repeats it. */
  reportAt(
    span: Span,
    code: Code,
    message: () => string,
    { severity, topic = '' }: { severity?: Severity; topic?: string } = {},
  ): void {
    const key = `${span.start} ${code} ${severity ?? ''} ${topic}`;
    if (!this.reported.has(key))
      this.reported.set(key, { code, severity, message: message(), span });
  }

  /** Whether every name in the expression is in reach. */
  knowsNames(expression: Expression, scope: Scope): boolean {
    return namesIn(expression).every(({ name, up }) => {
      const start = outerScope(scope, up);
      return findHolder(start, name.text) ?? readLoopVariable(start, name.text) !== undefined;
    });
  }

  /** `isTest` says that the value only decides something, so data may well leave it out at times. */
  evaluate(expression: Expression, scope: Scope, isTest = false): unknown {
    switch (expression.kind) {
      case 'name':
        return this.name(expression, scope, isTest);
      case 'member':
        return this.member(expression, scope, isTest);
      case 'literal':
        return expression.value;
      case 'number':
        return toNumeric(expression.digits);
      case 'this':
        return scope.value;
      case 'binary':
        return this.binary(expression, scope, isTest);
      case 'unary': {
        const value = this.evaluate(
          expression.operand,
          scope,
          isTest || expression.operator === '!',
        );
        this.current = expression;
        return applyUnary(expression.operator, value, this);
      }
      case 'conditional': {
        const holds = this.isTrue(this.evaluate(expression.test, scope, true), expression.test);
        return this.evaluate(holds ? expression.then : expression.otherwise, scope, isTest);
      }
      case 'call':
        return this.call(expression, scope, isTest);
      case 'filter':
        return this.filter(expression, scope, isTest);
      case 'list':
        return expression.items.map((item) => this.evaluate(item, scope, isTest));
      case 'object':
        return Object.fromEntries(
          expression.entries.map(({ key, value }) => [key, this.evaluate(value, scope) ?? null]),
        );
    }
  }

  isTrue(value: unknown, at: Span): boolean {
    if (value === 'false') {
      this.reportAt(at, 'text-as-condition', () => TEXT_AS_CONDITION);
    }
    return isTruthy(value);
  }

  private name(field: NameExpression, scope: Scope, isOnlyTested: boolean): unknown {
    const start = outerScope(scope, field.up);
    const key = keyOfName(field, start);
    const holder = findHolder(start, key);
    if (holder) {
      if (holder === start || !start) this.fields.noteFound(field);
      else this.fields.noteFoundOutside(field, start);
      return readProperty(holder.value, key);
    }
    const position = readLoopVariable(start, key);
    if (position === undefined) {
      this.missCount++;
      this.fields.noteMiss(field, start ?? scope, start?.value, isOnlyTested);
    }
    return position;
  }

  private member(field: MemberExpression, scope: Scope, isTest: boolean): unknown {
    const holder = this.evaluate(field.object, scope, isTest);
    const key = textOf(this.evaluate(field.key, scope, isTest));
    if (isNothing(holder) || key === undefined) return undefined;
    const value = readProperty(holder, key);
    if (value !== undefined) {
      this.fields.noteFound(field);
    } else if (field.key.kind === 'literal') {
      this.missCount++;
      // `this.age` is how a template says that an item may have no age.
      const isOnlyTested = isTest || field.object.kind === 'this';
      this.fields.noteMiss(field, scope, holder, isOnlyTested);
    }
    return value;
  }

  private binary(expression: BinaryExpression, scope: Scope, isTest: boolean): unknown {
    const { operator, left, right } = expression;
    const isLogical = operator === '&&' || operator === '||';
    const first = this.evaluate(left, scope, isTest || isLogical);
    if (isLogical) {
      const isDecided = this.isTrue(first, left) === (operator === '||');
      return isDecided ? first : this.evaluate(right, scope, isTest);
    }
    const second = this.evaluate(right, scope, isTest);
    this.current = expression;
    return applyBinary(operator, first, second, this);
  }

  private call(expression: CallExpression, scope: Scope, isTest: boolean): unknown {
    const receiver = this.evaluate(expression.object, scope, isTest);
    const args = expression.arguments.map((argument) => this.evaluate(argument, scope, isTest));
    const method = methods.get(expression.method.text);
    if (isNothing(receiver) || !method) return undefined;
    return this.attempt(expression.method, () => {
      const result = callMethod(method, receiver, args);
      if (result === undefined) {
        this.report(
          'wrong-type',
          `${expression.method.text}() doesn't work on ${describe(receiver)}. Correct the data or the tag.`,
        );
      }
      return result;
    });
  }

  private filter(expression: FilterExpression, scope: Scope, isTest: boolean): unknown {
    const input = this.evaluate(expression.input, scope, isTest);
    const filter = filters.get(expression.filter.text);
    const args = expression.arguments.map((argument, index) =>
      this.filterArgument(argument, filter?.parameters[index]?.kind, input, scope),
    );
    const span = { start: expression.filter.start, end: expression.end };
    return this.attempt(span, () => filter?.apply(input, args, this));
  }

  /** A bare argument is a variable if the data has it, else its own text. */
  private filterArgument(
    { expression, bareText }: FilterArgument,
    kind: Parameter['kind'] | undefined,
    input: unknown,
    scope: Scope,
  ): unknown {
    if (!expression) return bareText;
    if (bareText === undefined) return this.evaluate(expression, scope);
    if (kind === 'text' && expression.kind === 'number') return bareText;
    if (!this.knowsNames(expression, scope)) return bareText;
    const value = this.evaluate(expression, scope);
    if (kind !== 'key' || !isList(input)) return value;

    // In `items|sum:total`, the order's own total is not the name of a field.
    const isField = (key: unknown): boolean =>
      typeof key === 'string' &&
      key !== '' &&
      input.some((item) => readKey(item, key) !== undefined);
    return !isField(value) && isField(bareText) ? bareText : value;
  }

  reportUnknownKey(): void {
    this.fields.noteLack(this.current);
  }

  private attempt(at: Span, work: () => unknown): unknown {
    if (this.deadline?.hasPassed) throw this.deadline.refusal();
    this.current = at;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      this.report('bad-arguments', error.message);
      return undefined;
    }
  }
}
