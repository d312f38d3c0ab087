import type {
  Attachment,
  DocumentContent,
  IncludedDocument,
} from '../../../content/documents/content.ts';
import { filledText } from '../../../content/documents/fill.ts';
import { ContentError } from '../../../content/resources.ts';
import { retraced } from '../../../content/trace.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import { warnAt } from '../draft/draft.ts';
import { escapeAttribute } from '../html-escape.ts';
import type { MarkupSite } from './site.ts';

const BYTES_AT_ONCE = 8192;

function misplaced(reason: string): ContentError {
  return new ContentError(reason, { code: 'misplaced-tag' });
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE)
    binary += String.fromCharCode(...bytes.subarray(start, start + BYTES_AT_ONCE));
  return btoa(binary);
}

function downloadLink(
  content: Attachment,
  site: MarkupSite | undefined,
  context: TagContext,
): string {
  const { file, name } = content;
  if (site?.place !== 'text')
    throw misplaced('becomes a link, which can stand in text only. Move the tag between elements.');
  const address = `data:${file.mediaType};base64,${toBase64(file.bytes)}`;
  const markup = `<a download="${escapeAttribute(name, true)}" href="${address}">${site.escape(name)}</a>`;
  const inLink = (): string => {
    warnAt(context, 'stands inside a link, so its file is left out. Move the tag out of the link.');
    return site.escape(name);
  };
  return site.defer({ content, markup, inLink });
}

function bodyOf(html: string): string {
  return /<body\b[^>]*>([^]*)<\/body\s*>/i.exec(html)?.[1]?.trim() ?? html;
}

/** For a cell or a heading of Markdown. */
function onOneLine(text: string, name: string, { draft }: MarkupSite): string {
  const pieces = draft.piecesIn(text).map(({ piece }) => piece);
  const hasLines = pieces.some(
    ({ markup, content }) => markup.includes('\n') || content?.kind === 'contents',
  );
  if (
    hasLines ||
    /[\r\n]/.test(text) ||
    draft.syntax.hasBlocks(text) ||
    pieces.some(({ isBlock }) => isBlock)
  ) {
    throw misplaced(
      `is ${name}, whose blocks or several lines can't stand in a table or a heading. Give the tag a line of its own.`,
    );
  }
  const escapePipes = (markup: string): string => markup.replace(/(?<!\\)\|/g, '\\|');
  for (const piece of pieces) {
    const { markup, inLink } = piece;
    piece.markup = escapePipes(markup);
    piece.inLink = inLink && (() => escapePipes(inLink()));
  }
  return escapePipes(text);
}

function includedMarkup(
  { template, filled }: IncludedDocument,
  site: MarkupSite | undefined,
  { origin }: TagContext,
): string {
  const { format } = template.document;
  // Its values were escaped for running text, which would not be safe anywhere else.
  if (format === 'docx' || site?.place === 'value' || (site && site.format !== format)) {
    throw misplaced(
      `is ${template.name}, which can stand in running text only. Move the tag, or include a .txt file.`,
    );
  }
  const text = retraced(filledText(template, filled), origin);
  if (!site) return text;
  if (site.isOneLine) return onOneLine(text, template.name, site);
  const markup = format === 'html' ? bodyOf(text) : text.replace(/\r\n?/g, '\n');
  if (site.draft.syntax.hasBlocks(markup))
    return site.defer({ markup, isBlock: true, mayJoin: true });
  return format === 'html' ? markup : markup.replaceAll('\n', site.continuation);
}

/** Without a site, the format is plain text or CSV. */
export function documentMarkup(
  content: DocumentContent,
  site: MarkupSite | undefined,
  context: TagContext,
): string {
  if (content.form === 'attached') return downloadLink(content, site, context);
  return content.form === 'included' ? includedMarkup(content, site, context) : '';
}
