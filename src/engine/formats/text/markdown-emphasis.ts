import type { Span } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';
import type { Cut } from './compile-text.ts';
import type { MarkdownLayout } from './markdown-lines.ts';
import type { MarkdownOutput } from './markdown-output.ts';

const MARKS = /(?<![\\*~])(?:\*{1,3}|~~)(?![*~])/g;
const WORD = /[\p{L}\p{N}]/u;

/**
 * Emphasis marks with a value on their inner side and a word on their outer one, as in `**{v}**x`.
 * Markdown ignores them if the value has punctuation there, so they are written at run time.
 * In code and HTML, which `isLiteral` tells, they are no marks.
 */
export function emphasisCuts(
  { masked, lines }: MarkdownLayout,
  tags: readonly Tag[],
  isLiteral: (span: Span) => boolean,
): Cut<MarkdownOutput>[] {
  const values = tags.filter(({ role }) => role === 'content');
  const starts = new Set(values.map(({ start }) => start));
  const ends = new Set(values.map(({ end }) => end));
  const cuts: Cut<MarkdownOutput>[] = [];
  for (const line of lines.filter(({ kind }) => !/^(code|html|front-matter)$/.test(kind))) {
    const openers = new Map<string, Span>();
    for (const { 0: marks, index } of masked.slice(line.start, line.end).matchAll(MARKS)) {
      const span = { start: line.start + index, end: line.start + index + marks.length };
      const opener = openers.get(marks);
      if (!opener) {
        if (/\S/.test(masked.charAt(span.end))) openers.set(marks, span);
        continue;
      }
      openers.delete(marks);
      if (starts.has(opener.end) && WORD.test(masked.charAt(opener.start - 1)))
        cuts.push({ ...opener, step: (out) => out.openEmphasis(marks) });
      if (ends.has(span.start) && WORD.test(masked.charAt(span.end)))
        cuts.push({ ...span, step: (out) => out.closeEmphasis(marks) });
    }
  }
  return cuts.filter((cut) => !isLiteral(cut));
}
