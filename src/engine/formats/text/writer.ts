import type { MarkerReason } from '../../content/content.ts';
import type { ContentWriter, Output, Run } from '../../evaluate/program.ts';
import type { ParsedTemplate } from '../../syntax/parse.ts';
import { maskSpans, spansWithin } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';

export type Escape = (value: string, run: Run) => string;

/** Where a marker can't be shown, the preview has what the download has. */
function unmarked(reason: MarkerReason, text: string): string {
  return reason === 'broken' ? text : '';
}

export function escapingWriter(escape: Escape, marker = unmarked): ContentWriter<Output> {
  return (out, content, run) => {
    if (content.kind === 'text') out.write(escape(content.text, run));
    else if (content.kind === 'marker') out.write(marker(content.reason, content.text));
    else out.write(content.text);
  };
}

/** The template's own text from `start` to a tag that is sure to be printed with it: no tags, no sections that have ended. */
export function literalBefore(
  text: string,
  parsed: ParsedTemplate,
  start: number,
  tag: Tag,
): string {
  const ended = parsed.sections
    .filter(({ open, close }) => open.start >= start && close.end <= tag.start)
    .map(({ extent }) => extent);
  let before = text.slice(start, tag.start);
  for (const gap of [...ended, ...spansWithin(parsed.tags, { start, end: tag.start })]) {
    const end = Math.min(gap.end, tag.start) - start;
    before = maskSpans(before, [{ start: Math.max(0, gap.start - start), end }], '\0');
  }
  return before.replaceAll('\0', '');
}
