import type { CellContent } from '../../../content/tables/cell.ts';
import type { Output } from '../../../evaluate/program.ts';
import { addTableMark } from '../tables/marks.ts';
import type { MarkupSite } from './site.ts';
import { styledMarkup } from './text.ts';

/** The cell's start tag is written by now, so its look waits until the table is complete. */
export function markCell(out: Output, { look }: CellContent): void {
  if (Object.keys(look).length > 0) addTableMark(out, { kind: 'look', look });
}

export function cellMarkup({ text, style }: CellContent, site: MarkupSite): string {
  if (site.place !== 'text') return site.escape(text);
  return styledMarkup({ kind: 'styled', text, style }, site);
}
