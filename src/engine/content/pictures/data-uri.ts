import type { PictureFile } from './picture.ts';

/** A multiple of 3, so that the base64 of the blocks can be joined. */
const BLOCK = 3 * 4096;
const known = new WeakMap<Uint8Array, string>();

export function toDataUri(bytes: Uint8Array, mediaType: string): string {
  let uri = `data:${mediaType};base64,`;
  for (let start = 0; start < bytes.length; start += BLOCK)
    uri += btoa(String.fromCharCode(...bytes.subarray(start, start + BLOCK)));
  return uri;
}

export function dataUri({ bytes, type }: PictureFile): string {
  const uri = known.get(bytes) ?? toDataUri(bytes, `image/${type}`);
  known.set(bytes, uri);
  return uri;
}
