import CRC32 from 'crc-32';
import { deflate } from 'pako';
import { memoize } from '../../evaluate/memoize.ts';
import type { Application } from './attachment.ts';

type Colour = readonly [red: number, green: number, blue: number];

interface Layer {
  colour: Colour;
  /** How far a point lies outside the shape, in pixels. */
  distance(x: number, y: number): number;
}

const SIZE = 128;
const WHITE: Colour = [255, 255, 255];
const GREY: Colour = [150, 156, 165];

/** Each stroke of a label is a line through points, given as x, y, x, y and so on. */
const LABELS: Record<Application, { colour: Colour; strokes: number[][] }> = {
  word: { colour: [36, 88, 176], strokes: [[29, 68, 38, 98, 48, 72, 58, 98, 67, 68]] },
  excel: {
    colour: [24, 122, 68],
    strokes: [
      [36, 68, 60, 98],
      [60, 68, 36, 98],
    ],
  },
  powerpoint: {
    colour: [200, 80, 32],
    strokes: [[39, 98, 39, 68, 53, 68, 58, 71, 60, 77, 58, 83, 53, 86, 39, 86]],
  },
  pdf: {
    colour: [196, 36, 40],
    strokes: [
      [17, 95, 17, 71, 26, 71, 31, 75, 31, 81, 26, 85, 17, 85],
      [41, 71, 49, 71, 55, 75, 57, 83, 55, 91, 49, 95, 41, 95, 41, 71],
      [67, 95, 67, 71, 80, 71],
      [67, 83, 78, 83],
    ],
  },
};

function box(colour: Colour, left: number, top: number, right: number, bottom: number): Layer {
  return { colour, distance: (x, y) => Math.max(left - x, x - right, top - y, y - bottom) };
}

/** A sheet of paper with its upper right corner cut off. */
function sheet(colour: Colour, inset: number): Layer {
  const whole = box(colour, 24 + inset, 4 + inset, 118 - inset, 124 - inset);
  const corner = (x: number, y: number): number => (x - y - 88) / Math.SQRT2 + inset;
  return { colour, distance: (x, y) => Math.max(whole.distance(x, y), corner(x, y)) };
}

function segment([fromX = 0, fromY = 0, toX = 0, toY = 0]: number[]): Layer {
  const [dx, dy] = [toX - fromX, toY - fromY];
  return {
    colour: WHITE,
    distance(x, y) {
      const along = clamp(((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy));
      const [offX, offY] = [x - fromX - along * dx, y - fromY - along * dy];
      return Math.sqrt(offX * offX + offY * offY) - 2.8;
    },
  };
}

function segments(points: number[]): Layer[] {
  return points.length < 4 ? [] : [segment(points), ...segments(points.slice(2))];
}

function clamp(share: number): number {
  return Math.min(1, Math.max(0, share));
}

/** Red, green, blue and opacity, from 0 to 255. */
function pixelAt(layers: readonly Layer[], x: number, y: number): number[] {
  let channels: readonly number[] = WHITE;
  let opacity = 0;
  for (const layer of layers) {
    const cover = clamp(0.5 - layer.distance(x, y));
    if (cover === 0) continue;
    opacity += cover * (1 - opacity);
    const share = cover / opacity;
    channels = channels.map((under, index) => under + ((layer.colour[index] ?? 0) - under) * share);
  }
  return [...channels, opacity * 255].map(Math.round);
}

function bigEndian(number: number): number[] {
  return [24, 16, 8, 0].map((shift) => (number >>> shift) & 255);
}

function chunk(type: string, data: Iterable<number>): number[] {
  const body = [...new TextEncoder().encode(type), ...data];
  return [...bigEndian(body.length - 4), ...body, ...bigEndian(CRC32.buf(body))];
}

function draw(application: Application): Uint8Array {
  const { colour, strokes } = LABELS[application];
  const layers = [
    sheet(GREY, 0),
    sheet(WHITE, 3),
    box(GREY, 40, 26, 84, 30),
    box(GREY, 40, 40, 102, 44),
    box(colour, 6, 58, 90, 108),
    ...strokes.flatMap(segments),
  ];
  // Each row starts with a zero, which says that it is not filtered.
  const rowLength = 1 + SIZE * 4;
  const rows = new Uint8Array(SIZE * rowLength);
  for (let y = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++)
      rows.set(pixelAt(layers, x + 0.5, y + 0.5), y * rowLength + 1 + x * 4);
  }
  const eightBitsWithOpacity = [8, 6, 0, 0, 0];
  return Uint8Array.from([
    ...[0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a],
    ...chunk('IHDR', [...bigEndian(SIZE), ...bigEndian(SIZE), ...eightBitsWithOpacity]),
    ...chunk('IDAT', deflate(rows)),
    ...chunk('IEND', []),
  ]);
}

/** A square PNG that stands for a file of this application. */
export const iconOf: (application: Application) => Uint8Array = memoize((application) =>
  draw(application as Application),
);
