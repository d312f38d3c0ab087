import { POINTS_PER_PIXEL } from '../measures.ts';
import { drawSvg } from '../pictures/codecs/svg.ts';
import { dataUri } from '../pictures/data-uri.ts';
import type { PictureFile } from '../pictures/picture.ts';
import { factorToFit, scaled } from '../pictures/size.ts';
import { ContentError } from '../resources.ts';
import type { Colour, QrStyle } from './barcode.ts';
import type { Matrix, QrLayout } from './qr-layout.ts';
import { fill, placed, rectangle, type Box } from './shapes.ts';

/** In modules. */
const FINDER = 7;
const TIMING_LINE = 6;
/** In points. */
const USUAL_LOGO = 80 * POINTS_PER_PIXEL;
const USUAL_QUIET_ZONE = 2 * POINTS_PER_PIXEL;
/** The share of the code's side that a logo may take. Error correction can't make up for more. */
const LARGEST_LOGO = 0.3;

/** The colour of a module, if it has one, and how much of its cell it fills. */
interface Dot {
  colour: Colour | undefined;
  scale: number;
}

/** The modules of the small square near the bottom right, by which scanners straighten the code. */
function isAlignment(x: number, y: number, size: number): boolean {
  return size > 21 && Math.max(Math.abs(x - size + FINDER), Math.abs(y - size + FINDER)) <= 2;
}

function dotAt(x: number, y: number, matrix: Matrix, style: QrStyle): Dot {
  const { size } = matrix;
  const isDark = matrix.get(x, y);
  // Over a picture, the light modules are what keeps the code readable.
  const light = style.backdrop && (style.light ?? { hex: 'FFFFFF', alpha: 1 });
  const whole = (dark = style.dark): Dot => ({ colour: isDark ? dark : light, scale: 1 });

  const centres = [
    [3, 3],
    [size - 4, 3],
    [3, size - 4],
  ];
  for (const [index, [centreX = 0, centreY = 0]] of centres.entries()) {
    const ring = Math.max(Math.abs(x - centreX), Math.abs(y - centreY));
    if (ring <= 4) return whole(style.finders[index]?.[ring <= 1 ? 'inner' : 'outer']);
  }
  if (y === TIMING_LINE) return whole(style.horizontalTiming);
  if (x === TIMING_LINE) return whole(style.verticalTiming);
  if (isAlignment(x, y, size)) return whole();

  const { dataColours, dotScale } = style;
  if (dataColours)
    return { colour: isDark ? dataColours.dark : dataColours.light, scale: dotScale };
  if (isDark) return { colour: style.dark, scale: dotScale };
  return { colour: dotScale < 1 ? light : undefined, scale: dotScale };
}

/** A path for each colour. */
function dots(matrix: Matrix, { code, module }: QrLayout, style: QrStyle): string {
  const paths = new Map<string, string>();
  for (let y = 0; y < matrix.size; y++) {
    for (let x = 0; x < matrix.size; x++) {
      const { colour, scale } = dotAt(x, y, matrix, style);
      if (!colour) continue;
      const inset = Math.floor((module * (1 - scale)) / 2);
      const side = module - 2 * inset;
      const corner = `${code.x + x * module + inset} ${code.y + y * module + inset}`;
      const square = `M${corner}h${side}v${side}h-${side}z`;
      paths.set(fill(colour), (paths.get(fill(colour)) ?? '') + square);
    }
  }
  return Array.from(paths, ([paint, path]) => `<path ${paint} d="${path}"/>`).join('');
}

function image(file: PictureFile, box: Box, attributes: string): string {
  return `<image ${placed(box)} ${attributes} href="${dataUri(file)}"/>`;
}

function logoShapes({ code, pixelsPerPoint }: QrLayout, { logo }: QrStyle, paper: Colour): string {
  if (!logo) return '';
  const frame = {
    width: (logo.width ?? logo.height ?? USUAL_LOGO) * pixelsPerPoint,
    height: (logo.height ?? logo.width ?? USUAL_LOGO) * pixelsPerPoint,
  };
  const factor = Math.min(
    factorToFit(logo.file, frame),
    factorToFit(logo.file, scaled(code, LARGEST_LOGO)),
  );
  const { width, height } = scaled(logo.file, factor);
  const x = code.x + (code.width - width) / 2;
  const box = { x, y: code.y + (code.height - height) / 2, width, height };
  return rectangle(box, logo.background ?? paper) + image(logo.file, box, '');
}

function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** A QR code with more than two colours, with small dots or with pictures, as a PNG. */
export async function drawStyledQr(
  matrix: Matrix,
  layout: QrLayout,
  style: QrStyle,
  background: Colour,
): Promise<Uint8Array> {
  const { whole, code, pixelsPerPoint } = layout;
  const { light = background, quietZone = USUAL_QUIET_ZONE, quietZoneColour, backdrop } = style;
  const quietBox = grown(code, Math.round(quietZone * pixelsPerPoint));
  const covering = `preserveAspectRatio="xMidYMid slice" opacity="${backdrop?.opacity ?? 1}"`;
  const layers = [
    rectangle(whole, background),
    rectangle(quietBox, quietZoneColour ?? light),
    rectangle(code, light),
    backdrop ? image(backdrop.file, code, covering) : '',
    dots(matrix, layout, style),
    logoShapes(layout, style, light),
  ];
  try {
    return await drawSvg(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${whole.width}" height="${whole.height}">${layers.join('')}</svg>`,
    );
  } catch (error) {
    if (error instanceof ContentError) throw error;
    throw new ContentError("can't be drawn with this logo or background. Use smaller pictures.");
  }
}
