import { runContent } from '../../src/engine/formats/docx/markup.ts';

/** In twentieths of a point: a US Letter page less its margins. */
export const TEXT_WIDTH = 9360;

/** In `text`, what stands between double stars is in the Strong style. */
function runs(text: string): string {
  return text
    .split('**')
    .map((piece, index) => {
      const properties = index % 2 === 1 ? '<w:rPr><w:rStyle w:val="Strong"/></w:rPr>' : '';
      return piece && `<w:r>${properties}${runContent(piece)}</w:r>`;
    })
    .join('');
}

export function paragraph(text: string, style?: string, properties = ''): string {
  const all = (style ? `<w:pStyle w:val="${style}"/>` : '') + properties;
  return `<w:p>${all && `<w:pPr>${all}</w:pPr>`}${runs(text)}</w:p>`;
}

export function spacing(before: number, after: number): string {
  return `<w:spacing w:before="${before}" w:after="${after}"/>`;
}

export const RIGHT = '<w:jc w:val="right"/>';

export function border(side: string, eighths: number, colour: string, space = 0): string {
  return `<w:${side} w:val="single" w:sz="${eighths}" w:space="${space}" w:color="${colour}"/>`;
}

export interface Row {
  cells: string[];
  isHeader?: boolean;
  /** Exact, with the content in the middle. */
  height?: number;
  /** Borders and shading for each of its cells. */
  cellProperties?: string;
}

export function table(
  widths: number[],
  rows: Row[],
  cellMargins: { vertical: number; horizontal: number },
): string {
  const margin = (side: string, size: number): string => `<w:${side} w:w="${size}" w:type="dxa"/>`;
  const { vertical, horizontal } = cellMargins;
  const margins =
    margin('top', vertical) +
    margin('left', horizontal) +
    margin('bottom', vertical) +
    margin('right', horizontal);
  const properties = `<w:tblW w:w="${TEXT_WIDTH}" w:type="dxa"/><w:tblLayout w:type="fixed"/><w:tblCellMar>${margins}</w:tblCellMar>`;
  const grid = widths.map((width) => `<w:gridCol w:w="${width}"/>`).join('');

  function rowXml({ cells, isHeader, height, cellProperties = '' }: Row): string {
    const exact = height ? `<w:trHeight w:val="${height}" w:hRule="exact"/>` : '';
    const middle = height ? '<w:vAlign w:val="center"/>' : '';
    const cellsXml = cells.map(
      (cell, index) =>
        `<w:tc><w:tcPr><w:tcW w:w="${widths[index] ?? 0}" w:type="dxa"/>${cellProperties}${middle}</w:tcPr>${cell}</w:tc>`,
    );
    return `<w:tr><w:trPr><w:cantSplit/>${exact}${isHeader ? '<w:tblHeader/>' : ''}</w:trPr>${cellsXml.join('')}</w:tr>`;
  }

  return `<w:tbl><w:tblPr>${properties}</w:tblPr><w:tblGrid>${grid}</w:tblGrid>${rows.map(rowXml).join('')}</w:tbl>`;
}

/** Blocks side by side, with no lines and no padding. */
export function columns(widths: number[], rows: string[][]): string {
  return table(
    widths,
    rows.map((cells) => ({ cells })),
    { vertical: 0, horizontal: 0 },
  );
}

export function footer(text: string): string {
  const page = `<w:fldSimple w:instr=" PAGE ">${runs('1')}</w:fldSimple>`;
  return `<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>${runs(`${text}\tPage `)}${page}</w:p>`;
}
