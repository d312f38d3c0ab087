import { library } from '../assets/library.ts';
import type { Resources } from '../resources.ts';
import { readSource } from '../sources.ts';
import type { PictureFile, Size } from './picture.ts';

/** In dots to the inch: what a drawing needs to print sharply. */
export const PRINT_DENSITY = 300;

const reader = library(() => import('./read.ts'));
const svg = library(() => import('./codecs/svg.ts'));
const placeholder = library(async () => (await import('./placeholder.ts')).drawPlaceholder());
const blank = library(async () => (await import('./placeholder.ts')).drawBlank());

/** From base64, a data URI, the name of a project's file or an address. It throws as `Resources.get` does. */
export function loadPicture(source: string, resources: Resources): PictureFile {
  return resources.get('picture', source, async () => {
    const isMarkup = /^\s*<(svg|\?xml|!)/.test(source);
    const bytes = isMarkup
      ? new TextEncoder().encode(source.trim())
      : (await readSource(source, resources)).bytes;
    return (await reader()).readPicture(bytes);
  });
}

/** Like `loadPicture`, but an SVG is drawn again if it is shown larger than it is, or at another density. */
export function loadSharpPicture(
  source: string,
  shown: Size,
  resources: Resources,
  density = PRINT_DENSITY,
): PictureFile {
  const file = loadPicture(source, resources);
  const enlargement = Math.max(shown.width / file.width, shown.height / file.height);
  const wanted = Math.round(density * enlargement);
  const { svg: shapes } = file;
  if (!shapes || (density === PRINT_DENSITY && wanted <= density)) return file;
  return resources.get(`picture at ${wanted}`, source, async () =>
    (await svg()).readSvg(shapes, wanted),
  );
}

/** What stands in for a picture that can't be had. */
export function loadPlaceholder(resources: Resources): PictureFile {
  return resources.module('placeholder picture', placeholder);
}

/** A picture that only takes up room. */
export function loadBlank(resources: Resources): PictureFile {
  return resources.module('blank picture', blank);
}
