import { distance } from 'fastest-levenshtein';

function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

function withoutDigits(name: string): string {
  return name.replace(/\d+/g, '0');
}

function sortedLetters(name: string): string {
  return Array.from(name).sort().join('');
}

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = fold(name);
  let best: string | undefined;
  let bestDistance = Math.min(2, Math.floor(wanted.length / 4)) + 1;
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const folded = fold(candidate);
    // `line_2` is not a misspelling of `line_1`.
    if (folded !== wanted && /\d/.test(wanted) && withoutDigits(folded) === withoutDigits(wanted))
      continue;
    let edits = distance(wanted, folded);
    // Two swapped letters are one slip of the fingers.
    if (edits === 2 && sortedLetters(wanted) === sortedLetters(folded)) edits = 1;
    if (edits < bestDistance) {
      best = candidate;
      bestDistance = edits;
    }
  }
  return best;
}
