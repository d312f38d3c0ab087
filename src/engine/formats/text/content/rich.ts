import { sourcesIn } from '../../../content/rich/images.ts';
import type { Block, RichText } from '../../../content/rich/model.ts';
import { inlinesIn, isPlainParagraph, plainText } from '../../../content/rich/walk.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import { pictureAddresses } from './rich/addresses.ts';
import { htmlNodes } from './rich/html-nodes.ts';
import { blockLines, paragraphLines } from './rich/markdown-blocks.ts';
import { safeHtml, type HtmlSettings } from './rich/safe-html.ts';
import type { MarkupSite } from './site.ts';

/** Markdown leaves fonts to its reader, and pasted text names them on every word. */
function withoutFonts(blocks: Block[]): Block[] {
  const copy = structuredClone(blocks);
  for (const inline of inlinesIn(copy)) {
    if (inline.kind !== 'text') continue;
    const colour = inline.style.colour === '000000' ? undefined : inline.style.colour;
    inline.style = { ...inline.style, colour, font: undefined, size: undefined, scale: undefined };
  }
  return copy;
}

function asMarkdown(blocks: Block[], site: MarkupSite, settings: HtmlSettings): string {
  const { continuation, breaksAround = { before: 2, after: 2 } } = site;
  const [first] = blocks;
  if (isPlainParagraph(first) && blocks.length === 1)
    return paragraphLines(first, settings).join(continuation);
  const lines = blockLines(blocks, settings);
  if (lines.length === 0) return '';
  const gap = (count: number): string => continuation.repeat(count);
  return gap(breaksAround.before) + lines.join(continuation) + gap(breaksAround.after);
}

export function richMarkup(content: RichText, site: MarkupSite, context: TagContext): string {
  const { blocks, html } = content;
  if (site.place === 'value') return site.escape(plainText(blocks));
  const settings: HtmlSettings = {
    addressOf: pictureAddresses(sourcesIn(blocks), context),
    isInMarkdown: site.format === 'md' || site.isOneLine,
    origin: context.origin,
  };
  if (site.format === 'html') return safeHtml(html ?? htmlNodes(blocks), settings).trim();
  const plain = withoutFonts(blocks);
  return site.isOneLine ? safeHtml(htmlNodes(plain), settings) : asMarkdown(plain, site, settings);
}
