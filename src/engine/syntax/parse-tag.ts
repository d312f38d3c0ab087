import { checkCalls } from '../evaluate/check-calls.ts';
import { limits } from '../limits.ts';
import type { Spelling, TagDefinition } from '../tags/definition.ts';
import { tagDefinitions, valueTag } from '../tags/index.ts';
import { OBJECT, straightenQuotes } from './characters.ts';
import type { Expression } from './expression.ts';
import { parseExpression } from './parse-expression.ts';
import type { Span } from './span.ts';
import { createTag, type Tag } from './tag.ts';
import { SyntaxProblem, TokenReader } from './token-reader.ts';

const PADDING = /^[\s\uFFFC\u200B\u200E\u200F]$/;
const STARTS_OPERAND = /^\s+[\p{L}\p{N}_"'“”„‘’]/u;
const PATH = /^\s*[\p{L}_][\p{L}\p{M}\p{N}_.]*$/u;
const HYPHENATED_ID = /^[\p{L}_][\p{L}\p{M}\p{N}_]*(-[\p{L}\p{M}\p{N}_]+)+$/u;

/** Longer spellings come first, so that `{##x}` is not read as `{#…}` nor `{_x_}` as `{_…}`. */
const spellings = tagDefinitions
  .flatMap((definition) =>
    definition.spellings.map(({ prefix = '', suffix = '', needsPath = false }) => ({
      definition,
      spelling: { prefix, suffix, needsPath },
    })),
  )
  .sort((a, b) => weight(b.spelling) - weight(a.spelling));

/** Most tags. It is always a value, since a keyword needs a space after it. */
const ONE_WORD = /^[a-z][a-z\d]*$/i;

function weight({ prefix = '', suffix = '' }: Spelling): number {
  return prefix.length * 2 + suffix.length;
}

function trim(source: string, span: Span): Span {
  let { start, end } = span;
  while (start < end && PADDING.test(source.charAt(start))) start++;
  while (end > start && PADDING.test(source.charAt(end - 1))) end--;
  return { start, end };
}

function isSpelled(body: string, { prefix = '', suffix = '', needsPath }: Spelling): boolean {
  if (!body.startsWith(prefix) || !body.slice(prefix.length).endsWith(suffix)) return false;
  const subject = body.slice(prefix.length, body.length - suffix.length);
  if (needsPath) return PATH.test(subject);
  // After a word, only an operand makes it a keyword: `{style name}`, but not `{style == "x"}`.
  return !/\w$/.test(prefix.replace('_', '')) || STARTS_OPERAND.test(subject);
}

/** The sign that a half-typed tag starts with, and how much of the text that takes up. */
export function splitSign(typed: string): { sign: string; length: number } {
  const body = typed.trimStart();
  const signs = ['/', ...spellings.flatMap(({ spelling }) => spelling.prefix || [])];
  const sign =
    signs.find((prefix) => body.startsWith(/[a-z\d]$/i.test(prefix) ? `${prefix} ` : prefix)) ?? '';
  return { sign, length: typed.length - body.length + sign.length };
}

function labelOf(subject: string): string {
  if (ONE_WORD.test(subject)) return subject;
  return straightenQuotes(subject.replace(/[\s\uFFFC\u200B\\]/g, '')).replace(/\?$/, '');
}

function withOtherNames(expression: Expression, definition: TagDefinition): Expression {
  if (expression.kind !== 'name' || !definition.otherNames) return expression;
  return { ...expression, otherNames: definition.otherNames(expression.name.text) };
}

function parseSubject(
  source: string,
  span: Span,
  definition: TagDefinition,
): [subject: Expression, id?: Expression] {
  const text = source.slice(span.start, span.end);
  if (definition.takesStaticId && HYPHENATED_ID.test(text))
    return [withOtherNames({ kind: 'name', ...span, name: { ...span, text }, up: 0 }, definition)];
  const tokens = new TokenReader(source, span);
  const expression = withOtherNames(parseExpression(tokens), definition);
  const id = definition.takesId && tokens.accept(':') ? parseExpression(tokens) : undefined;
  if (tokens.next.kind !== 'end') tokens.fail('an operator or the end of the tag');
  return [expression, id];
}

/** Reads the tag at `whole`, whose text between the delimiters is at `inside`. It never throws. */
export function parseTag(source: string, whole: Span, inside: Span): Tag {
  const text = source.slice(whole.start, whole.end);
  const bodySpan = trim(source, inside);
  const body = source.slice(bodySpan.start, bodySpan.end);
  if (body.startsWith('/'))
    return createTag(whole, text, 'close', body.slice(1), labelOf(body.slice(1)));

  const match = ONE_WORD.test(body)
    ? undefined
    : spellings.find(({ spelling }) => isSpelled(body, spelling));
  const definition = match?.definition ?? valueTag;
  const { prefix = '', suffix = '' } = match?.spelling ?? {};
  const isUncertain = definition.opensSection && body.endsWith('?');
  const subject = trim(source, {
    start: bodySpan.start + prefix.length,
    end: bodySpan.end - suffix.length - (isUncertain ? 1 : 0),
  });
  const subjectText = source.slice(subject.start, subject.end).replaceAll(OBJECT, '');
  const role = definition.opensSection ? 'open' : 'content';
  const tag = createTag(whole, text, role, subjectText, labelOf(subjectText));
  tag.definition = definition;
  tag.isUncertain = isUncertain;

  if (subject.start >= subject.end) {
    const message = `The tag ${text} names nothing. Put a field in it, or remove it.`;
    tag.problem = { code: 'empty-tag', message, span: whole };
  } else if (text.length > limits.tagLength) {
    const message = `This tag is longer than ${limits.tagLength} characters. Check that it is closed where it should be.`;
    tag.problem = { code: 'limit-exceeded', message, span: whole };
  } else if (!definition.takesAnyText) {
    try {
      [tag.expression, tag.id] = parseSubject(source, subject, definition);
      tag.problem = checkCalls(tag.expression) ?? (tag.id && checkCalls(tag.id));
    } catch (problem) {
      if (!(problem instanceof SyntaxProblem)) throw problem;
      tag.problem = problem.finding;
    }
  }
  return tag;
}
