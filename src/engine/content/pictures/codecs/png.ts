import CRC32 from 'crc-32';
import { zlibSync } from 'fflate';
import { isOpaque, type Pixels } from '../pixels.ts';

/** Six hexadecimal digits, and an opacity from 0 to 1. */
export interface Colour {
  hex: string;
  alpha: number;
}

/** Some rows of pixels that are all alike. */
export interface Band {
  height: number;
  isInked(x: number): boolean;
}

type Chunk = [name: string, data: ArrayLike<number>];

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const COLOUR_TYPES = { rgb: 2, palette: 3, rgba: 6 };
/** A row is stored as its difference from the row above. */
const FILTER_UP = 2;

function header(width: number, height: number, depth: number, colourType: number): Chunk {
  const data = new Uint8Array(13);
  const view = new DataView(data.buffer);
  view.setUint32(0, width);
  view.setUint32(4, height);
  data.set([depth, colourType], 8);
  return ['IHDR', data];
}

function assemble(chunks: Chunk[]): Uint8Array {
  const all: Chunk[] = [...chunks, ['IEND', []]];
  const bytes = new Uint8Array(all.reduce((sum, [, data]) => sum + 12 + data.length, 8));
  const view = new DataView(bytes.buffer);
  bytes.set(SIGNATURE);
  let start = SIGNATURE.length;
  for (const [name, data] of all) {
    const end = start + 8 + data.length;
    view.setUint32(start, data.length);
    bytes.set(
      Array.from(name, (letter) => letter.charCodeAt(0)),
      start + 4,
    );
    bytes.set(data, start + 8);
    view.setInt32(end, CRC32.buf(bytes.subarray(start + 4, end)));
    start = end + 4;
  }
  return bytes;
}

function channelsOf({ hex }: Colour): number[] {
  return [0, 2, 4].map((start) => parseInt(hex.slice(start, start + 2), 16));
}

/** A bit a pixel, which is small and quick to make. */
export function twoColourPng(width: number, bands: Band[], paper: Colour, ink: Colour): Uint8Array {
  const stride = 1 + Math.ceil(width / 8);
  const height = bands.reduce((sum, band) => sum + band.height, 0);
  const rows = new Uint8Array(stride * height);
  let start = 0;
  for (const band of bands.filter((candidate) => candidate.height > 0)) {
    for (let x = 0; x < width; x++) {
      const index = start + 1 + (x >> 3);
      if (band.isInked(x)) rows[index] = (rows[index] ?? 0) | (0x80 >> (x & 7));
    }
    for (let row = 1; row < band.height; row++) rows[start + row * stride] = FILTER_UP;
    start += band.height * stride;
  }
  const opacities = [paper, ink].map(({ alpha }) => Math.round(alpha * 255));
  const transparency: Chunk[] = opacities.some((value) => value < 255) ? [['tRNS', opacities]] : [];
  return assemble([
    header(width, height, 1, COLOUR_TYPES.palette),
    ['PLTE', [paper, ink].flatMap(channelsOf)],
    ...transparency,
    ['IDAT', zlibSync(rows, { level: 2, mem: 2 })],
  ]);
}

export function colourPng(pixels: Pixels): Uint8Array {
  const { width, height, data } = pixels;
  const channels = isOpaque(pixels) ? 3 : 4;
  const rows = new Uint8Array((1 + width * channels) * height);
  let next = 0;
  for (let y = 0; y < height; y++) {
    rows[next++] = FILTER_UP;
    for (let pixel = y * width * 4; pixel < (y + 1) * width * 4; pixel += 4) {
      for (let index = pixel; index < pixel + channels; index++)
        rows[next++] = (data[index] ?? 0) - (y === 0 ? 0 : (data[index - width * 4] ?? 0));
    }
  }
  return assemble([
    header(width, height, 8, channels === 3 ? COLOUR_TYPES.rgb : COLOUR_TYPES.rgba),
    ['IDAT', zlibSync(rows, { level: 4 })],
  ]);
}
