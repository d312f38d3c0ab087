import type {
  Attachment,
  DocumentContent,
  IncludedDocument,
} from '../../../content/documents/content.ts';
import { filledText } from '../../../content/documents/fill.ts';
import { ContentError } from '../../../content/resources.ts';
import { retraced } from '../../../content/trace.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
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

function downloadLink({ file, name }: Attachment, site: MarkupSite | undefined): string {
  if (site?.place !== 'text')
    throw misplaced('becomes a link, which can stand in text only. Move the tag between elements.');
  const address = `data:${file.mediaType};base64,${toBase64(file.bytes)}`;
  return `<a download="${escapeAttribute(name, true)}" href="${address}">${site.escape(name)}</a>`;
}

function bodyOf(html: string): string {
  return /<body\b[^>]*>([^]*)<\/body\s*>/i.exec(html)?.[1]?.trim() ?? html;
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
  if (format === 'html') return bodyOf(text);
  if (!site) return text;
  if (site.isOneLine && /[\r\n]/.test(text)) {
    throw misplaced(
      `is ${template.name}, whose several lines can't stand in a table or a heading. Give the tag a line of its own.`,
    );
  }
  if (site.isOneLine) return text.replace(/(?<!\\)\|/g, '\\|');
  return text.replace(/\r\n?|\n/g, site.continuation);
}

/** Without a site, the format is plain text or CSV. */
export function documentMarkup(
  content: DocumentContent,
  site: MarkupSite | undefined,
  context: TagContext,
): string {
  if (content.form === 'attached') return downloadLink(content, site);
  return content.form === 'included' ? includedMarkup(content, site, context) : '';
}
