import UTIF, { type IFD } from 'utif2';
import { viewOf } from '../../../bytes.ts';
import { ContentError } from '../../resources.ts';
import { checkPixelCount, upright, type Pixels } from '../pixels.ts';
import { quietly } from './quietly.ts';
import { decodeLzw } from './tiff-lzw.ts';

const ENTRY_LENGTH = 12;
const CMYK = 5;
const MOST_BITS_A_PIXEL = 128;
/** None, three of fax, LZW, two of JPEG, two of Deflate, and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, 5, 6, 7, 8, 32946, 32773];
const TAGS = {
  width: 256,
  height: 257,
  depth: 258,
  compression: 259,
  colourSpace: 262,
  strips: 273,
  orientation: 274,
  samples: 277,
  stripLengths: 279,
  planes: 284,
  tileWidth: 322,
  tileHeight: 323,
  tiles: 324,
  tileLengths: 325,
};
/** The entries that lead to further directories: sub-pictures, EXIF, GPS and makers' own. */
const POINTERS = [330, 34665, 34853, 37500, 50740, 61440];

// The library's own LZW never ends if a byte of the pixels is damaged.
Object.assign(UTIF.decode, { _decodeLZW: decodeLzw });

/** Leaves the decoder only the first page. It would follow a damaged file's pointers and counts for ever. */
function keepFirstPage(bytes: Uint8Array): void {
  const view = viewOf(bytes);
  const isLittleEndian = bytes[0] === 'I'.charCodeAt(0);
  const directory = view.getUint32(4, isLittleEndian);
  const end = directory + 2 + view.getUint16(directory, isLittleEndian) * ENTRY_LENGTH;
  for (let entry = directory + 2; entry < end; entry += ENTRY_LENGTH) {
    if (POINTERS.includes(view.getUint16(entry, isLittleEndian))) view.setUint16(entry, 0xffff);
    if (view.getUint32(entry + 4, isLittleEndian) > bytes.length)
      throw new Error('An entry is longer than the file.');
  }
  view.setUint32(end, 0);
}

function numbersOf(page: IFD, tag: number): number[] {
  return Array.from((page[`t${tag}`] ?? []) as ArrayLike<number>);
}

/** The decoder trusts these numbers, and gives a blank or garbled picture for a layout that it doesn't know. */
function checkStorage(page: IFD, fileLength: number): void {
  const first = (tag: number): number => numbersOf(page, tag)[0] ?? 1;
  const hasPlanes = first(TAGS.planes) === 2 && first(TAGS.samples) > 1;
  if (hasPlanes || !COMPRESSIONS.includes(first(TAGS.compression)))
    throw new ContentError("is a kind of TIFF that Galley can't read. Save it as PNG or JPEG.");

  checkPixelCount(first(TAGS.tileWidth), first(TAGS.tileHeight));
  const starts = [...numbersOf(page, TAGS.strips), ...numbersOf(page, TAGS.tiles)];
  const lengths = [...numbersOf(page, TAGS.stripLengths), ...numbersOf(page, TAGS.tileLengths)];
  const isInFile = starts.every((start, index) => start + (lengths[index] ?? 1) <= fileLength);
  const bits = first(TAGS.depth) * first(TAGS.samples);
  if (starts.length === 0 || !isInFile || !(bits >= 1 && bits <= MOST_BITS_A_PIXEL))
    throw new Error('The pixels are not where the file says.');
}

/** The decoder's own conversion needs a browser's window. */
function fromCmyk(page: IFD): Uint8Array {
  const { data, width, height } = page;
  const [samples = 4] = numbersOf(page, TAGS.samples);
  // Of 16 bits, the upper byte is the second by now.
  const step = numbersOf(page, TAGS.depth)[0] === 16 ? 2 : 1;
  const ink = (pixel: number, channel: number): number =>
    data[(pixel * samples + channel + 1) * step - 1] ?? 0;
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const lightness = 1 - ink(pixel, 3) / 255;
    for (let channel = 0; channel < 3; channel++)
      rgba[pixel * 4 + channel] = (255 - ink(pixel, channel)) * lightness;
  }
  return rgba;
}

/** The first page, upright. It changes `bytes`. */
export function decodeTiff(bytes: Uint8Array<ArrayBuffer>): Pixels {
  keepFirstPage(bytes);
  return quietly(() => {
    const [page] = UTIF.decode(bytes.buffer);
    if (!page) throw new Error('The file has no page.');
    const [width = 0] = numbersOf(page, TAGS.width);
    const [height = 0] = numbersOf(page, TAGS.height);
    const [colourSpace] = numbersOf(page, TAGS.colourSpace);
    const [orientation] = numbersOf(page, TAGS.orientation);
    checkPixelCount(width, height);
    checkStorage(page, bytes.length);

    UTIF.decodeImage(bytes.buffer, page);
    const data = colourSpace === CMYK ? fromCmyk(page) : UTIF.toRGBA8(page);
    return upright({ width, height, data }, orientation);
  });
}
