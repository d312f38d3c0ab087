import { POINTS_PER_PIXEL } from '../../../content/measures.ts';
import { dataUri } from '../../../content/pictures/data-uri.ts';
import type { Picture, Size, Wrap } from '../../../content/pictures/picture.ts';
import { shownSize, turnedSize } from '../../../content/pictures/size.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import { originOf } from '../draft/draft.ts';
import { characterReference, escapeAttribute } from '../html-escape.ts';
import { escapeInline } from '../markdown-escape.ts';
import type { MarkupSite } from './site.ts';

const WRAP_STYLES: Record<Wrap, string> = {
  square: 'float:left;margin:0 12px 4px 0',
  'top-bottom': 'display:block',
  front: 'position:absolute;z-index:1',
  behind: 'position:absolute;z-index:-1',
};

/** The style of an image that shrinks with the page. */
export const FLEXIBLE = 'max-width:100%;height:auto';

/** A preview stops its loops at a length of text, and base64 costs a browser much less than text does. */
const SHARE_OF_URI_NOT_COUNTED = 0.99;

function pixels(points: number): number {
  return Math.round(points / POINTS_PER_PIXEL);
}

/** It stays on one line and has no pipe, so that it may stand in a Markdown table. */
function attribute(text: string): string {
  return escapeAttribute(text, true).replace(/[\r\n|]/g, characterReference);
}

function styleOf(picture: Picture, size: Size): string {
  const { file, rotation, opacity = 1, wrap } = picture;
  const styles: string[] = [];
  if (!(picture.isSizeFixed && picture.width)) {
    const isStretched = Math.abs(size.width / size.height - file.width / file.height) > 0.01;
    styles.push(isStretched ? 'max-width:100%' : FLEXIBLE);
  }
  if (wrap) styles.push(WRAP_STYLES[wrap]);
  if (opacity < 1) styles.push(`opacity:${Number(opacity.toFixed(3))}`);
  if (rotation) {
    const turned = turnedSize(size, rotation);
    const margin = (side: keyof Size): string => `${pixels((turned[side] - size[side]) / 2)}px`;
    styles.push(`transform:rotate(${rotation}deg);margin:${margin('height')} ${margin('width')}`);
  }
  return styles.join(';');
}

interface Image {
  uri: string;
  description: string | undefined;
  size: Size;
  style: string;
}

/** In a preview, `origin` leads a click on the image to its tag. */
export function imageHtml(
  { uri, description = '', size, style }: Image,
  origin: number | undefined,
): string {
  const attributes = [
    `src="${uri}"`,
    `alt="${attribute(description)}"`,
    `width="${Math.max(1, pixels(size.width))}" height="${Math.max(1, pixels(size.height))}"`,
    ...(style ? [`style="${style}"`] : []),
    ...(origin === undefined ? [] : [`data-galley-origin="${origin}"`]),
  ];
  return `<img ${attributes.join(' ')}>`;
}

/** Alone on a line of Markdown, an `<img>` would turn the lines after it into HTML as well. */
export function inlineIn({ format }: MarkupSite, image: string): string {
  return format === 'html' ? image : `<span>${image}</span>`;
}

/** Markdown's own syntax can't give a picture a size or a style. */
function fitsMarkdown({ file, rotation, opacity = 1, wrap }: Picture, size: Size): boolean {
  const hasOwnSize = !file.isDrawn && size.width === file.width && size.height === file.height;
  return hasOwnSize && !rotation && opacity === 1 && !wrap;
}

function asMarkdown({ file, description = '', link }: Picture): string {
  const label = escapeInline(description.replace(/\s+/g, ' ')).replace(/\\.|[[\]|]/g, (found) =>
    found.length === 1 ? `\\${found}` : found,
  );
  const image = `![${label}](${dataUri(file)})`;
  return link ? `[${image}](${link.replaceAll('(', '%28').replaceAll(')', '%29')})` : image;
}

function inText(picture: Picture, site: MarkupSite, origin: number | undefined): string {
  const size = shownSize(picture);
  if (site.format === 'md' && origin === undefined && fitsMarkdown(picture, size))
    return asMarkdown(picture);
  const { file, description, link } = picture;
  const image = imageHtml(
    { uri: dataUri(file), description, size, style: styleOf(picture, size) },
    origin,
  );
  return link ? `<a href="${attribute(link)}">${image}</a>` : inlineIn(site, image);
}

export function pictureMarkup(picture: Picture, site: MarkupSite, context: TagContext): string {
  const { preview } = context.run;
  const uri = dataUri(picture.file);
  if (preview) preview.length += uri.length * SHARE_OF_URI_NOT_COUNTED;
  // A data URI has nothing in it that could end an attribute, a string or an address.
  if (site.place === 'value') return uri;

  const origin = originOf(context);
  const unlinked = (): string => inText({ ...picture, link: undefined }, site, origin);
  const markup = inText(picture, site, origin);
  return site.defer({ content: picture, markup, inLink: picture.link ? unlinked : undefined });
}
