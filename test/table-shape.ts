import { DomUtils, parseDocument } from 'htmlparser2';

const childrenNamed = (node, name) => (node?.children ?? []).filter((child) => child.name === name);
const property = (node, owner, name) => childrenNamed(childrenNamed(node, owner)[0], name)[0];

function describeCell(cell) {
  const span = property(cell, 'w:tcPr', 'w:gridSpan')?.attribs['w:val'];
  const merge = property(cell, 'w:tcPr', 'w:vMerge');
  const mark = merge && (merge.attribs['w:val'] === 'restart' ? '↓' : '↑');
  return `${mark ?? ''}${DomUtils.textContent(cell)}${span ? `×${span}` : ''}`;
}

/**
 * Each table of a Word part: its grid in twentieths of a point, and its rows as "↓a|b×2". `↓` starts
 * a vertical merge, `↑` goes on with one, and `×2` spans two columns.
 */
export function tableShapes(xml) {
  const tables = DomUtils.getElementsByTagName('w:tbl', parseDocument(xml, { xmlMode: true }));
  return tables.map((table) => ({
    grid: childrenNamed(childrenNamed(table, 'w:tblGrid')[0], 'w:gridCol').map((column) =>
      Number(column.attribs['w:w']),
    ),
    rows: childrenNamed(table, 'w:tr').map((row) =>
      childrenNamed(row, 'w:tc').map(describeCell).join('|'),
    ),
  }));
}
