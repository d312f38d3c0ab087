import { sourcesIn } from '../../../content/rich/images.ts';
import type { RichText } from '../../../content/rich/model.ts';
import { isPlainParagraph, plainText } from '../../../content/rich/walk.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import { pictureAddresses } from './rich/addresses.ts';
import { htmlNodes } from './rich/html-nodes.ts';
import { blockLines, paragraphLines } from './rich/markdown-blocks.ts';
import { safeHtml, type HtmlSettings } from './rich/safe-html.ts';
import type { MarkupSite } from './site.ts';

function asMarkdown({ blocks }: RichText, site: MarkupSite, settings: HtmlSettings): string {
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
  return site.isOneLine
    ? safeHtml(htmlNodes(blocks), settings)
    : asMarkdown(content, site, settings);
}
