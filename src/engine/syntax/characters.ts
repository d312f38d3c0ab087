/** Stands for something that a tag may contain but is no part of it, such as a picture or a tab. */
export const OBJECT = '\uFFFC';

/** Stands for something that no tag reaches across, such as a cell border. */
export const BARRIER = '\uFFFF';

const DOUBLE_QUOTES = '"“”„‟«»';
const SINGLE_QUOTES = "'‘’‚‛";

const QUOTES = new Set(DOUBLE_QUOTES + SINGLE_QUOTES);
const ANY_QUOTE = new RegExp(`[${DOUBLE_QUOTES}${SINGLE_QUOTES}]`, 'g');

export function isQuote(character: string): boolean {
  return QUOTES.has(character);
}

export function straightenQuotes(text: string): string {
  return text.replace(ANY_QUOTE, (quote) => (DOUBLE_QUOTES.includes(quote) ? '"' : "'"));
}

/**
 * The offset of the quote that ends the string opened at `start`, or -1.
 *
 * Autocorrect pairs quotes in every possible way, so any quote of the same family may close a
 * string. Only one that could end an operand does, which keeps the apostrophe in ‘it’s’.
 */
export function findStringEnd(text: string, start: number, limit: number): number {
  const opener = text.charAt(start);
  const family = DOUBLE_QUOTES.includes(opener) ? DOUBLE_QUOTES : SINGLE_QUOTES;
  const isStraight = opener === '"' || opener === "'";
  let curlyEnd = -1;
  let nested = 0;
  for (let offset = start + 1; offset < limit; offset++) {
    const character = text.charAt(offset);
    if (character === '\n' || character === BARRIER) break;
    if (character === '\\') offset++;
    if (!family.includes(character)) continue;
    if (isStraight && character === opener) return offset;
    if (/^\s*[\p{L}\p{N}]/u.test(text.slice(offset + 1, Math.min(offset + 4, limit)))) {
      nested = character === opener ? nested + 1 : Math.max(0, nested - 1);
    } else if (nested > 0) {
      nested--;
    } else if (!isStraight) {
      return offset;
    } else if (curlyEnd < 0) {
      curlyEnd = offset;
    }
  }
  return curlyEnd;
}
