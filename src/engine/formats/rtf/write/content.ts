/** Writes what tags yield. Each of these throws, if at all, before it has written anything. */
import { markerColours } from '../../../content/content.ts';
import type { Footnote, LinkedText, ShapedContent, TextContent } from '../../../content/content.ts';
import type { Picture } from '../../../content/pictures/picture.ts';
import type { RichText } from '../../../content/rich/model.ts';
import { isPlainParagraph } from '../../../content/rich/walk.ts';
import { ContentError } from '../../../content/resources.ts';
import { BEFORE_PICTURE } from '../../../content/trace.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { RtfOutput } from '../compile/output.ts';
import { valueOf } from '../read/formatting.ts';
import { TWIPS_PER_POINT } from '../read/page.ts';
import { BlockWriter } from './blocks.ts';
import { writeIncluded } from './foreign.ts';
import { InlineWriter } from './inlines.ts';
import { chartPicture, pictureRtf } from './picture.ts';
import { LINK_STYLE, type Site } from './site.ts';
import { bookmark, linkField } from './text.ts';

/** In points: between the paragraphs of rich text, where the tag's own has no spacing. */
const USUAL_SPACING = 6;

export function writeText(out: RtfOutput, content: TextContent, site: Site): void {
  if (content.kind === 'marker') {
    const { text: colour, background } = markerColours[content.reason];
    const { palette } = out.additions;
    out.writeInline(
      site.styled(content.text, { colour, background }, palette, content.origin),
      site.paragraph,
    );
  } else {
    const origin = content.kind === 'text' ? content.origin : undefined;
    out.writeInline(site.text(content.text, origin), site.paragraph);
  }
}

function linkedRtf(
  { stretches, keepsTagStyle }: LinkedText,
  out: RtfOutput,
  site: Site,
  origin?: number,
): string {
  const { field, fallbacks } = site.formatting;
  const pieces = stretches.map(({ text, address }) => {
    if (address === undefined || /^HYPERLINK/i.test(field?.instruction ?? ''))
      return site.text(text, origin);
    const style = keepsTagStyle ? {} : LINK_STYLE;
    return linkField(address, site.styled(text, style, out.additions.palette, origin), fallbacks);
  });
  return pieces.join('');
}

function footnoteRtf({ text }: Footnote, site: Site, origin?: number): string {
  if (site.line.story.kind !== 'body')
    throw new ContentError(
      "can't be a footnote here: RTF has them in the body only. Move the tag there.",
      { code: 'misplaced-tag' },
    );
  const font = valueOf(site.character, 'f');
  const look = `\\pard\\plain${font === undefined ? '' : `\\f${font}`}\\fs18`;
  return `{\\super\\chftn{\\footnote${look}{\\super\\chftn} ${site.text(text.trim(), origin)}}}`;
}

function placedPicture(picture: Picture, site: Site, context: TagContext): string {
  const { link, rotation, opacity = 1, wrap } = picture;
  const indents = (valueOf(site.paragraph, 'li') ?? 0) + (valueOf(site.paragraph, 'ri') ?? 0);
  const { width, height } = site.room;
  const room = { width: Math.max(1, width - indents / TWIPS_PER_POINT), height };
  const rtf = pictureRtf(picture, room, context.run);
  if (rotation || opacity < 1 || wrap) {
    const message =
      'is shown upright, opaque and in the line of text, as all pictures are in RTF. Remove its rotation, transparency and wrapping, or use a Word template.';
    context.report(new ContentError(message));
  }
  const lead = context.run.preview ? site.text(BEFORE_PICTURE, context.origin) : '';
  return lead + (link ? linkField(link, rtf, site.formatting.fallbacks) : rtf);
}

function writeRich(
  out: RtfOutput,
  { blocks, html }: RichText,
  site: Site,
  context: TagContext,
): void {
  const inlines = new InlineWriter(blocks, site, out.additions, context);
  const { width } = site.room;
  const [first] = blocks;
  // A note's first paragraph stays beside its number.
  const isInline =
    isPlainParagraph(first) && (blocks.length === 1 || site.line.story.kind.endsWith('note'));
  const rest = isInline ? blocks.slice(1) : blocks;
  if (rest.length > 0 && site.formatting.field)
    throw new ContentError(
      "has paragraphs or a table, which can't stand in a link or a field. Move the tag out of it.",
      { code: 'misplaced-tag' },
    );

  const points = (name: string): number => (valueOf(site.paragraph, name) ?? 0) / TWIPS_PER_POINT;
  const format = {
    spaceBefore: points('sb'),
    spaceAfter: points('sa') || (points('sb') ? 0 : USUAL_SPACING),
  };
  const frame = {
    width,
    format,
    indent: Math.max(0, points('li')),
    tableDepth: site.tableDepth,
    listDepth: 0,
    style: {},
  };
  const written = rest.length > 0 ? new BlockWriter(inlines).write(rest, frame) : undefined;
  if (isInline) {
    const isParagraph =
      !html || html.some((node) => typeof node !== 'string' && /^(p|div)$/.test(node.name));
    const rtf = inlines.write(first.inlines, {}, width);
    if (isParagraph) out.writeInlineParagraph(rtf, site.paragraph);
    else out.writeInline(rtf, site.paragraph);
  }
  if (written) out.writeBlocks(written, site.paragraph);
}

export function writeShaped(
  out: RtfOutput,
  content: ShapedContent,
  site: Site,
  context: TagContext,
): void {
  const { origin, run } = context;
  const { palette, bookmarks } = out.additions;
  const write = (rtf: string): void => out.writeInline(rtf, site.paragraph);
  switch (content.kind) {
    case 'styled':
      write(site.styled(content.text, content.style, palette, origin));
      if (content.isRightToLeft) out.turnRightToLeft();
      break;
    case 'linked':
      write(linkedRtf(content, out, site, origin));
      break;
    case 'target': {
      const text = site.text(content.text, origin);
      write(
        bookmarks.has(content.name)
          ? text
          : bookmark(content.name, text, site.formatting.fallbacks),
      );
      bookmarks.add(content.name);
      break;
    }
    case 'footnote':
      write(footnoteRtf(content, site, origin));
      break;
    case 'break':
      write(`\\${content.of} `);
      break;
    case 'picture':
      write(placedPicture(content, site, context));
      break;
    case 'chart':
      if (!run.isTrial) write(placedPicture(chartPicture(content, run), site, context));
      break;
    case 'rich':
      writeRich(out, content, site, context);
      break;
    case 'document':
      if (content.form === 'included') writeIncluded(out, content, site, context);
      break;
    case 'cell':
    case 'chart-data':
    case 'contents':
    case 'form':
    case 'pages':
    case 'watermark':
      // Their tags say that RTF can't hold them, and never run.
      break;
  }
}
