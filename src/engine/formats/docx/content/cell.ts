import type { CellContent } from '../../../content/tables/cell.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { TableMarks } from '../finish/table-marks.ts';
import { styleChanges } from './formatting.ts';
import type { WordSite } from './site.ts';

/** The cell's properties are written by now, so its look waits for the finishing step. */
export function writeCell(
  out: PartOutput,
  { text, style, look }: CellContent,
  site: WordSite,
  context: TagContext,
): void {
  const changes = styleChanges(style);
  out.write(site.runs(text, context, Object.keys(changes).length > 0 ? changes : undefined));
  if (Object.keys(look).length > 0)
    out.write(out.document.feature(TableMarks).xml({ kind: 'look', look }));
}
