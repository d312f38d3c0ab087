import type { Picture } from '../../../content/pictures/picture.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { MarkupSite } from './site.ts';

export function pictureMarkup(_content: Picture, _site: MarkupSite, _context: TagContext): string {
  return '';
}
