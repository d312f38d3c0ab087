import type { TextEdit } from '../../../types.ts';
import { delimited } from '../read/tree.ts';

/** The source after edits between its nodes. No control word runs into the text after a seam. */
export function splice(source: string, edits: readonly TextEdit[]): string {
  const pieces: string[] = [];
  function add(piece: string): void {
    if (piece === '') return;
    const last = pieces.at(-1) ?? '';
    if (/^[a-zA-Z\d -]/.test(piece) && delimited(last) !== last) pieces.push(' ');
    pieces.push(piece);
  }
  let copied = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    add(source.slice(copied, Math.max(copied, start)));
    add(text);
    copied = Math.max(copied, end);
  }
  add(source.slice(copied));
  return pieces.join('');
}
