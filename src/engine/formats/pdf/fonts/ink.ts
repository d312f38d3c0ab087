import type { Box } from '../geometry.ts';
import type { ShapedText } from './font-set.ts';

/** The box around what the glyphs draw, in ems from the start of the baseline. Nothing for spaces alone. */
export function inkOf({ glyphs }: ShapedText): Box | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  let pen = 0;
  for (const { face, id, advance } of glyphs) {
    const { unitsPerEm } = face.font;
    const box = face.font.getGlyph(id)?.bbox;
    if (box && box.width > 0) {
      left = Math.min(left, pen + box.minX / unitsPerEm);
      right = Math.max(right, pen + box.maxX / unitsPerEm);
      top = Math.min(top, -box.maxY / unitsPerEm);
      bottom = Math.max(bottom, -box.minY / unitsPerEm);
    }
    pen += advance;
  }
  return left < right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}
