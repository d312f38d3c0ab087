import { PDFHexString, type PDFContext, type PDFRef } from '@cantoo/pdf-lib';
import { joinBytes } from '../../../bytes.ts';
import { latin1, viewOf } from '../../../content/pictures/inspect.ts';

const SIGNATURE_LENGTH = 8;
const [GREY, COLOUR, PALETTE] = [0, 2, 3];
const PNG_FILTERS = 15;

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

/**
 * PDF can hold an opaque PNG's rows as they are, where pdf-lib unpacks each to three bytes a pixel.
 * Gives nothing for a PNG that is transparent or interlaced.
 */
export function embedOpaquePng(png: Uint8Array, context: PDFContext): PDFRef | undefined {
  const chunks = chunksOf(png);
  const [header] = chunks.get('IHDR') ?? [];
  const [palette = new Uint8Array()] = chunks.get('PLTE') ?? [];
  const [depth, type = -1, , , isInterlaced] = header?.subarray(8) ?? [];
  const isSeeThrough = chunks.get('tRNS')?.[0]?.some((alpha) => type !== PALETTE || alpha < 255);
  if (!header || isInterlaced || isSeeThrough || ![GREY, COLOUR, PALETTE].includes(type))
    return undefined;

  const width = viewOf(header).getUint32(0);
  const colours = PDFHexString.of(
    Array.from(palette, (byte) => byte.toString(16).padStart(2, '0')).join(''),
  );
  const direct = type === GREY ? 'DeviceGray' : 'DeviceRGB';
  const image = context.stream(joinBytes(chunks.get('IDAT') ?? []), {
    Type: 'XObject',
    Subtype: 'Image',
    Width: width,
    Height: viewOf(header).getUint32(4),
    BitsPerComponent: depth,
    ColorSpace: type === PALETTE ? ['Indexed', direct, palette.length / 3 - 1, colours] : direct,
    Filter: 'FlateDecode',
    DecodeParms: {
      Predictor: PNG_FILTERS,
      Colors: type === COLOUR ? 3 : 1,
      BitsPerComponent: depth,
      Columns: width,
    },
  });
  return context.register(image);
}
