import { spansWithin } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import { lineBreakOf } from '../document.ts';
import { withoutFrontMatter } from '../front-matter.ts';
import { markdown } from '../markdown-html.ts';
import { htmlHeadings, type Heading } from './headings.ts';
import { readOutline } from './html-outline.ts';
import { htmlSyntax } from './html-syntax.ts';
import { lineAt, readPassages, type Passage } from './markdown-outline.ts';
import { splitHtml } from './split-html.ts';
import { splitMarkdown } from './split-markdown.ts';
import type { PlacedMarkup, Syntax } from './syntax.ts';

function headingsIn({ token, level, start, end }: Passage, text: string): Heading[] {
  const { children } = token;
  if (children && level !== undefined) {
    const html = markdown.renderer.renderInline(children, markdown.options, {});
    return [{ level, offset: start, content: readOutline(html), isInLink: false }];
  }
  const hasHeading = children?.some(
    ({ type, content }) => type === 'html_inline' && /^<h[1-6]/i.test(content),
  );
  return (hasHeading ?? true) ? htmlHeadings(text.slice(start, end), start) : [];
}

function splitPassage({ start, end }: Passage, text: string, blocks: PlacedMarkup[]): TextEdit[] {
  const moved = <T extends { start: number; end: number }>(span: T, by: number): T => ({
    ...span,
    start: span.start + by,
    end: span.end + by,
  });
  const inside = spansWithin(blocks, { start, end }).map((block) => moved(block, -start));
  if (inside.length === 0) return [];
  return splitHtml(text.slice(start, end), inside).map((edit) => moved(edit, start));
}

export const markdownSyntax: Syntax = {
  format: 'md',
  toHtml: (text) => markdown.render(withoutFrontMatter(text)),
  hasBlocks(text) {
    const [first, ...others] = markdown
      .parse(text, {})
      .filter(({ level, nesting }) => level === 0 && nesting >= 0);
    if (!first || others.length > 0) return first !== undefined;
    return first.type === 'html_block' ? htmlSyntax.hasBlocks(text) : first.tag !== 'p';
  },
  placeBlocks(text, blocks) {
    const passages = readPassages(text);
    const own = blocks.filter(({ piece }) => piece.format === 'md');
    if (own.length > 0) return splitMarkdown(text, passages, own);
    const edits = passages.flatMap((passage) => splitPassage(passage, text, blocks));
    // What is left has landed in code.
    return edits.length > 0 ? edits : blocks.map((block) => ({ ...block, text: block.markup }));
  },
  fitInline(markup, text, offset) {
    // An exclamation mark would make a picture of a link.
    const gap = text[offset - 1] === '!' && markup.startsWith('[') ? '<!-- -->' : '';
    if (!markup.includes('\n')) return gap + markup;
    return gap + markup.replaceAll('\n', lineBreakOf(text) + lineAt(text, offset).indent);
  },
  headings: (text) => readPassages(text).flatMap((passage) => headingsIn(passage, text)),
  append: (text, html) => `${text}\n${html}`,
};
