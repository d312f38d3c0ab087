import type { TextEdit } from '../../../types.ts';
import { INLINE_WRAPPERS, WRAPPER_PROPERTIES } from '../markup.ts';
import { replacement, type XmlElement } from '../package/xml.ts';

const DECLARATION = /\sxmlns:([\w.-]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

/** Whether the preview copy has an element's content in its place. docx-preview skips these in many places. */
export function isUnwrapped({ name, parent }: XmlElement): boolean {
  // In a run, docx-preview takes the fallback itself.
  if (name === 'mc:AlternateContent') return parent?.name !== 'w:r';
  if (name === 'mc:Fallback') return parent !== undefined && isUnwrapped(parent);
  return INLINE_WRAPPERS.has(name) && name !== 'w:hyperlink';
}

/** Whether an element goes with the wrapper that it is in. */
export function isDropped({ name, parent }: XmlElement): boolean {
  const isContent = !WRAPPER_PROPERTIES.has(name) && name !== 'mc:Choice';
  return !isContent && parent !== undefined && isUnwrapped(parent);
}

export function withoutTags({ start, innerStart, innerEnd, end }: XmlElement): TextEdit[] {
  return [replacement({ start, end: innerStart }, ''), replacement({ start: innerEnd, end }, '')];
}

/** Declares on the root the prefixes that were declared on removed tags, which their content may use. */
export function keepPrefixes(root: XmlElement, removed: XmlElement[]): TextEdit[] {
  const declarations = new Map<string, string>();
  for (const { startTag } of removed) {
    for (const [declaration, prefix = ''] of startTag.matchAll(DECLARATION))
      declarations.set(prefix, declaration);
  }
  for (const [, prefix = ''] of root.startTag.matchAll(DECLARATION)) declarations.delete(prefix);
  // This one is seen to by `declareWordPrefix`.
  declarations.delete('w');
  const at = root.innerStart - 1;
  const text = [...declarations.values()].join('');
  return text ? [{ start: at, end: at, text }] : [];
}
