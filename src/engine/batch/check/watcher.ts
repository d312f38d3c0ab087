import type { Code } from '../../diagnostics/finding.ts';
import { Interpreter, type Regional } from '../../evaluate/interpreter.ts';
import type { Scope } from '../../evaluate/scope.ts';
import { describe, isNothing } from '../../evaluate/values.ts';
import type { Expression, MemberExpression, NameExpression } from '../../syntax/expression.ts';
import type { Span } from '../../syntax/span.ts';
import type { Severity } from '../../types.ts';

/** One reading of a field by a tag. */
export interface Reading {
  field: NameExpression | MemberExpression;
  /** The whole expression of the tag. */
  root: Expression;
  scope: Scope;
  value: unknown;
}

/** How many blanks are kept for one place in the template, however often a loop repeats it. */
const MOST_BLANKS = 3;

export function isBlank(value: unknown): boolean {
  return isNothing(value) || (typeof value === 'string' && value.trim() === '');
}

/** An interpreter that notes which values were blank where one was needed, and which caused a finding. */
export class Watcher extends Interpreter {
  readonly blanks: Map<Expression, Reading[]>;
  /** For each field that is tested, the first text that stood there. */
  readonly testedTexts: Map<Expression, Reading>;
  /** By the message of the finding. */
  readonly causes = new Map<string, Reading>();
  /** Those of the tag that is running. */
  private readings: Reading[] = [];
  private root: Expression | undefined;
  private outerField: MemberExpression | undefined;

  /** What it sees in a sub-template is noted with the `outer` one. */
  constructor(regional: Regional, outer?: Watcher) {
    super(regional);
    this.blanks = outer?.blanks ?? new Map<Expression, Reading[]>();
    this.testedTexts = outer?.testedTexts ?? new Map<Expression, Reading>();
  }

  override forSubTemplate(): Watcher {
    return new Watcher(this, this);
  }

  override evaluate(expression: Expression, scope: Scope, isTest = false): unknown {
    const isWholeField = this.outerField?.object !== expression;
    const { root: outerRoot } = this;
    const root = (this.root ??= expression);
    // A tag's options are looked up as tests, after its own value.
    if (!outerRoot && (!isTest || this.readings[0]?.scope !== scope)) this.readings = [];
    if (expression.kind === 'member') this.outerField = expression;
    let value: unknown;
    try {
      value = super.evaluate(expression, scope, isTest);
    } finally {
      this.root = outerRoot;
    }
    if (isWholeField && (expression.kind === 'name' || expression.kind === 'member'))
      this.note({ field: expression, root, scope, value }, isTest);
    return value;
  }

  override excuseBlank(expression: Expression): void {
    this.blanks.delete(expression);
  }

  override reportAt(
    span: Span,
    code: Code,
    message: () => string,
    details?: { severity?: Severity; topic?: string },
  ): void {
    const noteCause = (): string => {
      const text = message();
      const near = this.readings.filter(
        ({ root }) => root.start < span.end && span.start < root.end,
      );
      const cause =
        near.findLast(({ value }) => !isBlank(value) && text.includes(describe(value))) ??
        near.at(code === 'division-by-zero' ? -1 : 0);
      if (cause && code !== 'limit-exceeded') this.causes.set(text, cause);
      return text;
    };
    super.reportAt(span, code, noteCause, details);
  }

  private note(reading: Reading, isTest: boolean): void {
    const { field, value } = reading;
    this.readings.push(reading);
    const isTestedText =
      isTest && field === reading.root && typeof value === 'string' && value !== '';
    if (isTestedText && !this.testedTexts.has(field)) this.testedTexts.set(field, reading);
    // `this.age` is how a template says that there may be no age.
    const mayLack =
      isTest || (field.kind === 'member' && field.object.kind === 'this' && value === undefined);
    if (mayLack || !isBlank(value)) return;
    const earlier = this.blanks.get(field) ?? [];
    if (earlier.length < MOST_BLANKS) this.blanks.set(field, [...earlier, reading]);
  }
}
