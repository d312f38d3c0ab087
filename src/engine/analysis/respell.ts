import { applyEdits } from '../syntax/edits.ts';
import type { Span } from '../syntax/span.ts';
import type { Tag } from '../syntax/tag.ts';
import { isName, isPlainName } from '../syntax/tokens.ts';
import type { TextEdit } from '../types.ts';
import type { Reference } from './facts.ts';

function step(name: string): string {
  return isName(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}

/** A path as a tag spells it: `customer.name`, or `this["Zip code"]`. */
export function spellPath([first = '', ...rest]: readonly string[]): string {
  return (isPlainName(first) ? first : `this[${JSON.stringify(first)}]`) + rest.map(step).join('');
}

/** The edit that makes a reference name another field, or a path of fields. */
export function respell(reference: Reference, path: readonly string[]): TextEdit {
  const { start, end, form, isQuoted, node } = reference;
  if (form === 'key') {
    const key = JSON.stringify(path.join('.'));
    const staysBare = isQuoted || path.every(isName);
    return { start, end, text: staysBare ? key.slice(1, -1) : key };
  }
  if (node?.kind !== 'member') return { start, end, text: spellPath(path) };
  if (!isQuoted) return { start: node.object.end, end, text: path.map(step).join('') };
  return {
    start: start - 1,
    end: end + 1,
    text: path.map((name) => JSON.stringify(name)).join(']['),
  };
}

/** What follows the slash of a closing tag. */
export function subjectSpan(close: Tag): Span {
  const start = close.start + close.text.indexOf('/') + 1;
  return { start, end: start + close.subject.length };
}

/** Edits of a section's opening tag, with the one that keeps its closing tag in step. */
export function withClosingTag(edits: TextEdit[], open: Tag, close: Tag | undefined): TextEdit[] {
  const { expression } = open;
  if (!expression || !close || close.label === '' || close.problem) return edits;
  const subject = open.text.slice(expression.start - open.start, expression.end - open.start);
  let text = applyEdits(subject, edits, expression.start);
  if (close.label !== open.label)
    text = text.split('|', close.label.split('|').length).join('|').trim();
  if (close.subject.trimEnd().endsWith('?')) text += '?';
  return text === close.subject ? edits : [...edits, { ...subjectSpan(close), text }];
}
