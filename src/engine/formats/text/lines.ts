import { isSound, type ParsedTemplate } from '../../syntax/parse.ts';
import { matchSpans, spansWithin, type Span } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';

/** A line with its line break. */
export interface Line extends Span {
  /** Where the line break starts. */
  textEnd: number;
  /** It holds section tags and nothing else. */
  isTagLine: boolean;
}

/** The ends of the sound sections, in order. They print nothing. */
export function sectionTags({ sections }: ParsedTemplate): Tag[] {
  return sections
    .filter(isSound)
    .flatMap(({ open, close }) => [open, close])
    .sort((a, b) => a.start - b.start);
}

/** The text of a span with the sorted `gaps` left out. */
export function textWithout(text: string, span: Span, gaps: readonly Span[]): string {
  let kept = '';
  let offset = span.start;
  for (const gap of spansWithin(gaps, span)) {
    kept += text.slice(offset, Math.max(offset, gap.start));
    offset = gap.end;
  }
  return kept + text.slice(offset, Math.max(offset, span.end));
}

export function splitLines(text: string, silentTags: readonly Tag[]): Line[] {
  // Sticky, or a last line without a break would be tried again from each of its characters.
  return matchSpans(text, /[^\r\n]*(?:\r\n?|\n)/gy).map((span) => {
    const textEnd = span.end - (text.endsWith('\r\n', span.end) ? 2 : 1);
    const tags = spansWithin(silentTags, span);
    const areOnLine =
      tags.length > 0 && tags.every((tag) => tag.start >= span.start && tag.end <= textEnd);
    return {
      ...span,
      textEnd,
      isTagLine: areOnLine && textWithout(text, span, tags).trim() === '',
    };
  });
}
