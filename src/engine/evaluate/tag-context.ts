import type { ContentError, Resources } from '../content/resources.ts';
import { toColour, toPoints } from '../content/measures.ts';
import { printPath, type JsonPath } from '../data/json-document.ts';
import { shorten } from '../diagnostics/finding.ts';
import { subjectName, type Expression } from '../syntax/expression.ts';
import type { Tag } from '../syntax/tag.ts';
import { findPath } from './data-path.ts';
import { print } from './print.ts';
import type { Run } from './program.ts';
import { findHolder, keyOfName, outerScope, recordOf, type Scope } from './scope.ts';
import { ValueReader } from './value-reader.ts';
import { describe, isNothing, readProperty, textOf } from './values.ts';

type Problem = Pick<ContentError, 'code' | 'message' | 'path'> & Partial<ContentError>;

function withoutFilters(expression: Expression | undefined): Expression | undefined {
  return expression?.kind === 'filter' ? withoutFilters(expression.input) : expression;
}

/** One use of a tag: its options in the data, and the way to report what is wrong with them. */
export class TagContext {
  readonly tag: Tag;
  readonly scope: Scope;
  readonly run: Run;

  constructor(tag: Tag, scope: Scope, run: Run) {
    this.tag = tag;
    this.scope = scope;
    this.run = run;
  }

  get resources(): Resources {
    return this.run.resources;
  }

  /** In a preview, where the tag starts. */
  get origin(): number | undefined {
    return this.run.preview ? this.tag.start : undefined;
  }

  /** The value as text. Warns about values that can't be printed, and drops control characters. */
  print(value: unknown): string {
    return print(value, this.tag, this.scope, this.run);
  }

  /** One of the tag's declared options. A bad value is reported, and like null and "" it counts as not given. */
  option(name: string): unknown {
    const { holder, key } = this.placeOf(name);
    const value = readProperty(holder, key);
    const declared = this.tag.definition?.options?.[name];
    if (isNothing(value) || value === '' || !declared) return undefined;
    if (declared.accepts(value)) return value;
    const message = (): string =>
      `${this.nameOf(name)} is ${describe(value)}, but has to be ${declared.expects}.`;
    this.run.interpreter.reportAt(this.tag, 'bad-option-value', message, { topic: name });
    return undefined;
  }

  /** Whether the data has a value for an option, be it a good or a bad one. */
  isGiven(name: string): boolean {
    const { holder, key } = this.placeOf(name);
    const value = readProperty(holder, key);
    return !isNothing(value) && value !== '';
  }

  text(name: string): string | undefined {
    const value = this.option(name);
    return value === undefined ? undefined : this.print(value);
  }

  flag(name: string): boolean | undefined {
    const value = this.option(name);
    return value === undefined ? undefined : /^(true|1)$/i.test(textOf(value) ?? '');
  }

  /** A unit such as `%` is ignored. */
  number(name: string): number | undefined {
    const value = this.option(name);
    return value === undefined ? undefined : parseFloat(textOf(value) ?? '');
  }

  /** In points. */
  length(name: string): number | undefined {
    return toPoints(this.option(name));
  }

  /** Six hexadecimal digits. */
  colour(name: string): string | undefined {
    return toColour(this.option(name))?.hex;
  }

  /** The tag's value, to be read by its `structure`. */
  reader(value: unknown): ValueReader {
    return new ValueReader(value, this.tag.definition?.structure, (problem) =>
      this.report(problem),
    );
  }

  /** Reports a value that can't be used, with the tag and the value's path. */
  report({ code, message, option, severity, path }: Problem): void {
    const explain = (): string => `${this.nameOf(option, path)} ${message}`;
    const topic = option ?? path.filter((step) => typeof step === 'string').join('.');
    this.run.interpreter.reportAt(this.tag, code, explain, { severity, topic });
  }

  /** `{%photo}: items[2].photo_width` */
  private nameOf(option: string | undefined, inner: JsonPath = []): string {
    const { holder, key } = this.placeOf(option);
    const path =
      holder === undefined
        ? undefined
        : findPath(recordOf(this.scope), (value) => value === holder);
    const unplaced = inner.length > 0 ? `${printPath(inner)} of the value` : 'the value';
    return `${shorten(this.tag.text)}: ${path ? printPath([...path, key, ...inner]) : unplaced}`;
  }

  /** Options stand beside the tag's field. Those of a plain name may also stand in a scope around it. */
  private placeOf(option: string | undefined): { holder?: unknown; key: string } {
    const subject = withoutFilters(this.tag.expression);
    const start = outerScope(this.scope, subject?.kind === 'name' ? subject.up : 0);
    const name =
      subject?.kind === 'name' ? keyOfName(subject, start) : subject && subjectName(subject);
    if (!subject || name === undefined) return { key: '' };
    const key = option === undefined ? name : `${name}_${option}`;
    if (subject.kind === 'member')
      return { key, holder: this.run.interpreter.evaluate(subject.object, this.scope, true) };
    return { key, holder: findHolder(start, key)?.value };
  }
}
