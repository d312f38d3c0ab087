import type { CellContent } from '../../../content/tables/cell.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { TextOutput } from '../compile-text.ts';
import { addTableMark } from '../tables/marks.ts';
import type { MarkupSite } from './site.ts';
import { styledMarkup } from './text.ts';

/** The cell's start tag is written by now, so its look waits until the table is complete. */
export function markCell(out: TextOutput, { look }: CellContent, context: TagContext): void {
  if (Object.keys(look).length > 0) addTableMark(out, { kind: 'look', look, context });
}

export function cellMarkup({ text, style }: CellContent, site: MarkupSite): string {
  if (site.place !== 'text') return site.escape(text);
  return styledMarkup({ kind: 'styled', text, style }, site);
}
