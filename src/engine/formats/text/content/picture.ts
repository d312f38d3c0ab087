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
    styles.push(isStretched ? 'max-width:100%' : 'max-width:100%;height:auto');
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

function asHtml(picture: Picture, size: Size, origin: number | undefined): string {
  const style = styleOf(picture, size);
  const attributes = [
    `src="${dataUri(picture.file)}"`,
    `alt="${attribute(picture.description ?? '')}"`,
    `width="${Math.max(1, pixels(size.width))}" height="${Math.max(1, pixels(size.height))}"`,
    ...(style ? [`style="${style}"`] : []),
    ...(origin === undefined ? [] : [`data-galley-origin="${origin}"`]),
  ];
  const image = `<img ${attributes.join(' ')}>`;
  return picture.link ? `<a href="${attribute(picture.link)}">${image}</a>` : image;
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

/** In a preview, `origin` leads a click on the picture to its tag. */
function inText(picture: Picture, site: MarkupSite, origin: number | undefined): string {
  const size = shownSize(picture);
  if (site.format === 'md' && origin === undefined && fitsMarkdown(picture, size))
    return asMarkdown(picture);
  const html = asHtml(picture, size, origin);
  // Alone on a line of Markdown, an <img> would turn the lines after it into HTML as well.
  return site.format === 'html' || picture.link ? html : `<span>${html}</span>`;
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
