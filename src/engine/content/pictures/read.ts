import { library } from '../assets/library.ts';
import { POINTS_PER_PIXEL } from '../measures.ts';
import { ContentError } from '../resources.ts';
import { decode, encodeJpeg } from './codecs/index.ts';
import { colourPng } from './codecs/png.ts';
import { isWhole, kindOf, latin1, measure, type Kind } from './inspect.ts';
import { PRINT_DENSITY } from './load.ts';
import type { PictureFile, Size } from './picture.ts';
import { checkPixelCount, isOpaque, upright } from './pixels.ts';

const svg = library(() => import('./codecs/svg.ts'));

function inPoints({ width, height }: Size): Size {
  return { width: width * POINTS_PER_PIXEL, height: height * POINTS_PER_PIXEL };
}

/** As a PNG, a photograph would be ten times as large. */
function isPhotograph(bytes: Uint8Array, kind: Kind): boolean {
  return (
    kind === 'jpeg' ||
    kind === 'heic' ||
    (kind === 'webp' &&
      latin1(bytes, 12, 16) !== 'VP8L' &&
      latin1(bytes, 12, 4096).includes('VP8 '))
  );
}

async function convert(
  bytes: Uint8Array,
  kind: Exclude<Kind, 'svg'>,
  orientation?: number,
): Promise<PictureFile> {
  const pixels = upright(await decode(bytes, kind), orientation);
  return isPhotograph(bytes, kind) && isOpaque(pixels)
    ? { bytes: await encodeJpeg(pixels), type: 'jpeg', ...inPoints(pixels) }
    : { bytes: colourPng(pixels), type: 'png', ...inPoints(pixels) };
}

async function read(bytes: Uint8Array, kind: Kind): Promise<PictureFile> {
  if (kind === 'svg') return (await svg()).readSvg(bytes, PRINT_DENSITY);
  if (kind !== 'png' && kind !== 'jpeg' && kind !== 'gif') return convert(bytes, kind);

  const { width, height, orientation = 1 } = measure(bytes);
  checkPixelCount(width, height);
  if (!isWhole(bytes, kind)) throw new Error('The file is not whole.');
  // Some programs follow EXIF's orientation and others don't, so the pixels themselves are turned.
  if (orientation > 1) return convert(bytes, kind, orientation);
  return { bytes, type: kind, ...inPoints({ width, height }) };
}

/** PNG, GIF and upright JPEG stay as they are; other kinds are converted. Rejects with a `ContentError`. */
export async function readPicture(bytes: Uint8Array): Promise<PictureFile> {
  const kind = kindOf(bytes);
  if (!kind)
    throw new ContentError(
      'is not a picture that Galley reads. Give a PNG, JPEG, GIF, BMP, TIFF, SVG, WebP or HEIC file.',
    );
  try {
    return await read(bytes, kind);
  } catch (error) {
    if (error instanceof ContentError) throw error;
    throw new ContentError(
      `is a damaged or incomplete ${kind.toUpperCase()} file. Save or encode the picture again.`,
    );
  }
}
