import { readAsset } from '../../assets/installed.ts';
import { library } from '../../assets/library.ts';
import { measure, type Kind } from '../inspect.ts';
import { checkPixelCount, type Pixels } from '../pixels.ts';

type Decoder = (bytes: Uint8Array<ArrayBuffer>) => Pixels | Promise<Pixels>;

const JPEG_QUALITY = 90;
const silent = { print: (): void => undefined, printErr: (): void => undefined };

function withinLimit(decoder: Decoder): Decoder {
  return (bytes) => {
    const { width, height } = measure(bytes);
    checkPixelCount(width, height);
    return decoder(bytes);
  };
}

/** Each is a chunk of its own, which is loaded when a file of its kind is first met. */
const decoders: Record<Exclude<Kind, 'svg'>, () => Promise<Decoder>> = {
  png: library(async () => {
    const codec = await import('@jsquash/png/decode.js');
    await codec.init(await readAsset('@jsquash/png/codec/pkg/squoosh_png_bg.wasm'));
    return withinLimit(({ buffer }) => codec.decode(buffer));
  }),
  jpeg: library(async () => {
    const codec = await import('@jsquash/jpeg/decode.js');
    const wasmBinary = (await readAsset('@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm')).buffer;
    return withinLimit(async ({ buffer }) => {
      // A damaged file ends the decoder for good, so each file gets its own.
      await codec.init({ wasmBinary, ...silent, quit: giveUp });
      return codec.default(buffer);
    });
  }),
  webp: library(async () => {
    const codec = await import('@jsquash/webp/decode.js');
    const wasmBinary = (await readAsset('@jsquash/webp/codec/dec/webp_dec.wasm')).buffer;
    await codec.init({ wasmBinary, ...silent });
    return withinLimit(({ buffer }) => codec.default(buffer));
  }),
  gif: library(async () => {
    const { GifReader } = await import('omggif');
    return withinLimit((bytes) => {
      const reader = new GifReader(bytes);
      const { width, height } = reader;
      const frame = reader.frameInfo(0);
      checkPixelCount(frame.width, frame.height);
      const data = new Uint8Array(width * height * 4);
      reader.decodeAndBlitFrameRGBA(0, data);
      return { width, height, data };
    });
  }),
  bmp: library(async () => (await import('./bmp.ts')).decodeBmp),
  tiff: library(async () => (await import('./tiff.ts')).decodeTiff),
  heic: library(async () => (await import('./heic.ts')).startHeicDecoder()),
};

function giveUp(): never {
  throw new Error('The decoder gave up.');
}

const jpegEncoder = library(async () => {
  const codec = await import('@jsquash/jpeg/encode.js');
  const wasmBinary = (await readAsset('@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm')).buffer;
  await codec.init({ wasmBinary, ...silent });
  return codec.default;
});

/** Rejects with a `ContentError` if the picture is too large, and with anything at all if it is damaged. */
export async function decode(bytes: Uint8Array, kind: Exclude<Kind, 'svg'>): Promise<Pixels> {
  // Decoders take a whole buffer, and the bytes may be only a stretch of one.
  return (await decoders[kind]())(new Uint8Array(bytes));
}

export async function encodeJpeg(pixels: Pixels): Promise<Uint8Array> {
  const encode = await jpegEncoder();
  const options = { quality: JPEG_QUALITY, baseline: true, progressive: false };
  return new Uint8Array(await encode(pixels as Parameters<typeof encode>[0], options));
}
