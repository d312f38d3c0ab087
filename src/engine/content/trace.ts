/**
 * In a preview, a tag's output is bracketed by Unicode noncharacters, which pass through XML, HTML
 * and Markdown as text. The page that shows the preview turns them into elements.
 */
const START = '\uFDD0';
const TEXT = '\uFDD1';
const END = '\uFDD2';

/** An output that is only this invisible character stands for the picture that follows it. */
export const BEFORE_PICTURE = '\u2060';

/** Matches the start of an output, with the offset of its tag; or its end. */
export const TRACE_MARK = new RegExp(`${START}(\\d+)${TEXT}|${END}`, 'g');

/** White space at either end stays outside, where it may have a meaning. */
export function traced(text: string, origin: number | undefined): string {
  if (origin === undefined) return text;
  const start = text.length - text.trimStart().length;
  const end = text.trimEnd().length;
  if (start >= end) return text;
  return `${text.slice(0, start)}${START}${origin}${TEXT}${text.slice(start, end)}${END}${text.slice(end)}`;
}

/** Output of another template, with all of its traces led to one tag of this one. */
export function retraced(text: string, origin: number | undefined): string {
  return origin === undefined ? text : renumbered(text, () => origin);
}

/** With another number in place of each trace's offset. */
export function renumbered(text: string, change: (origin: number) => number): string {
  if (!text.includes(START)) return text;
  return text.replace(TRACE_MARK, (mark, origin: string) =>
    mark === END ? mark : `${START}${change(Number(origin))}${TEXT}`,
  );
}
