/** `#NAME#` and `&NAME.`, the substitution strings of Oracle HTML DB and APEX. */
import type { Finding } from '../diagnostics/finding.ts';
import type { TagDefinition } from '../tags/definition.ts';
import { delimiterPair, placeholderStyles, type DelimiterPair } from './delimiters.ts';
import type { Span } from './span.ts';
import { createTag, type Tag } from './tag.ts';

export const PLACEHOLDER_NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_$]*`;

const SURELY_A_NAME = /^[A-Z][A-Z\d_]{2,}$/;

/** Whatever else has these characters is text, so no placeholder has a mistake. */
export function scanPlaceholders(
  source: string,
  span: Span,
  { open, close }: DelimiterPair,
  definitionAt?: (offset: number) => TagDefinition,
): Tag[] {
  const pattern = new RegExp(`${open}(${PLACEHOLDER_NAME})[${close}]`, 'gu');
  return Array.from(source.slice(span.start, span.end).matchAll(pattern), (match) => {
    const [text, name = ''] = match;
    const start = span.start + match.index;
    const tag = createTag({ start, end: start + text.length }, text, 'content', name, name);
    const inside = { start: start + 1, end: tag.end - 1 };
    const otherNames = [name.toLowerCase(), name.toUpperCase()];
    tag.expression = {
      kind: 'name',
      ...inside,
      name: { ...inside, text: name },
      up: 0,
      otherNames,
    };
    tag.definition = definitionAt?.(start);
    return tag;
  });
}

/** As in "R&D.", which is a placeholder only if the data has a field of that name. */
export function isWithinWord(source: string, { start, text }: Tag): boolean {
  return text.startsWith('&') && /[\p{L}\p{N}]/u.test(source.charAt(start - 1));
}

/** For a template in which no tag was found: a note on the style that it seems to use. */
export function proposePlaceholders(source: string, stories: readonly Span[]): Finding[] {
  const [found = []] = placeholderStyles
    .map((style) =>
      stories
        .flatMap((story) => scanPlaceholders(source, story, delimiterPair(style)))
        .filter((tag) => SURELY_A_NAME.test(tag.subject) && !isWithinWord(source, tag)),
    )
    .sort((a, b) => b.length - a.length);
  const [first] = found;
  if (!first) return [];
  const style = first.text.replace(first.subject, ' ');
  const message = `This template has no tags, but ${first.text} looks like a placeholder. To fill it, change the delimiters to '${style}'.`;
  return [{ code: 'other-delimiters', message, span: first }];
}
