import { ContentError } from '../content/resources.ts';
import { encodeUrl } from '../content/url.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import type { FormatName } from '../formats/format.ts';
import { explained, number, text, type TagOptions } from './options.ts';

/** What pictures and barcodes have in common. */
export const placingOptions: TagOptions = {
  rotation: explained(number, 'Turns it clockwise, in degrees. Default: 0.'),
  url: explained(text, 'An http, https, mailto or tel address that it links to. Default: none.'),
};

export function linkOf(context: TagContext): string | undefined {
  const typed = context.text('url')?.trim();
  if (!typed) return undefined;
  const address = encodeUrl(typed.replace(/^www\./i, 'https://$&'));
  if (/^(https?|mailto|tel):/i.test(address) && URL.canParse(address)) return address;
  context.report(
    new ContentError('is not an http, https, mailto or tel address, so the link is left out.', {
      code: 'unsafe-value',
      option: 'url',
    }),
  );
  return undefined;
}

/** From 0 up to 360. */
export function rotationOf(context: TagContext): number {
  const degrees = (context.number('rotation') ?? 0) % 360;
  return (degrees + 360) % 360 || 0;
}

export function whyNoPictures(format: FormatName): string | undefined {
  return format === 'txt' || format === 'csv'
    ? `a .${format} file can't hold a picture. Remove the tag, or use a Word, HTML or Markdown template.`
    : undefined;
}
