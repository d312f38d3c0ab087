import bwip, { type RenderOptions } from 'bwip-js/generic';
import { shorten } from '../../diagnostics/finding.ts';
import { messageOf } from '../../message-of.ts';
import { ContentError } from '../resources.ts';
import type { Barcode } from './barcode.ts';

/** A symbol as shapes. Its units are those of the encoder, times `UNITS_PER_BAR`. */
export interface Drawing {
  shapes: string;
  width: number;
  height: number;
}

/** The encoder rounds to whole units, so a narrow bar is given several. */
export const UNITS_PER_BAR = 4;

type Options = Record<string, string | number | boolean>;

function explained<T>({ type, text }: Barcode, encode: () => T): T {
  try {
    return encode();
  } catch (error) {
    const message = messageOf(error);
    const reason = message.replace(/^bwip[\w.#-]*: */, '').replace(/\.$/, '');
    const remedy = /check ?digit/i.test(reason)
      ? 'Correct it, or leave the check digit out to have it worked out.'
      : 'Correct the value, or choose another type.';
    throw new ContentError(
      `is "${shorten(text, 40)}", which can't be a barcode of type ${type}: ${reason}. ${remedy}`,
    );
  }
}

function optionsOf({ type, text, level, extras, qr }: Barcode, defaults: Options): RenderOptions {
  const bcid = qr ? 'qrcode' : type;
  const correction = level && bcid.endsWith('qrcode') ? { eclevel: level } : {};
  // The encoder leaves out Code 93's check characters, without which no scanner reads it.
  const check = bcid.startsWith('code93') ? { includecheck: true } : {};
  return { ...defaults, ...correction, ...check, ...extras, bcid, text };
}

/** The barcode's extra options take precedence over `defaults`. */
export function encodeShapes(barcode: Barcode, defaults: Options = {}): Drawing {
  const scale = { scale: UNITS_PER_BAR, scaleX: UNITS_PER_BAR, scaleY: UNITS_PER_BAR };
  return explained(barcode, () => {
    // Without a bar colour, it leaves out all colours, even Ultracode's.
    const svg = bwip.toSVG({ barcolor: '000000', ...optionsOf(barcode, defaults), ...scale });
    const [, width, height, shapes = ''] =
      /^<svg viewBox="0 0 ([\d.]+) ([\d.]+)"[^>]*>([^]*)<\/svg>/.exec(svg) ?? [];
    if (!(Number(width) > 0 && Number(height) > 0)) throw new Error('there is nothing to draw');
    return { shapes, width: Number(width), height: Number(height) };
  });
}

/** The modules of a QR code. */
export function encodeMatrix(barcode: Barcode): {
  size: number;
  get(x: number, y: number): boolean;
} {
  return explained(barcode, () => {
    const [symbol] = bwip.raw(optionsOf(barcode, {}));
    if (!symbol || !('pixs' in symbol) || symbol.pixx !== symbol.pixy)
      throw new Error('its extra options give no square code');
    const { pixs, pixx: size } = symbol;
    return { size, get: (x, y) => x >= 0 && x < size && pixs[y * size + x] === 1 };
  });
}
