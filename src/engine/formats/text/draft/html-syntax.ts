import { htmlHeadings } from './headings.ts';
import { hasBlocks } from './html-outline.ts';
import { splitHtml } from './split-html.ts';
import type { Syntax } from './syntax.ts';

export const htmlSyntax: Syntax = {
  format: 'html',
  toHtml: (text) => text,
  hasBlocks,
  placeBlocks: splitHtml,
  fitInline: (markup) => markup,
  headings: (text) => htmlHeadings(text),
  append(text, html) {
    const at = text.search(/<\/body\s*>(?![^]*<\/body)/i);
    return at < 0 ? `${text}\n${html}` : text.slice(0, at) + html + text.slice(at);
  },
};
