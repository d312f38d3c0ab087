import { correction, generate, mode } from 'lean-qr';
import { library } from '../assets/library.ts';
import { twoColourPng, type Band } from '../pictures/codecs/png.ts';
import type { PictureFile } from '../pictures/picture.ts';
import { ContentError } from '../resources.ts';
import type { Barcode, QrStyle } from './barcode.ts';
import { layOutQr, type Matrix, type QrLayout } from './qr-layout.ts';

/** Without Latin-1 and Shift JIS, which scanners have to guess at. */
const MODES = [mode.numeric, mode.alphaNumeric, mode.ascii, mode.utf8];
/** The logo hides less of what matters in a code of at least this version. */
const LEAST_VERSION_WITH_LOGO = 4;

const encoder = library(() => import('./encoder.ts'));
const styled = library(() => import('./styled-qr.ts'));

/** BWIPP is ten times as slow and a megabyte larger, so it is used only where its options are. */
async function encode(barcode: Barcode, { logo, backdrop }: QrStyle): Promise<Matrix> {
  const level = barcode.level ?? ((logo ?? backdrop) ? 'H' : 'M');
  if (Object.keys(barcode.extras).length > 0)
    return (await encoder()).encodeMatrix({ ...barcode, level });
  try {
    return generate(barcode.text, {
      modes: MODES,
      minCorrectionLevel: correction[level],
      maxCorrectionLevel: correction[level],
      minVersion: logo ? LEAST_VERSION_WITH_LOGO : 1,
    });
  } catch {
    throw new ContentError(
      `is too long for a QR code of correction level ${level}. Shorten it, or choose a lower level.`,
    );
  }
}

function hasTwoColours(style: QrStyle): boolean {
  const { dotScale, finders, light, quietZoneColour, dataColours, logo, backdrop } = style;
  const extras = [
    ...finders.flatMap(({ outer, inner }) => [outer, inner]),
    ...[style.horizontalTiming, style.verticalTiming, light, quietZoneColour],
    ...[dataColours, logo, backdrop],
  ];
  return dotScale === 1 && extras.every((extra) => extra === undefined);
}

function bandsOf(matrix: Matrix, { whole, code, module }: QrLayout): Band[] {
  const blank = (height: number): Band => ({ height, isInked: () => false });
  const rows = Array.from({ length: matrix.size }, (_, row) => ({
    height: module,
    isInked: (x: number) => matrix.get(Math.floor((x - code.x) / module), row),
  }));
  return [blank(code.y), ...rows, blank(whole.height - code.y - code.height)];
}

/** Rejects with a `ContentError`. */
export async function drawQr(barcode: Barcode, style: QrStyle): Promise<PictureFile> {
  const matrix = await encode(barcode, style);
  const layout = layOutQr(barcode, style, matrix);
  const bytes = hasTwoColours(style)
    ? twoColourPng(layout.whole.width, bandsOf(matrix, layout), barcode.background, style.dark)
    : await (await styled()).drawStyledQr(matrix, layout, style, barcode.background);
  return { bytes, type: 'png', ...layout.shown, isDrawn: true };
}
