import {
  isTextContent,
  type Content,
  type ShapedContent,
  type TextContent,
} from '../content/content.ts';
import { ContentError, PENDING } from '../content/resources.ts';
import { labelOf } from '../data/schema/sample-values.ts';
import { OBJECT } from '../syntax/characters.ts';
import { subjectName, type Expression } from '../syntax/expression.ts';
import type { Tag } from '../syntax/tag.ts';
import type { Action, ContentWriter, Output } from './program.ts';
import { TagContext } from './tag-context.ts';
import { textOf } from './values.ts';

/** Like a tag, it may throw `PENDING` or a `ContentError`, but only before it has written anything. */
export type ShapedWriter<Out extends Output> = (
  out: Out,
  content: ShapedContent,
  context: TagContext,
) => void;

function typedText(tag: Tag): string {
  return tag.text.replaceAll(OBJECT, '');
}

function brokenMarker(tag: Tag, label?: string): TextContent {
  return { kind: 'marker', reason: 'broken', text: label ?? typedText(tag), origin: tag.start };
}

/** What stands in for a blank value, for someone who fills in a form. A tag that works its value out has none. */
export function blankLabel({ expression, definition }: Tag): string | undefined {
  const name = expression && subjectName(expression);
  const isShown = !definition?.testsValue && !definition?.needsNoValue;
  return name !== undefined && isShown ? `[${labelOf(name)}]` : undefined;
}

function contentOf(expression: Expression | undefined, context: TagContext): Content | undefined {
  const { tag, scope, run, origin } = context;
  const { interpreter } = run;
  const { definition } = tag;
  if (!expression || definition?.needsNoValue) return definition?.produce?.(undefined, context);
  if (tag.isInCode && !interpreter.knowsNames(expression, scope)) {
    interpreter.fields.noteLack(tag);
    return { kind: 'typed', text: typedText(tag) };
  }
  const missesBefore = interpreter.missCount;
  const value = interpreter.evaluate(expression, scope, definition?.testsValue);
  if (definition?.mayBeEmpty) interpreter.excuseBlank?.(expression);
  const isMissing =
    value === undefined && interpreter.missCount > missesBefore && !definition?.testsValue;
  const marks = run.preview?.marksMissing;
  const label = marks === 'labels' && textOf(value) === '' ? blankLabel(tag) : undefined;
  if (label !== undefined) return { kind: 'marker', reason: 'missing', text: label, origin };
  if (isMissing && marks === true)
    return { kind: 'marker', reason: 'missing', text: typedText(tag), origin };
  const content = definition?.produce?.(value, context);
  if (content?.kind === 'text') content.origin = origin;
  return content;
}

/** For a place where a reader sees the value, so that a preview may cut a huge one short. */
export function cutInPreview<Out extends Output>(write: ContentWriter<Out>): ContentWriter<Out> {
  return (out, content, run) => {
    const mayBeCut = run.preview && content.kind === 'text';
    write(out, mayBeCut ? { ...content, text: run.shownPart(content.text) } : content, run);
  };
}

/** The step for a tag that is not the end of a sound section. */
export function slotStep<Out extends Output>(
  tag: Tag,
  write: ContentWriter<Out>,
  writeShaped?: ShapedWriter<Out>,
  /** For a format that has to check raw markup. It may throw a `ContentError`. */
  writeRaw?: (out: Out, markup: string, context: TagContext) => void,
): Action<Out> {
  const { expression, definition } = tag;
  if (tag.problem || tag.role !== 'content' || !(expression ?? definition?.takesAnyText)) {
    return (out, _scope, run) =>
      write(out, run.preview ? brokenMarker(tag) : { kind: 'typed', text: typedText(tag) }, run);
  }
  return (out, scope, run) => {
    if (!run.hasRoom(out, tag)) return;
    const context = new TagContext(tag, scope, run);
    try {
      const content = contentOf(expression, context);
      if (content?.kind === 'raw' && writeRaw) writeRaw(out, content.text, context);
      else if (content && isTextContent(content)) write(out, content, run);
      else if (content) writeShaped?.(out, content, context);
    } catch (error) {
      if (error instanceof ContentError) {
        context.report(error);
        const label = run.preview?.marksMissing === 'labels' ? blankLabel(tag) : undefined;
        if (run.preview) write(out, brokenMarker(tag, label), run);
      } else if (error === PENDING) {
        run.notePending(tag);
      } else {
        run.abort(error, tag);
      }
    }
  };
}
