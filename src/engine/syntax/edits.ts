import type { TextEdit } from '../types.ts';

/** The edit without the text that it would leave as it is. It never cuts a surrogate pair. */
export function narrowEdit(source: string, { start, end, text }: TextEdit): TextEdit {
  const most = Math.min(end - start, text.length);
  let head = 0;
  while (head < most && source[start + head] === text[head]) head++;
  if (/[\uD800-\uDBFF]/.test(text.charAt(head - 1))) head--;
  let tail = 0;
  while (tail < most - head && source[end - 1 - tail] === text[text.length - 1 - tail]) tail++;
  if (tail > 0 && /[\uDC00-\uDFFF]/.test(text.charAt(text.length - tail))) tail--;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** The text after edits that don't overlap. `offset` is where the text starts, as the edits count. */
export function applyEdits(text: string, edits: readonly TextEdit[], offset = 0): string {
  let edited = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    edited += text.slice(copied, edit.start - offset) + edit.text;
    copied = edit.end - offset;
  }
  return edited + text.slice(copied);
}
