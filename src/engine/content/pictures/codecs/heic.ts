// @ts-expect-error -- This build, which carries its own WebAssembly, has no declarations.
import startLibheif from 'libheif-js/libheif-wasm/libheif-bundle.mjs';
import { checkPixelCount, type Pixels } from '../pixels.ts';
import { quietly } from './quietly.ts';

interface HeifImage {
  handle: unknown;
  get_width(): number;
  get_height(): number;
  free(): void;
}

interface Decoded {
  image: unknown;
  /** Absent after a failure. */
  channels?: (Pixels & { stride: number })[];
}

/** As much of libheif as we use. */
interface Libheif {
  HeifDecoder: new () => { decoder: unknown; decode(bytes: Uint8Array): HeifImage[] };
  heif_colorspace: { heif_colorspace_RGB: unknown };
  heif_chroma: { heif_chroma_interleaved_RGBA: unknown };
  heif_js_decode_image2(handle: unknown, space: unknown, chroma: unknown): Promise<Decoded>;
  heif_image_release(image: unknown): void;
  heif_context_free(context: unknown): void;
}

async function decodeImage(libheif: Libheif, image: HeifImage): Promise<Pixels> {
  checkPixelCount(image.get_width(), image.get_height());
  const decoded = await libheif.heif_js_decode_image2(
    image.handle,
    libheif.heif_colorspace.heif_colorspace_RGB,
    libheif.heif_chroma.heif_chroma_interleaved_RGBA,
  );
  const [channel] = decoded.channels ?? [];
  if (!channel) throw new Error('The picture could not be decoded.');
  const { width, height, stride } = channel;
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++)
    data.set(channel.data.subarray(y * stride, y * stride + width * 4), y * width * 4);
  libheif.heif_image_release(decoded.image);
  return { width, height, data };
}

/** The decoder gives a file's first picture, upright. */
export async function startHeicDecoder(): Promise<(bytes: Uint8Array) => Promise<Pixels>> {
  const ignore = (): void => undefined;
  const libheif = await (startLibheif as (options: object) => Promise<Libheif>)({
    print: ignore,
    printErr: ignore,
  });
  return async (bytes) => {
    const file = new libheif.HeifDecoder();
    const images = quietly(() => file.decode(bytes));
    try {
      if (!images[0]) throw new Error('The file has no picture.');
      return await decodeImage(libheif, images[0]);
    } finally {
      for (const image of images) image.free();
      libheif.heif_context_free(file.decoder);
    }
  };
}
