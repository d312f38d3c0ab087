const PIECES = /"[^"]*"|\[[^\]]*\]|[\\_*].|General|E[+-]|\p{L}+|./gisu;
const UNFINISHED = /^["[\]\\_*]$/;
/** The masks of the `format` filter, which a spreadsheet would print as they stand. */
const NUMBER_MASK = /^FM|9[GD.,]?[09]/i;
const LONGEST = 255;
const MOST_SECTIONS = 4;

/** A spreadsheet's format code, or nothing if it isn't one. Bare words beside a number are put in quotes, as Excel does when they are typed. */
export function toFormatCode(text: string): string | undefined {
  const pieces = text.match(PIECES) ?? [];
  const bare = pieces.filter((piece) => !/^["[\\_*]./s.test(piece)).join('');
  const isBroken = pieces.some((piece) => UNFINISHED.test(piece));
  if (isBroken || NUMBER_MASK.test(bare) || bare.split(';').length > MOST_SECTIONS)
    return undefined;

  const isForNumbers = /[0#?]/.test(bare) && !/s\.0/i.test(bare);
  const isWord = (piece: string): boolean => /^(?!General$)\p{L}+$/iu.test(piece);
  const code = pieces
    .map((piece) => (isForNumbers && isWord(piece) ? `"${piece}"` : piece))
    .join('');
  return code.length <= LONGEST ? code : undefined;
}
