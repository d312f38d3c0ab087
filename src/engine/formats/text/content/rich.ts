import type { RichText } from '../../../content/rich/model.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { MarkupSite } from './site.ts';

export function richMarkup(_content: RichText, _site: MarkupSite, _context: TagContext): string {
  return '';
}
