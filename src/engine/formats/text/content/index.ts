import type { ShapedContent } from '../../../content/content.ts';
import { fieldAsText } from '../../../content/forms/model.ts';
import { Output, type ContentWriter } from '../../../evaluate/program.ts';
import type { ShapedWriter } from '../../../evaluate/slot-step.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { TextOutput } from '../compile-text.ts';
import { draftOf } from '../draft/draft.ts';
import { cellMarkup, markCell } from './cell.ts';
import { chartMarkup } from './chart.ts';
import { documentMarkup } from './document.ts';
import { formMarkup, pagesMarkup } from './form.ts';
import { pictureMarkup } from './picture.ts';
import { richMarkup } from './rich.ts';
import type { MarkupPlace, MarkupSite } from './site.ts';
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
      return site.defer({ content, markup: '' });
    case 'contents':
      return site.defer({ content, markup: '', format: site.isOneLine ? 'html' : site.format });
    case 'break':
      return breakMarkup(content);
    case 'watermark':
      return site.defer({ content, markup: watermarkMarkup(content) });
    case 'picture':
      return pictureMarkup(content, site, context);
    case 'chart':
      return chartMarkup(content, site, context);
    case 'chart-data':
      return '';
    case 'rich':
      return richMarkup(content, site, context);
    case 'cell':
      return cellMarkup(content, site);
    case 'form':
      return formMarkup(content, site);
    case 'pages':
      return pagesMarkup(content, site);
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
    case 'form':
      return content.fields.map(fieldAsText).join(' ');
    case 'pages':
    case 'contents':
    case 'break':
    case 'watermark':
      return '';
    default:
      return undefined;
  }
}

function siteAt(
  { surrounding }: MarkupPlace,
  escape: MarkupSite['escape'],
  context: TagContext,
): MarkupSite {
  const draft = draftOf(context.run);
  const { format } = surrounding;
  return {
    ...surrounding,
    escape,
    draft,
    defer: (piece) => draft.add({ context, format, ...piece }),
  };
}

/** `write` is the tag's writer of text. Without `markup`, the format is plain text or CSV. */
export function shapedWriter<Out extends TextOutput>(
  write: ContentWriter<Out>,
  markup: MarkupPlace | undefined,
): ShapedWriter<Out> {
  return (out, content, context) => {
    const { run, origin } = context;
    const writeText = (text: string): void => write(out, { kind: 'text', text, origin }, run);
    if (content.kind === 'cell') markCell(out, content, context);

    if (markup?.surrounding.place === 'text') {
      const escape = (text: string): string => {
        const escaped = new Output();
        markup.write(escaped, { kind: 'text', text, origin }, run);
        return escaped.finish();
      };
      const site = siteAt(markup, escape, context);
      const text = markupOf(content, site, context);
      out.write(text);
      out.countHidden(site.draft.hiddenLength(text));
      return;
    }
    const plain = plainTextOf(content);
    if (plain !== undefined) {
      writeText(plain);
    } else if (markup) {
      const site = siteAt(markup, (text) => text, context);
      const text = markupOf(content, site, context);
      if (content.kind === 'picture' || content.kind === 'chart') out.write(text);
      else writeText(text);
    } else if (content.kind === 'document') {
      out.write(documentMarkup(content, undefined, context));
    }
  };
}
