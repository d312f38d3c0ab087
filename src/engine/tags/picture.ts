import { loadPicture, loadPlaceholder, loadSharpPicture } from '../content/pictures/load.ts';
import type { Picture, PictureFile, Size, Wrap } from '../content/pictures/picture.ts';
import { shownSize } from '../content/pictures/size.ts';
import { ContentError } from '../content/resources.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import type { TagDefinition } from './definition.ts';
import {
  between,
  explained,
  flag,
  oneOf,
  percentage,
  side,
  text,
  type TagOptions,
} from './options.ts';
import { linkOf, placingOptions, rotationOf, whyNoPictures } from './picture-options.ts';

const WRAPS: Wrap[] = ['square', 'top-bottom', 'front', 'behind'];

export const pictureOptions: TagOptions = {
  width: explained(side, "Its width. Default: the picture's own, or what follows from the height."),
  height: explained(
    side,
    "Its height. Default: the picture's own, or what follows from the width.",
  ),
  max_width: explained(side, 'It is scaled down, in proportion, to this width. Default: none.'),
  max_height: explained(side, 'It is scaled down, in proportion, to this height. Default: none.'),
  maintain_aspect_ratio: explained(
    flag,
    'True fits it inside the width and height; false leaves a side that is not given as it is. Default: it is stretched only if both are given.',
  ),
  alt_text: explained(text, "A description for those who can't see it. Default: none."),
  transparency: explained(percentage, 'How much shows through it. Default: 0%.'),
  wrap_text: explained(
    oneOf('default', 'inline', ...WRAPS),
    'How text flows around it. Default: it stands in the line.',
  ),
  ...placingOptions,
  density: explained(
    between(10, 2400),
    'The dots to the inch that an SVG is drawn with. Default: 300.',
  ),
  ignore_error: explained(
    flag,
    "For a picture that can't be read or fetched, true gives a warning and a grey placeholder, and false an error. Default: true.",
  ),
};

export function fileOrPlaceholder(load: () => PictureFile, context: TagContext): PictureFile {
  try {
    return load();
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    if (context.flag('ignore_error') === false)
      throw new ContentError(error.message, { code: error.code, severity: 'error' });
    context.report(error);
    return loadPlaceholder(context.resources);
  }
}

/** How `pictureOptions` say to show a picture. */
export function showingOf(context: TagContext): Omit<Picture, 'file'> {
  const wrap = context.text('wrap_text');
  return {
    kind: 'picture',
    width: context.length('width'),
    height: context.length('height'),
    maxWidth: context.length('max_width'),
    maxHeight: context.length('max_height'),
    isSizeFixed: true,
    keepsProportions: context.flag('maintain_aspect_ratio'),
    description: context.text('alt_text'),
    link: linkOf(context),
    rotation: rotationOf(context),
    opacity: 1 - Math.min(100, context.number('transparency') ?? 0) / 100,
    wrap: WRAPS.find((known) => known === wrap),
  };
}

function produce(value: unknown, context: TagContext): Picture | undefined {
  // Base64 can be megabytes long, and needs none of the care that printed text does.
  const source = typeof value === 'string' ? value : context.print(value);
  if (!/\S/.test(source)) return undefined;
  const { resources } = context;
  const density = context.number('density');
  const file = fileOrPlaceholder(() => loadPicture(source, resources), context);
  const picture: Picture = { ...showingOf(context), file };
  if (!picture.file.svg) return picture;
  const redraw = (size: Size): PictureFile =>
    fileOrPlaceholder(() => loadSharpPicture(source, size, resources, density), context);
  return { ...picture, file: redraw(shownSize(picture)), redraw };
}

const DOT = 'R0lGODlhAQABAIAAAB9f0AAAACwAAAAAAQABAAACAkQBADs=';

const GREY_PICTURE =
  'iVBORw0KGgoAAAANSUhEUgAAAEAAAAAwAQMAAACbhe5cAAAABlBMVEXDydDDydD/SHAsAAAAEElEQVR4XmOAAaZRxlBgAABRAABf3OtFxwAAAABJRU5ErkJggg==';

export const pictureTag: TagDefinition = {
  name: 'picture',
  sample: GREY_PICTURE,
  takes: 'picture',
  spellings: [{ prefix: '%' }],
  help: 'A picture, from base64, a data URI, a file of the project or an address.',
  notes: `It reads PNG, JPEG, GIF, BMP, TIFF, SVG, WebP and HEIC, up to 64 million pixels. The value may also be an SVG's own text. An address is fetched only if you allow it.

PNG, GIF and JPEG go into the document as they are, and the others become PNG or JPEG. A photograph is turned upright. Of a TIFF or HEIC file the first picture is used. An SVG's text is set in Liberation Sans, which has Arial's widths and covers Latin, Greek, Cyrillic and Hebrew; files that an SVG links to are left out.

A pixel counts as 1/96 inch. A picture shrinks to fit the page, column or cell, except along a side whose length you give. A Word file stores each picture once, however often it shows.

HTML and Markdown get a data URI. In an attribute or an address, as in \`<img src="{%logo}">\`, the tag gives only the URI.

In Word, a picture that is a QR code of a tag such as \`{%logo}\` or \`{|code}\` is swapped for what the tag yields, and keeps its size, place and border; \`rotation\` and \`wrap_text\` give a warning there. The new picture is fitted inside the frame, unless \`maintain_aspect_ratio\` is false. The QR code has to be a roughly square PNG, JPEG, GIF or BMP.`,
  examples: [
    {
      format: 'md',
      template: '{%dot}',
      data: { dot: DOT, dot_alt_text: 'A blue dot' },
      output: `![A blue dot](data:image/gif;base64,${DOT})`,
    },
    {
      format: 'docx',
      template: 'Colour: {%dot}',
      data: { dot: DOT, dot_width: '1cm' },
      output: 'Colour: ⟦picture⟧',
    },
  ],
  options: pictureOptions,
  takesText: true,
  whyUnsupported: whyNoPictures,
  produce,
};
