import { library } from '../assets/library.ts';
import type { Colour } from '../pictures/codecs/png.ts';
import type { PictureFile } from '../pictures/picture.ts';
import type { Resources } from '../resources.ts';

export type { Colour };
export type CorrectionLevel = 'L' | 'M' | 'Q' | 'H';

/** A square in a corner of a QR code. */
export interface FinderColours {
  outer?: Colour;
  inner?: Colour;
}

/** Lengths are in points. A colour that is absent is the dark one. */
export interface QrStyle {
  dark: Colour;
  light?: Colour;
  /** How much of its cell a dot of data fills, along each side. */
  dotScale: number;
  quietZone?: number;
  quietZoneColour?: Colour;
  /** Top left, top right and bottom left. */
  finders: [FinderColours, FinderColours, FinderColours];
  horizontalTiming?: Colour;
  verticalTiming?: Colour;
  /** For the dots of data, in place of `dark` and `light`. */
  dataColours?: { dark: Colour; light: Colour };
  logo?: { file: PictureFile; width?: number; height?: number; background?: Colour };
  backdrop?: { file: PictureFile; opacity: number };
}

/** All that decides how a barcode looks. Lengths are in points, and the size includes the padding. */
export interface Barcode {
  type: string;
  text: string;
  width?: number;
  height?: number;
  /** Default: the margin that scanners need. */
  paddingWidth?: number;
  paddingHeight?: number;
  background: Colour;
  level?: CorrectionLevel;
  /** Options of BWIPP, the encoder. */
  extras: Record<string, string | boolean>;
  /** Present for an ordinary QR code. */
  qr?: QrStyle;
}

/** In points: 200 by 50 pixels. A QR code is as high as it is wide. */
export const USUAL_SIZE = { width: 150, height: 37.5 };

const qr = library(() => import('./qr.ts'));
const symbol = library(() => import('./symbol.ts'));
const fileNumbers = new WeakMap<object, number>();
let fileCount = 0;

/** A picture counts by its identity, so that a large logo doesn't make each key large. */
function keyOf(barcode: Barcode): string {
  return JSON.stringify(barcode, (key, value: object) => {
    if (key !== 'file') return value;
    if (!fileNumbers.has(value)) fileNumbers.set(value, ++fileCount);
    return fileNumbers.get(value);
  });
}

/** Padding may not crowd out the code itself. */
export function limitPadding(padding: number, side: number): number {
  return Math.min(padding, side / 4);
}

/** It throws as `Resources.get` does. */
export function loadBarcode(barcode: Barcode, resources: Resources): PictureFile {
  return resources.get('barcode', keyOf(barcode), async () =>
    barcode.qr ? (await qr()).drawQr(barcode, barcode.qr) : (await symbol()).drawSymbol(barcode),
  );
}
