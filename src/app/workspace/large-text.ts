/** In characters. */
const LARGE = 1_000_000;

/** Copying such a text takes long enough to be felt. */
export function isLargeText(text: string): boolean {
  return text.length > LARGE;
}

export function hasHugeLine(text: string): boolean {
  let start = 0;
  while (text.length - start > LARGE) {
    const lineBreak = text.lastIndexOf('\n', start + LARGE);
    if (lineBreak < start) return true;
    start = lineBreak + 1;
  }
  return false;
}
