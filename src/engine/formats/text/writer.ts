import type { MarkerReason } from '../../content/content.ts';
import { traced } from '../../content/trace.ts';
import type { UrlPlace } from '../../content/url.ts';
import type { ContentWriter, Output, Run } from '../../evaluate/program.ts';
import type { ParsedTemplate } from '../../syntax/parse.ts';
import { lastAtOrBefore, spanAt, spansWithin } from '../../syntax/span.ts';
import type { Section, Tag } from '../../syntax/tag.ts';

/** How many characters and tags are looked at beside a tag. */
const FARTHEST_LOOK = 64;

export type Escape = (value: string, run: Run) => string;

/** How the preview shows a tag's output where a reader sees it as text. */
export interface Display {
  marker(reason: MarkerReason, text: string): string;
  /** Whether a trace around this escaped value would leave its meaning alone. Default: yes. */
  canTrace?(escaped: string): boolean;
}

/** Without a `display`, the preview has what the download has. */
export function escapingWriter(escape: Escape, display?: Display): ContentWriter<Output> {
  return (out, content, run) => {
    if (content.kind === 'text') {
      const escaped = escape(content.text, run);
      const isTraced =
        content.origin !== undefined && display && (display.canTrace?.(escaped) ?? true);
      out.write(isTraced ? traced(escaped, content.origin) : escaped);
    } else if (content.kind === 'marker' && display) {
      out.write(traced(display.marker(content.reason, content.text), content.origin));
    } else if (content.kind !== 'marker' || content.reason === 'broken') {
      out.write(content.text);
    }
  };
}

/** The template's own text from `start` to a tag that is sure to be printed with it: no tags, no sections that have ended. */
export function literalBefore(
  text: string,
  parsed: ParsedTemplate,
  start: number,
  tag: Tag,
): string {
  const startOf = ({ open }: Section): number => open.start;
  const ended = parsed.sections
    .slice(
      lastAtOrBefore(parsed.sections, start - 1, startOf) + 1,
      lastAtOrBefore(parsed.sections, tag.start, startOf) + 1,
    )
    .filter(({ close }) => close.end <= tag.start)
    .map(({ extent }) => extent);
  const gaps = [...ended, ...spansWithin(parsed.tags, { start, end: tag.start })].sort(
    (a, b) => a.start - b.start,
  );
  let before = '';
  let copied = start;
  for (const gap of gaps) {
    before += text.slice(copied, gap.start);
    copied = Math.max(copied, gap.end);
  }
  return before + text.slice(copied, tag.start);
}

/** The template's last character before a tag, past other tags, since those may print nothing. */
export function literalCharacterBefore(text: string, { tags }: ParsedTemplate, tag: Tag): string {
  let at = tag.start - 1;
  for (let steps = 0; steps < FARTHEST_LOOK; steps++) {
    const other = spanAt(tags, at);
    if (!other) break;
    at = other.start - 1;
  }
  return text.charAt(at);
}

/** One letter is no scheme but the end of one, as in `{x}{#secure}s:{/}`. */
function startsWithScheme(text: string, offset: number): boolean {
  return /^[a-z]{2,}:/i.test(text.slice(offset, offset + FARTHEST_LOOK));
}

function schemeEndAfter(text: string, { tags }: ParsedTemplate, tag: Tag): string {
  let literal = '';
  for (let at = tag.end, steps = 0; steps < FARTHEST_LOOK; steps++) {
    const other = spanAt(tags, at);
    // As in `{#x}{x}{/}{^x}https://…{/}`: the section has an address of its own.
    if (other?.role === 'open' && literal === '' && startsWithScheme(text, other.end)) return '';
    if (other) at = other.end;
    else literal += text.charAt(at++);
  }
  return /^[a-z\d+.-]*:/i.exec(literal)?.[0] ?? '';
}

/** What stands around a tag in the address that begins at `start`. */
export function urlPlace(text: string, parsed: ParsedTemplate, start: number, tag: Tag): UrlPlace {
  return {
    before: literalBefore(text, parsed, start, tag),
    schemeEnd: schemeEndAfter(text, parsed, tag),
  };
}
