import { PRINT_DENSITY } from '../pictures/load.ts';
import type { Size } from '../pictures/picture.ts';
import { limitPadding, USUAL_SIZE, type Barcode, type QrStyle } from './barcode.ts';
import type { Box } from './shapes.ts';

/** In modules: the margin that the standard asks for. */
const QUIET_ZONE = 4;
/** In pixels. */
const LONGEST_SIDE = 3000;

export interface Matrix {
  size: number;
  /** Whether a module is dark. Those outside the code are not. */
  get(x: number, y: number): boolean;
}

/** Where a QR code lies in its picture. All but `shown` is in pixels, of which a module has a whole number. */
export interface QrLayout {
  shown: Size;
  pixelsPerPoint: number;
  whole: Box;
  code: Box;
  module: number;
}

export function layOutQr(barcode: Barcode, { quietZone }: QrStyle, { size }: Matrix): QrLayout {
  const width = barcode.width ?? barcode.height ?? USUAL_SIZE.width;
  const height = barcode.height ?? width;
  const inner = (side: number, padding: number | undefined): number =>
    padding === undefined
      ? (side * size) / (size + 2 * QUIET_ZONE)
      : side - 2 * limitPadding(padding + (quietZone ?? 0), side);
  const side = Math.min(inner(width, barcode.paddingWidth), inner(height, barcode.paddingHeight));

  const longest = Math.max(width, height);
  const density = Math.min(PRINT_DENSITY / 72, LONGEST_SIDE / longest);
  const module = Math.max(3, Math.ceil((side * density) / size));
  const length = module * size;
  const pixelsPerPoint = length / side;
  const pixels = (points: number): number =>
    Math.max(length, Math.min(2 * LONGEST_SIDE, Math.round(points * pixelsPerPoint)));
  const whole = { x: 0, y: 0, width: pixels(width), height: pixels(height) };
  const x = Math.floor((whole.width - length) / 2);
  const y = Math.floor((whole.height - length) / 2);
  const code = { x, y, width: length, height: length };
  return { shown: { width, height }, pixelsPerPoint, whole, code, module };
}
