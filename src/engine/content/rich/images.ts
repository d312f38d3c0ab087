import { loadPicture } from '../pictures/load.ts';
import type { PictureFile } from '../pictures/picture.ts';
import { ContentError, PENDING, type Resources } from '../resources.ts';
import { decoded } from './links.ts';
import type { Block } from './model.ts';
import { inlinesIn } from './walk.ts';

/** By source: the file, or why there is none. */
export type LoadedImages = ReadonlyMap<string, PictureFile | ContentError>;

/** One pale grey pixel, which stands for a picture that is not there. */
export const PLACEHOLDER: PictureFile = {
  bytes: Uint8Array.from(
    atob(
      'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGN48vw1AAVpAreXkD2cAAAAAElFTkSuQmCC',
    ),
    (character) => character.charCodeAt(0),
  ),
  type: 'png',
  width: 120,
  height: 80,
};

export function sourcesIn(blocks: Block[]): string[] {
  return inlinesIn(blocks).flatMap((inline) => (inline.kind === 'image' ? inline.source : []));
}

function load(source: string, resources: Resources): PictureFile {
  if (source === '') throw new ContentError('has no source. Give it one, or remove it.');
  const isAddress = /^(https?:|data:|\/\/)/i.test(source);
  return loadPicture(
    isAddress ? source.replace(/^(?=\/\/)/, 'https:') : decoded(source),
    resources,
  );
}

/** Asks for all of them before it throws `PENDING`, so that one more pass is enough. Reports the bad ones. */
export function loadImages(
  sources: string[],
  resources: Resources,
  report: (error: ContentError, source: string) => void,
): LoadedImages {
  const images = new Map<string, PictureFile | ContentError>();
  let isPending = false;
  for (const source of new Set(sources)) {
    try {
      images.set(source, load(source, resources));
    } catch (error) {
      if (error instanceof ContentError) images.set(source, error);
      else if (error === PENDING) isPending = true;
      else throw error;
    }
  }
  if (isPending) throw PENDING;
  for (const [source, outcome] of images) {
    if (!(outcome instanceof ContentError)) continue;
    const { message, code, severity } = outcome;
    report(new ContentError(`has a picture that ${message}`, { code, severity }), source);
  }
  return images;
}
