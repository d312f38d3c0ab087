import { EditRefusal } from '../../format.ts';
import type { WordSource } from '../compile/plan.ts';
import { textElement } from '../markup.ts';
import type { Package } from '../package/package.ts';
import { withStoryEdits } from './apply-edit.ts';
import { paragraphAt } from './edit-paragraphs.ts';

/** In twentieths of a point. Word fits the table to the page whatever the grid says. */
const GRID_WIDTH = 9000;
const RULE = 'w:val="single" w:sz="4" w:space="0" w:color="BFC5CC"';
/** A file without a default table style gives cells no margins, and their texts would touch. */
const CELL_MARGINS =
  '<w:top w:w="60" w:type="dxa"/><w:left w:w="108" w:type="dxa"/>' +
  '<w:bottom w:w="60" w:type="dxa"/><w:right w:w="108" w:type="dxa"/>';

const TABLE_PROPERTIES =
  '<w:tblPr><w:tblW w:w="5000" w:type="pct"/>' +
  `<w:tblBorders><w:bottom ${RULE}/><w:insideH ${RULE}/></w:tblBorders>` +
  `<w:tblCellMar>${CELL_MARGINS}</w:tblCellMar></w:tblPr>`;

function rowXml(cells: string[], isHead: boolean): string {
  const head = '<w:pPr><w:spacing w:before="0" w:after="0"/></w:pPr>';
  const properties = isHead ? '<w:rPr><w:b/></w:rPr>' : '';
  const cellXml = (text: string): string =>
    `<w:tc><w:p>${head}<w:r>${properties}${textElement(text)}</w:r></w:p></w:tc>`;
  return `<w:tr>${isHead ? '<w:trPr><w:tblHeader/></w:trPr>' : ''}${cells.map(cellXml).join('')}</w:tr>`;
}

function tableXml(rows: string[][]): string {
  const columns = rows[0]?.length ?? 1;
  const grid = `<w:gridCol w:w="${Math.floor(GRID_WIDTH / columns)}"/>`.repeat(columns);
  const body = rows.map((cells, index) => rowXml(cells, index === 0)).join('');
  return `<w:tbl>${TABLE_PROPERTIES}<w:tblGrid>${grid}</w:tblGrid>${body}</w:tbl>`;
}

/** The package with a table after the paragraph at `offset`; or before it, if that paragraph is empty. */
export function insertTable(source: WordSource, offset: number, rows: string[][]): Package {
  const paragraph = paragraphAt(source.view, offset);
  if (paragraph.isGenerated) throw new EditRefusal("A table can't go inside a table of contents.");
  const { element, story } = paragraph;
  const siblings = element.parent?.children ?? [];
  const neighbour = (step: number): string | undefined =>
    siblings[siblings.indexOf(element) + step]?.name;

  // Word joins tables that touch, and wants a paragraph at the end of a body or a cell.
  const goesBefore = paragraph.start === paragraph.end && neighbour(-1) !== 'w:tbl';
  const at = goesBefore ? element.start : element.end;
  const spacer = goesBefore || neighbour(1) === 'w:p' ? '' : '<w:p/>';
  const edit = { start: at, end: at, text: tableXml(rows) + spacer };
  return withStoryEdits(source, story, [edit]);
}
