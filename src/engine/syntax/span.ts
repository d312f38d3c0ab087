/** A range of a text: `start` is inside it, `end` is not. */
export interface Span {
  start: number;
  end: number;
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The index of the last item whose offset is at most `offset`, or -1. The items are sorted. */
export function lastAtOrBefore<T>(
  items: readonly T[],
  offset: number,
  offsetOf: (item: T) => number,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsetOf(items[middle] as T) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The span that holds `offset`, among sorted spans that don't overlap. */
export function spanAt<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  const span = spans[lastAtOrBefore(spans, offset, (item) => item.start)];
  return span && offset < span.end ? span : undefined;
}

/** The spans that overlap `range`, among sorted spans that don't overlap each other. */
export function spansWithin<T extends Span>(spans: readonly T[], range: Span): T[] {
  const first = lastAtOrBefore(spans, range.start, (span) => span.end) + 1;
  const last = lastAtOrBefore(spans, range.end - 1, (span) => span.start);
  return spans.slice(first, last + 1);
}

/** `text` with each of the sorted spans overwritten by `filler`, so that offsets still hold. */
export function maskSpans(text: string, spans: readonly Span[], filler: string): string {
  let masked = '';
  for (const { start, end } of spans) {
    masked += text.slice(masked.length, start) + filler.repeat(end - start);
  }
  return masked + text.slice(masked.length);
}

export function matchSpans(text: string, pattern: RegExp): Span[] {
  return [...text.matchAll(pattern)].map((match) => ({
    start: match.index,
    end: match.index + match[0].length,
  }));
}
