import type { Watermark } from './content.ts';

/** About how wide a letter is, for each point of its height. */
const LETTER_WIDTH = 0.66;

/** A watermark's size in points and its angle, on a page of this size. */
export function layOutWatermark(
  { text, width, height, rotation }: Watermark,
  page: { width: number; height: number },
): { width: number; height: number; rotation: number } {
  const angle = rotation ?? Math.round((Math.atan2(page.height, page.width) * 180) / Math.PI);
  const proportion = Math.max(1, Array.from(text).length * LETTER_WIDTH);
  const [across, up] = [Math.cos, Math.sin].map((part) => Math.abs(part((angle * Math.PI) / 180)));
  const fits = (room: number, along = 0, athwart = 0): number =>
    (0.8 * room) / (along + athwart / proportion);
  const fullWidth = Math.min(
    fits(page.width, across, up),
    fits(page.height, up, across),
    200 * proportion,
  );
  const finalWidth = width ?? (height === undefined ? fullWidth : height * proportion);
  return {
    width: Math.round(finalWidth * 10) / 10,
    height: Math.round((height ?? finalWidth / proportion) * 10) / 10,
    rotation: angle,
  };
}
