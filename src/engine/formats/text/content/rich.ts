import { sourcesIn } from '../../../content/rich/images.ts';
import type { HtmlNode } from '../../../content/rich/html-node.ts';
import type { Block, Inline, RichText } from '../../../content/rich/model.ts';
import { inlinesIn, isPlainParagraph, plainText } from '../../../content/rich/walk.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import { originOf } from '../draft/draft.ts';
import { htmlSyntax } from '../draft/html-syntax.ts';
import { pictureAddresses } from './rich/addresses.ts';
import { htmlNodes } from './rich/html-nodes.ts';
import { blockLines, paragraphLines } from './rich/markdown-blocks.ts';
import { safeHtml, type HtmlSettings } from './rich/safe-html.ts';
import type { MarkupSite } from './site.ts';

/** Markdown leaves fonts to its reader, and pasted text names them on every word. */
function withoutFonts(blocks: Block[]): Block[] {
  return blocks.map((block) => {
    // Such a table says itself how much of its look is written.
    if (block.kind === 'table' && block.look) return block;
    const copy = structuredClone(block);
    for (const inline of inlinesIn([copy])) {
      if (inline.kind !== 'text') continue;
      const colour = inline.style.colour === '000000' ? undefined : inline.style.colour;
      inline.style = {
        ...inline.style,
        colour,
        font: undefined,
        size: undefined,
        scale: undefined,
      };
    }
    return copy;
  });
}

function withoutLinks(blocks: Block[]): Block[] {
  const copy = structuredClone(blocks);
  for (const inline of inlinesIn(copy)) if ('link' in inline) inline.link = undefined;
  return copy;
}

/** In a cell or a heading of Markdown, line breaks can part plain paragraphs. */
function joinParagraphs(blocks: Block[]): Block[] {
  if (!blocks.every(isPlainParagraph)) return blocks;
  const inlines = blocks.flatMap(({ inlines }, index): Inline[] =>
    index > 0 ? [{ kind: 'text', text: '\n', style: {} }, ...inlines] : inlines,
  );
  return [{ kind: 'paragraph', inlines, format: {} }];
}

function asHtml(nodes: HtmlNode[], site: MarkupSite, settings: HtmlSettings): string {
  const write = (isInLink: boolean): string => safeHtml(nodes, { ...settings, isInLink }).trim();
  const markup = write(false);
  const isBlock = htmlSyntax.hasBlocks(markup);
  const inLink = /<a[ >]/.test(markup) ? (): string => write(true) : undefined;
  return isBlock || inLink ? site.defer({ markup, inLink, isBlock, format: 'html' }) : markup;
}

function asMarkdown(blocks: Block[], site: MarkupSite, settings: HtmlSettings): string {
  const isBlock = blocks.length > 1 || !isPlainParagraph(blocks[0]);
  const write = (shown: Block[], isInLink: boolean): string => {
    const [first] = shown;
    const lines =
      !isBlock && isPlainParagraph(first)
        ? paragraphLines(first, { ...settings, isInLink })
        : blockLines(shown, { ...settings, isInLink });
    return lines.join('\n');
  };
  const markup = write(blocks, false);
  const hasLinks = inlinesIn(blocks).some(
    (inline) => inline.kind === 'anchor' || ('link' in inline && inline.link),
  );
  if (markup === '' || !(isBlock || hasLinks)) return markup.replaceAll('\n', site.continuation);
  const inLink = hasLinks ? (): string => write(withoutLinks(blocks), true) : undefined;
  return site.defer({ markup, inLink, isBlock });
}

export function richMarkup(content: RichText, site: MarkupSite, context: TagContext): string {
  const { blocks, html } = content;
  if (site.place === 'value') return site.escape(plainText(blocks));
  const settings: HtmlSettings = {
    addressOf: pictureAddresses(sourcesIn(blocks), context),
    isInMarkdown: site.format === 'md' || site.isOneLine,
    origin: originOf(context),
  };
  if (site.format === 'html') return asHtml(html ?? htmlNodes(blocks), site, settings);
  const plain = withoutFonts(blocks);
  if (site.isOneLine) return asHtml(htmlNodes(joinParagraphs(plain)), site, settings);
  return asMarkdown(plain, site, settings);
}
