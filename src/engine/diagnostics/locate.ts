import { memoizeByObject } from '../evaluate/memoize.ts';
import { lastAtOrBefore, type Span } from '../syntax/span.ts';
import type { Diagnostic, Location } from '../types.ts';
import { severities, shorten, type Finding } from './finding.ts';

export interface Locatable {
  text: string;
  place?(offset: number): Pick<Location, 'part' | 'paragraph'>;
}

/** The data outlives many edits of the template, and may be megabytes long. */
const lineStartsOf = memoizeByObject(({ text }: Locatable): number[] => [
  0,
  ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
]);

/** Turns findings into diagnostics, in the order of the text. */
export function locate(
  findings: readonly Finding[],
  source: Location['source'],
  within: Locatable,
): Diagnostic[] {
  if (findings.length === 0) return [];
  const lineStarts = lineStartsOf(within);

  function locationOf({ start, end }: Span): Location {
    const line = lastAtOrBefore(lineStarts, start, (offset) => offset);
    const column = start - (lineStarts[line] ?? 0);
    const excerpt = shorten(within.text.slice(start, end));
    return {
      source,
      start,
      end,
      line: line + 1,
      column: column + 1,
      excerpt,
      ...within.place?.(start),
    };
  }

  return findings
    .toSorted((a, b) => a.span.start - b.span.start)
    .map(({ code, severity, message, span, related = [], fixes = [] }) => ({
      code,
      severity: severity ?? severities[code],
      message,
      location: locationOf(span),
      related: related.map((other) => ({
        message: other.message,
        location: locationOf(other.span),
      })),
      fixes,
    }));
}
