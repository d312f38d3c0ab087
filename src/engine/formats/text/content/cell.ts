import type { CellContent } from '../../../content/tables/cell.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { MarkupSite } from './site.ts';

export function cellMarkup(_content: CellContent, _site: MarkupSite, _context: TagContext): string {
  return '';
}
