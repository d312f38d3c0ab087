import type { PictureFile } from './picture.ts';

/** A multiple of 3, so that the base64 of the blocks can be joined. */
const BLOCK = 3 * 4096;
const known = new WeakMap<Uint8Array, string>();

export function dataUri({ bytes, type }: PictureFile): string {
  let uri = known.get(bytes);
  if (uri !== undefined) return uri;
  uri = `data:image/${type};base64,`;
  for (let start = 0; start < bytes.length; start += BLOCK)
    uri += btoa(String.fromCharCode(...bytes.subarray(start, start + BLOCK)));
  known.set(bytes, uri);
  return uri;
}
