import { limits } from '../../limits.ts';
import { ContentError } from '../resources.ts';

/** Red, green, blue and opacity, a byte each, row by row from the top. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

/** To be asked before decoding: a small file can stand for more pixels than there is memory. */
export function checkPixelCount(width: number, height: number): void {
  if (!(width >= 1 && height >= 1)) throw new Error('The picture has no size.');
  if (width * height <= limits.picturePixels) return;
  throw new ContentError(
    `is a picture of ${width} × ${height} pixels, and the most is ${limits.picturePixels / 1e6} million. Scale it down.`,
  );
}

export function isOpaque({ data }: Pixels): boolean {
  for (let index = 3; index < data.length; index += 4) if (data[index] !== 255) return false;
  return true;
}

/** Undoes an orientation of EXIF or TIFF, from 1 (upright) to 8. */
export function upright(pixels: Pixels, orientation = 1): Pixels {
  if (orientation < 2 || orientation > 8) return pixels;
  const isTransposed = orientation >= 5;
  const flipsX = [2, 3, 7, 8].includes(orientation);
  const flipsY = [3, 4, 6, 7].includes(orientation);
  const width = isTransposed ? pixels.height : pixels.width;
  const height = isTransposed ? pixels.width : pixels.height;
  const from = new Uint32Array(new Uint8Array(pixels.data).buffer);
  const to = new Uint32Array(width * height);
  for (let y = 0; y < pixels.height; y++) {
    const row = flipsY ? pixels.height - 1 - y : y;
    for (let x = 0; x < pixels.width; x++) {
      const column = flipsX ? pixels.width - 1 - x : x;
      const index = isTransposed ? column * width + row : row * width + column;
      to[index] = from[y * pixels.width + x] ?? 0;
    }
  }
  return { width, height, data: new Uint8Array(to.buffer) };
}
