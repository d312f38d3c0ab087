import { readAsset } from '../assets/installed.ts';
import { library } from '../assets/library.ts';
import { decode } from '../pictures/codecs/index.ts';
import { kindOf, measure } from '../pictures/inspect.ts';
import type { Pixels } from '../pictures/pixels.ts';
import { hasFinderPatterns } from './finder-patterns.ts';

/** In pixels. Anything larger is a photograph. */
const LONGEST_SIDE = 2500;
const SHORTEST_SIDE = 21;
/** Some generators put a caption under the code. */
const MOST_OBLONG = 1.34;

const zxing = library(async () => {
  const reader = await import('zxing-wasm/reader');
  // Without the bytes, it would fetch them from a public server.
  const wasmBinary = (await readAsset('zxing-wasm/reader/zxing_reader.wasm')).buffer;
  await reader.prepareZXingModule({ overrides: { wasmBinary }, fireImmediately: true });
  return reader.readBarcodes;
});

/** Puts a picture on white paper, in shades of grey. */
function flatten({ data }: Pixels): void {
  for (let index = 0; index < data.length; index += 4) {
    const grey = ((data[index] ?? 0) + 2 * (data[index + 1] ?? 0) + (data[index + 2] ?? 0)) / 4;
    const opacity = (data[index + 3] ?? 0) / 255;
    data[index] = data[index + 1] = data[index + 2] = grey * opacity + 255 * (1 - opacity);
    data[index + 3] = 255;
  }
}

async function pixelsIfSquare(bytes: Uint8Array): Promise<Pixels | undefined> {
  const kind = kindOf(bytes);
  if (kind !== 'png' && kind !== 'jpeg' && kind !== 'gif' && kind !== 'bmp') return undefined;
  const { width, height } = measure(bytes);
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  if (short < SHORTEST_SIDE || long > LONGEST_SIDE || long / short > MOST_OBLONG) return undefined;
  return decode(bytes, kind);
}

/** The text of a picture that is a QR code. Only one that looks like it loads the reader. It never rejects. */
export async function readQr(bytes: Uint8Array): Promise<string | undefined> {
  try {
    const pixels = await pixelsIfSquare(bytes);
    if (!pixels) return undefined;
    flatten(pixels);
    if (!hasFinderPatterns(pixels)) return undefined;
    const read = await zxing();
    const [code] = await read(pixels as Parameters<typeof read>[0], {
      formats: ['QRCode'],
      textMode: 'Plain',
      maxNumberOfSymbols: 1,
    });
    return code?.text;
  } catch {
    // A picture that we can't read is Word's business: it stays as it is.
    return undefined;
  }
}
