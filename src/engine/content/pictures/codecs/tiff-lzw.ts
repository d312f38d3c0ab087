const CLEAR = 256;
const END = 257;
const FIRST_FREE = 258;
const WIDEST_CODE = 12;

/** Unpacks a strip of a TIFF into `target`. Throws if a code stands for nothing. */
export function decodeLzw(
  source: Uint8Array,
  start: number,
  length: number,
  target: Uint8Array,
  targetStart: number,
): void {
  // Each entry is a stretch of what was already written: one code's output, and the byte after it.
  let entries: { start: number; length: number }[] = [];
  let written = targetStart;
  let width = 9;
  for (let bit = start * 8; bit + width <= (start + length) * 8 && written < target.length;) {
    const at = Math.floor(bit / 8);
    const bits = ((source[at] ?? 0) << 16) | ((source[at + 1] ?? 0) << 8) | (source[at + 2] ?? 0);
    const code = (bits >> (24 - (bit % 8) - width)) & ((1 << width) - 1);
    bit += width;
    if (code === END) return;

    const before = written;
    const entry = entries[code - FIRST_FREE];
    if (code === CLEAR) entries = [];
    else if (code < CLEAR) target[written++] = code;
    else if (!entry) throw new Error('The compressed pixels are damaged.');
    for (let index = 0; entry && index < entry.length; index++)
      target[written++] = target[entry.start + index] ?? 0;

    if (code !== CLEAR) entries.push({ start: before, length: written - before + 1 });
    width = Math.min(WIDEST_CODE, 32 - Math.clz32(FIRST_FREE + entries.length));
  }
}
