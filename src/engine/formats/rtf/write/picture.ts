import { library } from '../../../content/assets/library.ts';
import { chartDrawer, remembered } from '../../../content/charts/drawing.ts';
import type { Chart } from '../../../content/charts/model.ts';
import { POINTS_PER_PIXEL } from '../../../content/measures.ts';
import { loadPicture } from '../../../content/pictures/load.ts';
import type { Picture, PictureFile, Size } from '../../../content/pictures/picture.ts';
import { shownSize } from '../../../content/pictures/size.ts';
import { ContentError, type Resources } from '../../../content/resources.ts';
import { memoizeByObject } from '../../../evaluate/memoize.ts';
import type { Run } from '../../../evaluate/program.ts';
import { toSource } from '../read/tree.ts';
import { escapeText, twips } from './text.ts';

const BYTES_IN_LINE = 64;
const DIGITS = new TextEncoder().encode('0123456789abcdef');

const SHARE_NOT_COUNTED = 0.99;

const gifConverter = library(async () => {
  const [{ decode }, { colourPng }] = await Promise.all([
    import('../../../content/pictures/codecs/index.ts'),
    import('../../../content/pictures/codecs/png.ts'),
  ]);
  return async (bytes: Uint8Array) => colourPng(await decode(bytes, 'gif'));
});

const hexOf = memoizeByObject((bytes: Uint8Array): string => {
  const hex = new Uint8Array(bytes.length * 2 + Math.ceil(bytes.length / BYTES_IN_LINE));
  let length = 0;
  bytes.forEach((byte, index) => {
    if (index % BYTES_IN_LINE === 0) hex[length++] = 0x0a;
    hex[length++] = DIGITS[byte >> 4] ?? 0;
    hex[length++] = DIGITS[byte & 15] ?? 0;
  });
  return new TextDecoder().decode(hex);
});

/** A preview stops its loops at a length of text, and a picture costs it much less than its digits would. */
export function discountPicture(length: number, { preview }: Run): void {
  if (preview) preview.length += length * SHARE_NOT_COUNTED;
}

/** RTF holds no GIF. Throws as `Resources.get` does. */
function bytesToWrite({ type, bytes }: PictureFile, resources: Resources): Uint8Array {
  if (type !== 'gif') return bytes;
  return resources.get('GIF as PNG', toSource(bytes), async () => {
    const convert = await gifConverter();
    return convert(bytes).catch(() => {
      throw new ContentError('is a damaged GIF file. Save or encode the picture again.');
    });
  });
}

/** A picture in the line of text. Throws as `Resources.get` does. */
export function pictureRtf(picture: Picture, room: Size, run: Run): string {
  const { file, description } = picture;
  const size = shownSize({ ...picture, rotation: 0 }, room);
  const hex = hexOf(bytesToWrite(file, run.resources));
  discountPicture(hex.length, run);
  const pixels = (points: number): number => Math.max(1, Math.round(points / POINTS_PER_PIXEL));
  const described = description
    ? `{\\*\\picprop{\\sp{\\sn wzDescription}{\\sv\\uc1 ${escapeText(description.replace(/\s+/g, ' '), 1)}}}}`
    : '';
  const measures = `\\picw${pixels(file.width)}\\pich${pixels(file.height)}\\picwgoal${twips(size.width)}\\pichgoal${twips(size.height)}`;
  return `{\\pict${described}${file.type === 'jpeg' ? '\\jpegblip' : '\\pngblip'}${measures}${hex}}`;
}

/** RTF has no charts, so it gets a picture of one. Throws as `Resources.get` does. */
export function chartPicture(chart: Chart, { resources, interpreter: { locale } }: Run): Picture {
  const { drawChart } = resources.module('chart drawer', chartDrawer);
  const svg = remembered(`svg ${locale}${JSON.stringify(chart)}`, () => drawChart(chart, locale));
  const { width, height, description } = chart;
  return { kind: 'picture', file: loadPicture(svg, resources), width, height, description };
}
