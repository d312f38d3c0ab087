import { twoColourPng } from './codecs/png.ts';
import type { PictureFile } from './picture.ts';

const WIDTH = 480;
const HEIGHT = 360;
const FRAME = 6;
const PIXELS_PER_POINT = 5;

/** A frame around two hills and a sun. */
function isInked(x: number, y: number): boolean {
  const isFrame = Math.min(x, y, WIDTH - 1 - x, HEIGHT - 1 - y) < FRAME;
  const isSun = Math.hypot(x - 305, y - 125) < 24;
  const skyline = Math.min(135 + Math.abs(x - 205) * 1.4, 180 + Math.abs(x - 300) * 1.4);
  return isFrame || isSun || (y > skyline && y < 255);
}

export function drawPlaceholder(): PictureFile {
  const rows = Array.from({ length: HEIGHT }, (_, y) => ({
    height: 1,
    isInked: (x: number) => isInked(x, y),
  }));
  return {
    bytes: twoColourPng(WIDTH, rows, { hex: 'F1F3F5', alpha: 1 }, { hex: 'C3C9D0', alpha: 1 }),
    type: 'png',
    width: WIDTH / PIXELS_PER_POINT,
    height: HEIGHT / PIXELS_PER_POINT,
    isDrawn: true,
  };
}

export function drawBlank(): PictureFile {
  const clear = { hex: 'FFFFFF', alpha: 0 };
  const bytes = twoColourPng(1, [{ height: 1, isInked: () => false }], clear, clear);
  return { bytes, type: 'png', width: 1, height: 1, isDrawn: true };
}
