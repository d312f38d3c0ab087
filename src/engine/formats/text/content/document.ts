import type { DocumentContent } from '../../../content/documents/content.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { MarkupSite } from './site.ts';

export function documentMarkup(
  _content: DocumentContent,
  _site: MarkupSite | undefined,
  _context: TagContext,
): string {
  return '';
}
