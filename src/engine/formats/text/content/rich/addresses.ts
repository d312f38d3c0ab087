import { loadImages } from '../../../../content/rich/images.ts';
import { ContentError } from '../../../../content/resources.ts';
import { encodeUrl } from '../../../../content/url.ts';
import type { TagContext } from '../../../../evaluate/tag-context.ts';

/** A browser shows these as they are, so nothing is fetched or decoded for them. */
const SHOWN_AS_IS = /^(https?:\/\/|\/\/|cid:|data:image\/(png|jpeg|gif|webp);base64,)/i;

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192)
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  return btoa(binary);
}

/** Gives the address to write for each of these pictures. A project's file becomes a data URI. */
export function pictureAddresses(
  sources: string[],
  context: TagContext,
): (source: string) => string | undefined {
  const images = loadImages(
    sources.filter((source) => !SHOWN_AS_IS.test(source)),
    context.resources,
    (error) => context.report(error),
  );
  return (source) => {
    if (SHOWN_AS_IS.test(source))
      return encodeUrl(/^data:/i.test(source) ? source.replace(/\s/g, '') : source);
    const file = images.get(source);
    if (!file || file instanceof ContentError) return undefined;
    return `data:image/${file.type};base64,${toBase64(file.bytes)}`;
  };
}
