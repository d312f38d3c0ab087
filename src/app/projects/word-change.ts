import { narrowEdit, shorten } from '../../worker/protocol.ts';

const LONGEST_QUOTE = 40;
const MOST_LINES = 50;
const OF_WORD = /[\p{L}\p{N}_]/u;

/** What differs between two texts, in whole words: as it was, and as it became. */
function difference(before: string, after: string): [string, string] {
  const edit = narrowEdit(before, { start: 0, end: before.length, text: after });
  const isWord = (text: string, index: number): boolean => OF_WORD.test(text.charAt(index));
  const growth = after.length - before.length;
  let { start, end } = edit;
  if (isWord(before, start) || isWord(after, start)) while (isWord(before, start - 1)) start--;
  if (isWord(before, end - 1) || isWord(after, end + growth - 1)) while (isWord(before, end)) end++;
  return [before.slice(start, end), after.slice(start, end + growth)];
}

/** Lines of JSON's brackets and commas say nothing. */
function tellingLines(text: string): string[] {
  const lines = text.split('\n', MOST_LINES).filter((line) => OF_WORD.test(line));
  return lines.length > 0 ? lines.map((line) => line.trim()) : [text.slice(0, 1)];
}

function quote(text: string): string {
  const short = shorten(text.trim(), LONGEST_QUOTE);
  return short && `“${short}”`;
}

/** The first change between two texts, in words; nothing if they differ in white space at most. */
export function wordChange(before: string, after: string): string | undefined {
  const [lost = [], gained = []] = difference(before, after).map(tellingLines);
  const differing = lost.findIndex((line, index) => line !== gained[index]);
  const at = differing === -1 ? lost.length : differing;
  const [was, is] = difference(lost[at] ?? '', gained[at] ?? '').map(quote);
  if (was && is) return `${was} became ${is}`;
  if (is) return `${is} was added`;
  return was ? `${was} was removed` : undefined;
}
