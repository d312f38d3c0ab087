import type { ShapedContent } from '../../../content/content.ts';
import { Output, type ContentWriter } from '../../../evaluate/program.ts';
import type { ShapedWriter } from '../../../evaluate/slot-step.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import { cellMarkup } from './cell.ts';
import { documentMarkup } from './document.ts';
import { pictureMarkup } from './picture.ts';
import { richMarkup } from './rich.ts';
import type { MarkupSite, Surrounding } from './site.ts';

function markupOf(content: ShapedContent, site: MarkupSite, context: TagContext): string {
  switch (content.kind) {
    case 'picture':
      return pictureMarkup(content, site, context);
    case 'rich':
      return richMarkup(content, site, context);
    case 'cell':
      return cellMarkup(content, site, context);
    case 'document':
      return documentMarkup(content, site, context);
    default:
      return '';
  }
}

/** `write` is the tag's writer of text. Without a surrounding, the format is plain text or CSV. */
export function shapedWriter<Out extends Output>(
  write: ContentWriter<Out>,
  surrounding: Surrounding | undefined,
): ShapedWriter<Out> {
  return (out, content, context) => {
    const { run, origin } = context;
    function escape(text: string): string {
      const escaped = new Output();
      write(escaped as Out, { kind: 'text', text, origin }, run);
      return escaped.finish();
    }
    if (surrounding) out.write(markupOf(content, { ...surrounding, escape }, context));
    else if (content.kind === 'document') out.write(documentMarkup(content, undefined, context));
  };
}
