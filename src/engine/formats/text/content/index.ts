import type { ShapedContent } from '../../../content/content.ts';
import { Output, type ContentWriter } from '../../../evaluate/program.ts';
import type { ShapedWriter } from '../../../evaluate/slot-step.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { TextOutput } from '../compile-text.ts';
import { cellMarkup, markCell } from './cell.ts';
import { documentMarkup } from './document.ts';
import { pictureMarkup } from './picture.ts';
import { richMarkup } from './rich.ts';
import type { MarkupSite, Surrounding } from './site.ts';
import { breakMarkup, linkedMarkup, styledMarkup, targetMarkup, watermarkMarkup } from './text.ts';

function markupOf(content: ShapedContent, site: MarkupSite, context: TagContext): string {
  switch (content.kind) {
    case 'styled':
      return styledMarkup(content, site);
    case 'linked':
      return linkedMarkup(content, site);
    case 'target':
      return targetMarkup(content, site);
    case 'footnote':
      return site.navigation.footnote(content, site);
    case 'contents':
      return site.navigation.contents(content, site);
    case 'break':
      return breakMarkup(content);
    case 'watermark':
      return watermarkMarkup(content);
    case 'picture':
      return pictureMarkup(content, site, context);
    case 'rich':
      return richMarkup(content, site, context);
    case 'cell':
      return cellMarkup(content, site);
    case 'document':
      return documentMarkup(content, site, context);
  }
}

/** What is left of content where only text may stand; nothing for the kinds that decide that themselves. */
function plainTextOf(content: ShapedContent): string | undefined {
  switch (content.kind) {
    case 'styled':
    case 'target':
      return content.text;
    case 'linked':
      return content.stretches.map(({ text }) => text).join('');
    case 'footnote':
      return ` (${content.text})`;
    case 'contents':
    case 'break':
    case 'watermark':
      return '';
    default:
      return undefined;
  }
}

/** `write` is the tag's writer of text. Without a surrounding, the format is plain text or CSV. */
export function shapedWriter<Out extends TextOutput>(
  write: ContentWriter<Out>,
  surrounding: Surrounding | undefined,
): ShapedWriter<Out> {
  return (out, content, context) => {
    const { run, origin } = context;
    if (content.kind === 'cell') markCell(out, content);
    function escape(text: string): string {
      const escaped = new Output();
      write(escaped as Out, { kind: 'text', text, origin }, run);
      return escaped.finish();
    }
    const plain = surrounding?.place === 'text' ? undefined : plainTextOf(content);
    if (plain !== undefined) write(out, { kind: 'text', text: plain, origin }, run);
    else if (surrounding)
      out.write(markupOf(content, { ...surrounding, escape, navigation: out.navigation }, context));
    else if (content.kind === 'document') out.write(documentMarkup(content, undefined, context));
  };
}
