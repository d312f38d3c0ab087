import { pointsOf } from '../../../content/rich/column-widths.ts';
import {
  loadImages,
  PLACEHOLDER,
  sourcesIn,
  type LoadedImages,
} from '../../../content/rich/images.ts';
import { decoded, isAbsoluteLink } from '../../../content/rich/links.ts';
import type { Block, Image, Inline, RichStyle } from '../../../content/rich/model.ts';
import { inlinesIn } from '../../../content/rich/walk.ts';
import { ContentError } from '../../../content/resources.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { Additions } from '../compile/output.ts';
import type { Palette } from './palette.ts';
import { pictureRtf } from './picture.ts';
import { LINK_STYLE, type Site } from './site.ts';
import { bookmark, linkField } from './text.ts';

/** Writes the inlines of one piece of rich text. */
export class InlineWriter {
  readonly site: Site;
  readonly palette: Palette;
  private readonly context: TagContext;
  private readonly images: LoadedImages;
  /** By the anchor's name. Each use of a value gets bookmarks of its own. */
  private readonly bookmarks = new Map<string, string>();

  /** Throws `PENDING` while a picture is being loaded. */
  constructor(blocks: Block[], site: Site, additions: Additions, context: TagContext) {
    this.site = site;
    this.palette = additions.palette;
    this.context = context;
    this.images = loadImages(sourcesIn(blocks), context.resources, (error) =>
      context.report(error),
    );
    for (const inline of inlinesIn(blocks)) {
      if (inline.kind !== 'anchor') continue;
      const name = `_Anchor${additions.bookmarks.size + 1}`;
      additions.bookmarks.add(name);
      this.bookmarks.set(inline.name, name);
    }
  }

  /** `base` is the look that their paragraph gives them, and `width` its room in points. */
  write(inlines: Inline[], base: RichStyle, width: number): string {
    const { fallbacks } = this.site.formatting;
    let rtf = '';
    for (const inline of inlines) {
      if (inline.kind === 'anchor') {
        rtf += bookmark(this.bookmarks.get(inline.name) ?? '', '', fallbacks);
      } else if (inline.kind !== 'slot') {
        const address = this.addressOf(inline.link);
        const look = address ? { ...base, ...LINK_STYLE } : base;
        const own =
          inline.kind === 'text'
            ? this.text(inline.text, withChanges(look, inline.style))
            : this.image(inline, look, width);
        rtf += address ? linkField(address, own, fallbacks) : own;
      }
    }
    return rtf;
  }

  private text(text: string, style: RichStyle): string {
    return this.site.styled(text, style, this.palette, this.context.origin);
  }

  private addressOf(link: string | undefined): string | undefined {
    if (!link?.startsWith('#')) return link && isAbsoluteLink(link) ? link : undefined;
    const name = this.bookmarks.get(decoded(link.slice(1)));
    return name && `#${name}`;
  }

  /** A bad picture leaves its description. One that only waits for consent keeps its place. */
  private image(image: Image, style: RichStyle, room: number): string {
    const { run } = this.context;
    const { description, height } = image;
    let file = this.images.get(image.source) ?? PLACEHOLDER;
    if (file instanceof ContentError) {
      if (file.code !== 'remote-file' && !run.preview) return this.text(description, style);
      file = PLACEHOLDER;
    }
    const [width, maxWidth] = [pointsOf(image.width, room), pointsOf(image.maxWidth, room)];
    return pictureRtf(
      { kind: 'picture', file, width, height, maxWidth, description },
      { width: room, height: this.site.room.height },
      run,
    );
  }
}

/** What `changes` leaves undefined stays as it is. */
export function withChanges<T extends object>(base: T, changes: T): T {
  const changed = { ...base };
  for (const key in changes) changed[key] = changes[key] ?? base[key];
  return changed;
}
