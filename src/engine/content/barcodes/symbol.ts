import { drawSvg } from '../pictures/codecs/svg.ts';
import { PRINT_DENSITY } from '../pictures/load.ts';
import type { PictureFile, Size } from '../pictures/picture.ts';
import { factorToFit } from '../pictures/size.ts';
import { ContentError } from '../resources.ts';
import { limitPadding, USUAL_SIZE, type Barcode } from './barcode.ts';
import { encodeShapes, UNITS_PER_BAR, type Drawing } from './encoder.ts';
import { rectangle } from './shapes.ts';
import { isLinear } from './types.ts';

/** The margins that scanners need, in narrow bars. */
const QUIET_ZONE = { linear: 10, matrix: 4 };
/** The encoder counts 72 narrow bars to the inch, and takes heights in millimetres. */
const MILLIMETRES_PER_BAR = 25.4 / 72;
const TRIAL_HEIGHT = 72;
const USUAL_TEXT_SIZE = 10;
/** In pixels. */
const LONGEST_SIDE = 6000;

/** The whole picture and the symbol in its middle, in points. */
interface Layout {
  drawing: Drawing;
  whole: Size;
  symbol: Size;
}

/** What a side leaves for a symbol of some units, within the padding that is given or else a quiet zone of some units. */
function inner(side: number, padding: number | undefined, units: number, quiet: number): number {
  if (padding !== undefined) return side - 2 * limitPadding(padding, side);
  return (side * units) / (units + 2 * quiet * UNITS_PER_BAR);
}

/** Bars fill the picture. They are encoded at the height that they will have, so that their text isn't squeezed. */
function layOutBars(barcode: Barcode): Layout {
  const { width = USUAL_SIZE.width, height = USUAL_SIZE.height, extras } = barcode;
  const hasText = Boolean(extras.includetext ?? extras.alttext);
  const trial = encodeShapes(
    barcode,
    hasText ? { height: TRIAL_HEIGHT * MILLIMETRES_PER_BAR } : {},
  );
  const symbol = {
    width: inner(width, barcode.paddingWidth, trial.width, QUIET_ZONE.linear),
    height: height - 2 * limitPadding(barcode.paddingHeight ?? height / 20, height),
  };
  if (!hasText) return { drawing: trial, whole: { width, height }, symbol };

  const bars = trial.width / UNITS_PER_BAR;
  const wanted = (bars * symbol.height) / symbol.width;
  // Under a long code, the usual text would be too small to read.
  const textSize = Math.round(Math.min(24, wanted / 3, bars / 18));
  const growth = Math.max(0, textSize - USUAL_TEXT_SIZE);
  const textHeight = trial.height / UNITS_PER_BAR - TRIAL_HEIGHT + growth;
  const barHeight = Math.min(1000, Math.max(wanted - textHeight, textHeight, 4));
  const drawing = encodeShapes(barcode, {
    height: barHeight * MILLIMETRES_PER_BAR,
    ...(growth > 0 && { textsize: textSize }),
  });
  return { drawing, whole: { width, height }, symbol };
}

/** A matrix keeps its proportions. With one side given, the other follows. */
function layOutMatrix(barcode: Barcode): Layout {
  const drawing = encodeShapes(barcode);
  const quiet = 2 * QUIET_ZONE.matrix * UNITS_PER_BAR;
  const ratio = (drawing.height + quiet) / (drawing.width + quiet);
  const isUsual = !barcode.width && !barcode.height && !barcode.type.endsWith('qrcode');
  const width = barcode.width ?? (barcode.height ? barcode.height / ratio : USUAL_SIZE.width);
  const height = barcode.height ?? (isUsual ? USUAL_SIZE.height : width * ratio);
  const factor = factorToFit(drawing, {
    width: inner(width, barcode.paddingWidth, drawing.width, QUIET_ZONE.matrix),
    height: inner(height, barcode.paddingHeight, drawing.height, QUIET_ZONE.matrix),
  });
  const symbol = { width: drawing.width * factor, height: drawing.height * factor };
  return { drawing, whole: { width, height }, symbol };
}

/** Each unit gets a whole number of pixels, so that all bars of a width are alike and have hard edges. */
function toSvg({ drawing, whole, symbol }: Layout, barcode: Barcode): string {
  const sharp = Math.ceil(((symbol.width / 72) * PRINT_DENSITY) / drawing.width);
  const most = (LONGEST_SIDE * symbol.width) / drawing.width / Math.max(whole.width, whole.height);
  const zoom = Math.min(sharp, most >= 1 ? Math.floor(most) : most);
  const pixels = (points: number): number =>
    Math.round((points * zoom * drawing.width) / symbol.width);
  const [width, height] = [Math.max(1, pixels(whole.width)), Math.max(1, pixels(whole.height))];
  const left = pixels((whole.width - symbol.width) / 2);
  const top = pixels((whole.height - symbol.height) / 2);
  const scale = `${zoom} ${pixels(symbol.height) / drawing.height}`;
  const shapes = drawing.shapes.replaceAll(
    '<path stroke=',
    '<path shape-rendering="crispEdges" stroke=',
  );
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">` +
    rectangle({ x: 0, y: 0, width, height }, barcode.background) +
    `<g transform="translate(${left} ${top}) scale(${scale})">${shapes}</g></svg>`
  );
}

/** Any barcode but an ordinary QR code. Rejects with a `ContentError`. */
export async function drawSymbol(barcode: Barcode): Promise<PictureFile> {
  const layout = isLinear(barcode.type) ? layOutBars(barcode) : layOutMatrix(barcode);
  try {
    const bytes = await drawSvg(toSvg(layout, barcode));
    return { bytes, type: 'png', ...layout.whole, isDrawn: true };
  } catch (error) {
    if (error instanceof ContentError) throw error;
    throw new ContentError("can't be drawn with these options. Check its size and extra options.");
  }
}
