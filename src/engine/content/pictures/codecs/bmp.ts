/** The maintained BMP libraries need Node's Buffer, and the others misread run-length encoding. */
import { viewOf } from '../../../bytes.ts';
import { checkPixelCount, type Pixels } from '../pixels.ts';

const FILE_HEADER = 14;
const CORE_HEADER = 12;
const MASKS_START = 54;
const COMPRESSION = { none: 0, runs8: 1, runs4: 2, masks: 3, alphaMasks: 6 };
const ESCAPE = { endOfRow: 0, end: 1, jump: 2 };

interface Header {
  length: number;
  pixelsStart: number;
  width: number;
  /** Negative if the top row comes first. */
  height: number;
  depth: number;
  compression: number;
}

/** Sets a pixel, by its row in the file, to a value as the file has it. */
type Paint = (x: number, row: number, value: number) => void;

function readHeader(view: DataView): Header {
  const length = view.getUint32(FILE_HEADER, true);
  const isCore = length === CORE_HEADER;
  return {
    length,
    pixelsStart: view.getUint32(10, true),
    width: isCore ? view.getUint16(18, true) : view.getInt32(18, true),
    height: isCore ? view.getUint16(20, true) : view.getInt32(22, true),
    depth: view.getUint16(isCore ? 24 : 28, true),
    compression: isCore ? COMPRESSION.none : view.getUint32(30, true),
  };
}

/** The bits of a colour that are its red, green, blue and opacity. */
function readMasks(view: DataView, { length, depth, compression }: Header): number[] {
  if (compression !== COMPRESSION.masks && compression !== COMPRESSION.alphaMasks)
    return depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  const hasAlpha = length >= 56 || compression === COMPRESSION.alphaMasks;
  return [0, 4, 8, 12].map((offset) =>
    offset < 12 || hasAlpha ? view.getUint32(MASKS_START + offset, true) : 0,
  );
}

function readValue(view: DataView, start: number, index: number, depth: number): number {
  const at = start + Math.floor((index * depth) / 8);
  if (depth === 32) return view.getUint32(at, true);
  if (depth === 24) return view.getUint16(at, true) + (view.getUint8(at + 2) << 16);
  if (depth === 16) return view.getUint16(at, true);
  return (view.getUint8(at) >> (8 - depth - ((index * depth) % 8))) & ((1 << depth) - 1);
}

function readRows(view: DataView, header: Header, paint: Paint): void {
  const { pixelsStart, width, height, depth } = header;
  const stride = Math.ceil((width * depth) / 32) * 4;
  for (let row = 0; row < Math.abs(height); row++) {
    for (let x = 0; x < width; x++)
      paint(x, row, readValue(view, pixelsStart + row * stride, x, depth));
  }
}

function readRuns(view: DataView, { pixelsStart, height, depth }: Header, paint: Paint): void {
  let [x, row] = [0, 0];
  for (let at = pixelsStart; row < Math.abs(height); at += 2) {
    const [count, code] = [view.getUint8(at), view.getUint8(at + 1)];
    if (count > 0) {
      for (let index = 0; index < count; index++)
        paint(x++, row, readValue(view, at + 1, index % (8 / depth), depth));
    } else if (code === ESCAPE.end) {
      return;
    } else if (code === ESCAPE.endOfRow) {
      [x, row] = [0, row + 1];
    } else if (code === ESCAPE.jump) {
      at += 2;
      [x, row] = [x + view.getUint8(at), row + view.getUint8(at + 1)];
    } else {
      for (let index = 0; index < code; index++)
        paint(x++, row, readValue(view, at + 2, index, depth));
      at += Math.ceil((code * depth) / 16) * 2;
    }
  }
}

export function decodeBmp(bytes: Uint8Array): Pixels {
  const view = viewOf(bytes);
  const header = readHeader(view);
  const { width, depth, compression, length } = header;
  const height = Math.abs(header.height);
  checkPixelCount(width, height);
  if (
    ![1, 2, 4, 8, 16, 24, 32].includes(depth) ||
    !Object.values(COMPRESSION).includes(compression)
  )
    throw new Error('The header is not one that we know.');

  const masks = readMasks(view, header);
  const paletteStep = length === CORE_HEADER ? 3 : 4;
  const data = new Uint8ClampedArray(width * height * 4);
  const paint: Paint = (x, row, value) => {
    if (x >= width) return;
    const colour =
      depth > 8 ? value : readValue(view, FILE_HEADER + length + value * paletteStep, 0, 24);
    const start = ((header.height < 0 ? row : height - 1 - row) * width + x) * 4;
    for (let channel = 0; channel < 4; channel++) {
      const mask = masks[channel] ?? 0;
      data[start + channel] = mask === 0 ? 255 : (((colour & mask) >>> 0) / mask) * 255;
    }
  };
  const hasRuns = compression === COMPRESSION.runs8 || compression === COMPRESSION.runs4;
  (hasRuns ? readRuns : readRows)(view, header, paint);
  return { width, height, data };
}
