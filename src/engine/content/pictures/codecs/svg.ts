import { initWasm, Resvg, type ResvgRenderOptions } from '@resvg/resvg-wasm';
import { readAsset } from '../../assets/installed.ts';
import { library } from '../../assets/library.ts';
import { POINTS_PER_PIXEL } from '../../measures.ts';
import type { PictureFile } from '../picture.ts';

/** In pixels. */
const LONGEST_SIDE = 4096;
const PIXELS_PER_INCH = 96;
const FAMILY = 'Liberation Sans';

const start = library(async () => initWasm(await readAsset('@resvg/resvg-wasm/index_bg.wasm')));

/** All text is set in one font, with Arial's widths, so that a drawing is the same on any machine. */
const fonts = library(async () => {
  const { readStandIn } = await import('../../assets/stand-in-fonts.ts');
  return readStandIn('Arial');
});

function using<Resource extends { free(): void }, T>(
  resource: Resource,
  work: (resource: Resource) => T,
): T {
  try {
    return work(resource);
  } finally {
    resource.free();
  }
}

/**
 * An SVG as a PNG. The renderer runs no script and has no way to reach a file or the network: of
 * the pictures that an SVG refers to, it draws only those in data URIs.
 */
export async function drawSvg(
  svg: Uint8Array | string,
  options: ResvgRenderOptions = {},
): Promise<Uint8Array> {
  await start();
  return using(new Resvg(svg, { font: { fontBuffers: [] }, ...options }), (drawing) =>
    using(drawing.render(), (image) => image.asPng()),
  );
}

/** `density` is in dots to the inch of the drawing's own size. */
export async function readSvg(svg: Uint8Array, density: number): Promise<PictureFile> {
  await start();
  // A browser needs no namespace for an SVG inside a page, so those copied from one often lack it.
  const text = new TextDecoder()
    .decode(svg)
    .trimStart()
    .replace(/<svg(?![^>]*\sxmlns\s*=)(?=[\s>])/, '<svg xmlns="http://www.w3.org/2000/svg"');
  const font = {
    fontBuffers: /<(\w+:)?text[\s>]/.test(text) ? await fonts() : [],
    defaultFontFamily: FAMILY,
    defaultFontSize: 16,
  };
  const options = { font, dpi: PIXELS_PER_INCH };
  const [width, height] = using(new Resvg(text, options), (drawing): [number, number] => [
    drawing.width,
    drawing.height,
  ]);
  const sharp = Math.max(density / PIXELS_PER_INCH, 1 / Math.min(width, height));
  const zoom = Math.min(sharp, LONGEST_SIDE / Math.max(width, height));
  return {
    bytes: await drawSvg(text, { ...options, fitTo: { mode: 'zoom', value: zoom } }),
    type: 'png',
    width: width * POINTS_PER_PIXEL,
    height: height * POINTS_PER_PIXEL,
    isDrawn: true,
    svg,
  };
}
