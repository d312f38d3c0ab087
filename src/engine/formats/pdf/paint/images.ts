import { PDFHexString, type PDFContext, type PDFDocument, type PDFRef } from '@cantoo/pdf-lib';
import { zlibSync } from 'fflate';
import { joinBytes, viewOf } from '../../../bytes.ts';
import { decode } from '../../../content/pictures/codecs/index.ts';
import { latin1 } from '../../../content/pictures/inspect.ts';
import { isOpaque, type Pixels } from '../../../content/pictures/pixels.ts';
import { readPicture } from '../../../content/pictures/read.ts';

/** Puts a picture, which is ready for it, into a PDF. */
export type Embedder = (pdf: PDFDocument) => PDFRef | Promise<PDFRef>;

type Entries = NonNullable<Parameters<PDFContext['stream']>[1]>;

const SIGNATURE_LENGTH = 8;
const [GREY, COLOUR, PALETTE] = [0, 2, 3];
const PNG_FILTERS = 15;

/** A letterhead's logo is decoded once for all letters. */
const prepared = new WeakMap<Uint8Array, Embedder>();

function image({ context }: PDFDocument, deflated: Uint8Array, entries: Entries): PDFRef {
  const common = { Type: 'XObject', Subtype: 'Image', BitsPerComponent: 8, Filter: 'FlateDecode' };
  return context.register(context.stream(deflated, { ...common, ...entries }));
}

function chunksOf(png: Uint8Array): Map<string, Uint8Array[]> {
  const chunks = new Map<string, Uint8Array[]>();
  for (let start = SIGNATURE_LENGTH; start + 12 <= png.length;) {
    const end = start + 8 + viewOf(png).getUint32(start);
    const name = latin1(png, start + 4, start + 8);
    const ofName = chunks.get(name) ?? [];
    ofName.push(png.subarray(start + 8, end));
    chunks.set(name, ofName);
    start = end + 4;
  }
  return chunks;
}

/** PDF can hold a PNG's rows as they are, unless it is transparent or interlaced. */
function fromRows(png: Uint8Array): Embedder | undefined {
  const chunks = chunksOf(png);
  const [header] = chunks.get('IHDR') ?? [];
  const [palette = new Uint8Array()] = chunks.get('PLTE') ?? [];
  const [depth, type = -1, , , isInterlaced] = header?.subarray(8) ?? [];
  const isSeeThrough = chunks.get('tRNS')?.[0]?.some((alpha) => type !== PALETTE || alpha < 255);
  if (!header || isInterlaced || isSeeThrough || ![GREY, COLOUR, PALETTE].includes(type))
    return undefined;

  const width = viewOf(header).getUint32(0);
  const colours = Array.from(palette, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const direct = type === GREY ? 'DeviceGray' : 'DeviceRGB';
  return (pdf) =>
    image(pdf, joinBytes(chunks.get('IDAT') ?? []), {
      Width: width,
      Height: viewOf(header).getUint32(4),
      BitsPerComponent: depth,
      ColorSpace:
        type === PALETTE
          ? ['Indexed', direct, palette.length / 3 - 1, PDFHexString.of(colours)]
          : direct,
      DecodeParms: {
        Predictor: PNG_FILTERS,
        Colors: type === COLOUR ? 3 : 1,
        BitsPerComponent: depth,
        Columns: width,
      },
    });
}

/** Some of each pixel's four bytes, deflated. */
function plane({ data }: Pixels, first: number, count: number): Uint8Array {
  const bytes = new Uint8Array((data.length / 4) * count);
  for (let from = first, to = 0; from < data.length; from += 4) {
    for (let channel = 0; channel < count; channel++) bytes[to++] = data[from + channel] ?? 0;
  }
  return zlibSync(bytes, { level: 4 });
}

function isGrey({ data }: Pixels): boolean {
  for (let index = 0; index < data.length; index += 4) {
    if (data[index] !== data[index + 1] || data[index] !== data[index + 2]) return false;
  }
  return true;
}

function fromPixels(pixels: Pixels): Embedder {
  const size = { Width: pixels.width, Height: pixels.height };
  const hasColour = !isGrey(pixels);
  const colours = plane(pixels, 0, hasColour ? 3 : 1);
  const opacities = isOpaque(pixels) ? undefined : plane(pixels, 3, 1);
  return (pdf) =>
    image(pdf, colours, {
      ...size,
      ColorSpace: hasColour ? 'DeviceRGB' : 'DeviceGray',
      SMask: opacities && image(pdf, opacities, { ...size, ColorSpace: 'DeviceGray' }),
    });
}

function fromJpeg(jpeg: Uint8Array): Embedder {
  return async (pdf) => {
    // pdf-lib reads the whole buffer behind its argument.
    const embedded = await pdf.embedJpg(new Uint8Array(jpeg));
    await embedded.embed();
    return embedded.ref;
  };
}

/** No picture is scaled or smoothed, so barcodes keep their hard edges. Rejects if the file can't be read. */
export async function embedderOf(file: Uint8Array): Promise<Embedder> {
  let embedder = prepared.get(file);
  if (!embedder) {
    const { bytes, type } = await readPicture(file);
    if (type === 'jpeg') embedder = fromJpeg(bytes);
    else
      embedder =
        (type === 'png' ? fromRows(bytes) : undefined) ?? fromPixels(await decode(bytes, type));
    prepared.set(file, embedder);
  }
  return embedder;
}
