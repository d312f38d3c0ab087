import { distance } from 'fastest-levenshtein';

/** Case and separators make no difference between names. */
export function fold(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

function withoutDigits(name: string): string {
  return name.replace(/\d+/g, '0');
}

function sortedLetters(name: string): string {
  return Array.from(name).sort().join('');
}

/** One letter too many, too few or out of turn, as against a likeness that may be another word: `min` and `max`, `rate` and `date`. */
export function isSlip(name: string, meant: string): boolean {
  const [typed, right] = [fold(name), fold(meant)];
  const edits = distance(typed, right);
  if (typed.length !== right.length) return edits === 1;
  if (sortedLetters(typed) === sortedLetters(right)) return edits <= 2;
  return edits === 1 && typed.length > 4 && typed.startsWith(right.charAt(0));
}

function allowedSlips({ length }: string): number {
  if (length < 3) return 0;
  return length < 8 ? 1 : 2;
}

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = fold(name);
  let best: string | undefined;
  let bestDistance = allowedSlips(wanted) + 1;
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const folded = fold(candidate);
    let edits = distance(wanted, folded);
    if (edits > Math.max(2, bestDistance)) continue;
    // `line_2` is not a misspelling of `line_1`.
    if (folded !== wanted && /\d/.test(wanted) && withoutDigits(folded) === withoutDigits(wanted))
      continue;
    // Two swapped letters are one slip of the fingers.
    if (edits === 2 && sortedLetters(wanted) === sortedLetters(folded)) edits = 1;
    // Among three letters, another letter makes another word.
    const isOtherWord = wanted.length < 4 && edits > 0 && !isSlip(name, candidate);
    if (edits < bestDistance && !isOtherWord) {
      best = candidate;
      bestDistance = edits;
    }
  }
  return best;
}
