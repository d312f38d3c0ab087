import type { Finding } from '../../diagnostics/finding.ts';
import { closestName } from '../../diagnostics/spelling.ts';
import type { Interpreter } from '../../evaluate/interpreter.ts';
import { Output, Run } from '../../evaluate/program.ts';
import type { Scope } from '../../evaluate/scope.ts';
import type { TagContext } from '../../evaluate/tag-context.ts';
import { isObject } from '../../evaluate/values.ts';
import type { FilledDocument } from '../../formats/format.ts';
import { limits } from '../../limits.ts';
import { OBJECT } from '../../syntax/characters.ts';
import { subjectName } from '../../syntax/expression.ts';
import type { Tag } from '../../syntax/tag.ts';
import type { Content } from '../content.ts';
import { Entrance, linksOf, type SubTemplate } from './sub-template.ts';

/** The run of a sub-template. Its findings have offsets in another file, so it keeps them apart; its limits are the template's. */
class SubRun extends Run {
  readonly top: Run;
  readonly entrance: Entrance;
  readonly chain: readonly SubTemplate[];

  constructor({ run, tag }: TagContext, template: SubTemplate, isPreviewed: boolean) {
    const { interpreter, resources, preview } = run;
    super(interpreter.forSubTemplate(), { resources, preview: isPreviewed ? preview : undefined });
    this.interpreter.deadline = interpreter.deadline;
    const outer = run instanceof SubRun ? run : undefined;
    this.top = outer?.top ?? run;
    this.entrance = outer?.entrance ?? new Entrance(tag, interpreter);
    this.chain = [...(outer?.chain ?? []), template];
  }

  override allowsPass(out: Output, index: number, count: number): boolean {
    return this.top.allowsPass(out, index, count, this.entrance.tag);
  }

  override hasRoom(out: Output): boolean {
    return this.top.hasRoom(out, this.entrance.tag);
  }

  override shownPart(text: string): string {
    return this.preview ? this.top.shownPart(text) : text;
  }

  override notePending(): void {
    this.top.notePending(this.entrance.tag);
  }

  override abort(error: unknown): void {
    this.top.abort(error, this.entrance.tag);
  }
}

/** The run of the template itself, where `run` is that of a sub-template. */
export function templateRun(run: Run): Run {
  return run instanceof SubRun ? run.top : run;
}

/** The tag, or the one in the template itself that leads to its sub-template. */
export function templateTag({ run, tag }: TagContext): Tag {
  return run instanceof SubRun ? run.entrance.tag : tag;
}

function keysOf(value: unknown): string[] {
  return isObject(value) ? Object.keys(value) : [];
}

function namesInReach(scope: Scope | undefined): string[] {
  return scope ? [...keysOf(scope.value), ...namesInReach(scope.parent)] : [];
}

function missingFields({ fields }: Interpreter): Finding[] {
  return Array.from(fields.missed, ([field, { first }]) => {
    const name = subjectName(field) ?? '';
    const known = field.kind === 'name' ? namesInReach(first[0]?.scope) : keysOf(first[0]?.holder);
    const meant = closestName(name, known);
    const remedy = meant ? `Did you mean "${meant}"?` : 'Add it, or correct the name.';
    return {
      code: 'missing-field',
      message: `The data has no "${name}" here. ${remedy}`,
      span: field,
    };
  });
}

function asTyped({ tag, run, origin }: TagContext): Content {
  const text = tag.text.replaceAll(OBJECT, '');
  return run.preview ? { kind: 'marker', reason: 'broken', text, origin } : { kind: 'typed', text };
}

/** What a sub-template of a text format gave, without the line break that ends its file. */
export function filledText({ document }: SubTemplate, filled: FilledDocument): string {
  // Only a conversion to another format has to wait for anything.
  const bytes = filled.toFile(document.format) as Uint8Array;
  return new TextDecoder().decode(bytes).replace(/(\r\n?|\n)$/, '');
}

/** Fills the sub-template that a tag is linked to. Linking has said why a tag has none. */
export function fillSubTemplate(context: TagContext): Content | undefined {
  const link = linksOf(context.resources).get(context.tag);
  if (!link) return asTyped(context);
  const { template, into } = link;
  const { format } = template.document;
  const isPlain = format !== into;
  // The preview of CSV is a table, which can't stand in a field of another.
  const run = new SubRun(context, template, !isPlain && format !== 'csv');
  const { entrance, chain, interpreter } = run;

  if (chain.length > limits.includeDepth) entrance.reportTooDeep(chain);
  if (entrance.isTooDeep) return asTyped(context);
  if (!run.allowsPass(new Output(), 0, 1)) return undefined;

  const filled = template.program.fill(context.scope, run);
  for (const finding of [...interpreter.findings(), ...missingFields(interpreter)])
    entrance.report(finding, template);
  if (isPlain) return { kind: 'text', text: filledText(template, filled) };
  return { kind: 'document', form: 'included', template, filled };
}
