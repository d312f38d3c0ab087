/** What fontkit leaves to its caller in Arabic and Hebrew. */

export interface Neighbours {
  before: string;
  after: string;
}

const PAIRS = '()[]{}<>«»‹›≤≥';
const JOINER = '\u200D';
const ARABIC_LETTER = /^(?=\p{L})[\p{sc=Arab}\u0640]/u;
/** Alef, dal, reh, waw and their kin, which never join the letter after them. */
const ENDS_JOINING =
  /[\u0621-\u0625\u0627\u0629\u062F-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06C0\u06C3-\u06CB\u06CD\u06CF\u06D2\u06D3\u06D5]/;

/** Brackets face the other way in text that runs from right to left. */
export function inReadingDirection(text: string): string {
  return text.replace(/[()[\]{}<>«»‹›≤≥]/g, (bracket) => PAIRS.charAt(PAIRS.indexOf(bracket) ^ 1));
}

/** Keeps a word joined whose formatting changes in the middle. */
export function withJoiners(text: string, neighbours: Neighbours | undefined): string {
  if (!neighbours) return text;
  const before = neighbours.before.replace(/\p{M}/gu, '').slice(-1);
  const joinsBefore = ARABIC_LETTER.test(before) && !ENDS_JOINING.test(before);
  return (joinsBefore ? JOINER : '') + text + (ARABIC_LETTER.test(neighbours.after) ? JOINER : '');
}

/** From one right-to-left letter to the last that no other letter or digit parts from it. */
const RIGHT_TO_LEFT =
  /((?=\p{L})[\p{sc=Arab}\p{sc=Hebr}](?:[^\p{L}\p{N}]*(?=\p{L})[\p{sc=Arab}\p{sc=Hebr}])*\p{M}*)/u;

/** A short label's runs from left to right. The text of paragraphs is ordered by the layout, with all of Unicode's rules. */
export function directionRuns(text: string): { text: string; isRightToLeft: boolean }[] {
  const parts = text.split(RIGHT_TO_LEFT);
  const runs = parts.map((part, index) => ({ text: part, isRightToLeft: index % 2 === 1 }));
  if (parts.length === 1 || /\p{L}/u.test(parts[0] ?? '')) return runs;
  // The line starts on the right, so the spaces and stops around other words change sides too.
  const cut = runs.flatMap((run) => {
    if (run.isRightToLeft) return run;
    return run.text
      .split(/([\p{L}\p{N}](?:.*[\p{L}\p{N}])?)/u)
      .map((part, index) => ({ text: part, isRightToLeft: index % 2 === 0 }));
  });
  return cut.reverse();
}
