/** How the rows of a label sheet fall onto pages. */
import type { Action } from '../../../../evaluate/program.ts';
import { spanAt } from '../../../../syntax/span.ts';
import { pageOf, sectionAt } from '../../content/room.ts';
import type { XmlElement } from '../../package/xml.ts';
import { changedProperties } from '../../table-markup.ts';
import type { PartOutput } from '../part-output.ts';
import type { WordSource } from '../plan.ts';
import { heightOf, type Sheet } from './plan-sheet.ts';

const NO_HEIGHT = '<w:spacing w:before="0" w:after="0" w:line="14" w:lineRule="exact"/>';
/** Fits under a sheet that fills its page. */
export const THIN_PARAGRAPH = `<w:p><w:pPr>${NO_HEIGHT}<w:rPr><w:vanish/><w:sz w:val="2"/></w:rPr></w:pPr></w:p>`;
export const PAGE_START = `<w:p><w:pPr><w:pageBreakBefore/>${NO_HEIGHT}</w:pPr></w:p>`;

/** Room for a thin paragraph, in twentieths of a point like all heights here. */
const THIN_ROOM = 30;

function rowHeight(row: XmlElement): number {
  return Math.round(heightOf(row) * 20);
}

/** The height within the page's margins, and that of the sheet's rows. Absent if either is not known. */
function measure(
  source: WordSource,
  { section, table, rows }: Sheet,
): { page: number; sheet: number } | undefined {
  const paragraph = spanAt(source.view.paragraphs, section.open.start);
  const sheet = rows.reduce((sum, { row }) => sum + rowHeight(row), 0);
  if (!paragraph || table.parent?.name !== 'w:body' || sheet === 0) return undefined;
  return { page: Math.round(pageOf(sectionAt(source, paragraph)).text.height * 20), sheet };
}

/**
 * Rows simply flow onto further pages, unless the table is a whole sheet that leaves room for another
 * row: that one would be printed where the paper has no label.
 */
export function needsPageBreaks(source: WordSource, sheet: Sheet): boolean {
  const heights = measure(source, sheet);
  const [first] = sheet.rows;
  if (!heights || !first) return false;
  return heights.sheet > heights.page / 2 && heights.page - heights.sheet >= rowHeight(first.row);
}

/** Whether rows may reach the bottom margin, and push the paragraph after the table onto a blank page. */
export function fillsPage(source: WordSource, sheet: Sheet): boolean {
  const heights = measure(source, sheet);
  return heights !== undefined && heights.page % heights.sheet < THIN_ROOM;
}

/** The latest row of a sheet that fills its page, and where its properties stand in the output. */
class LatestRow {
  written: { row: XmlElement; position: number } | undefined;
}

export function rowPropertiesStep(row: XmlElement): Action<PartOutput> {
  const xml = changedProperties('w:trPr', row.child('w:trPr'), {});
  return (out) => {
    out.document.feature(LatestRow).written = { row, position: out.position };
    out.write(xml);
  };
}

/** Takes half a millimetre off the last row, which moves no label. */
export function shortenLastRow(out: PartOutput): void {
  const latest = out.document.feature(LatestRow);
  if (!latest.written) return;
  const { row, position } = latest.written;
  latest.written = undefined;
  const properties = row.child('w:trPr');
  const rule =
    properties?.child('w:trHeight')?.attribute('w:hRule') === 'exact' ? 'exact' : 'atLeast';
  const height = `<w:trHeight w:val="${Math.max(0, rowHeight(row) - THIN_ROOM)}" w:hRule="${rule}"/>`;
  out.replaceAt(position, changedProperties('w:trPr', properties, { 'w:trHeight': height }));
}
