import { printPath } from '../data/json-document.ts';
import { shorten } from '../diagnostics/finding.ts';
import type { Tag } from '../syntax/tag.ts';
import { findPath } from './data-path.ts';
import type { Run } from './program.ts';
import { recordOf, type Scope } from './scope.ts';
import { describe, isList, textOf } from './values.ts';

/** Control characters other than tab and line breaks, and what else XML can't hold. */
const UNWRITABLE = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function dropUnwritable(text: string): string {
  return text.replace(UNWRITABLE, '');
}

function describeControlCharacter(text: string, scope: Scope): string {
  const character = text.charAt(text.search(UNWRITABLE));
  const isSource = (value: unknown): boolean =>
    typeof value === 'string' && value.includes(character) && text.includes(value);
  const place = printPath(findPath(recordOf(scope), isSource) ?? []) || 'The value';
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return `${place} holds the control character U+${code}, which a document can't contain, so it is left out. Remove it from the data.`;
}

export function print(value: unknown, tag: Tag, scope: Scope, { interpreter }: Run): string {
  const text = textOf(value);
  if (text === undefined) {
    const remedy = isList(value) ? 'Loop over it, or use join(", ").' : 'Name one of its fields.';
    interpreter.reportAt(
      tag,
      'not-printable',
      () => `${shorten(tag.text)} is ${describe(value)}, which can't be printed. ${remedy}`,
    );
    return '';
  }
  if (typeof value !== 'string' || text.search(UNWRITABLE) < 0) return text;
  interpreter.reportAt(tag, 'control-character', () => describeControlCharacter(text, scope));
  return dropUnwritable(text);
}
