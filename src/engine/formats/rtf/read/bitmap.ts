import { viewOf } from '../../../bytes.ts';
import { decodeBmp } from '../../../content/pictures/codecs/bmp.ts';
import { colourPng } from '../../../content/pictures/codecs/png.ts';

/** By the function of a metafile's record that draws a bitmap: how far into the record that starts. */
const BITMAP_OFFSETS: Record<number, number | undefined> = { 0x0f43: 28, 0x0b41: 26 };
/** The records that draw text, lines and shapes. */
const DRAWING = [0x0a32, 0x0521, 0x0213, 0x0324, 0x0325, 0x0538, 0x041b, 0x0418];
const METAFILE_HEADER = 18;
const BMP_HEADER = 14;

/** The bitmap of a Windows metafile that draws just one and nothing else, as WordPad's pictures do. */
export function bitmapInMetafile(bytes: Uint8Array): Uint8Array | undefined {
  const view = viewOf(bytes);
  const bitmaps: Uint8Array[] = [];
  for (let start = METAFILE_HEADER; start + 6 <= bytes.length;) {
    const end = start + Math.max(3, view.getUint32(start, true)) * 2;
    const action = view.getUint16(start + 4, true);
    const offset = BITMAP_OFFSETS[action];
    if (DRAWING.includes(action)) return undefined;
    if (offset) bitmaps.push(bytes.subarray(start + offset, end));
    start = end;
  }
  return bitmaps.length === 1 ? bitmaps[0] : undefined;
}

/** `bitmap` is a BMP file without its first header. Nothing if it can't be read. */
export function bitmapAsPng(bitmap: Uint8Array): Uint8Array | undefined {
  try {
    const info = viewOf(bitmap);
    const [size, bits] = [info.getUint32(0, true), info.getUint16(14, true)];
    const colours = info.getUint32(32, true) || (bits <= 8 ? 2 ** bits : 0);
    const masks = size === 40 && info.getUint32(16, true) === 3 ? 12 : 0;
    const file = new Uint8Array(BMP_HEADER + bitmap.length);
    file.set([0x42, 0x4d]);
    file.set(bitmap, BMP_HEADER);
    viewOf(file).setUint32(10, BMP_HEADER + size + masks + colours * 4, true);
    return colourPng(decodeBmp(file));
  } catch {
    // The picture is then one that only a word processor draws.
    return undefined;
  }
}
