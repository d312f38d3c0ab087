import type { CellContent } from '../../../content/tables/cell.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import type { WordSite } from './site.ts';

export function writeCell(
  _out: PartOutput,
  _content: CellContent,
  _site: WordSite,
  _context: TagContext,
): void {
  return;
}
