import { XML_DECLARATION } from '../package/boilerplate.ts';
import { escapeXml, escapeXmlAttribute } from '../package/xml.ts';
import { pack } from '../package/pack.ts';
import { zip } from '../package/zip.ts';

export const WORKBOOK_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
export const SHEET_NAME = 'Sheet1';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const SPREADSHEET = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const FIRST_CUSTOM_FORMAT = 164;

export type Cell = string | number | null;

export interface Column {
  heading: string;
  cells: readonly Cell[];
  formatCode?: string;
}

/** A, B, … Z, AA. */
export function columnName(index: number): string {
  const before = index < 26 ? '' : columnName(Math.floor(index / 26) - 1);
  return before + String.fromCharCode(65 + (index % 26));
}

/** Office would read `_x0041_` as an A. */
export function escapeCellText(text: string): string {
  return escapeXml(text).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

/** A text is stored as one, so nothing reads "=A1" as a formula or "007" as a number. */
function cellXml(place: string, cell: Cell | undefined, style: number): string {
  if (typeof cell === 'number') return `<c r="${place}" s="${style}"><v>${cell}</v></c>`;
  if (!cell) return '';
  return `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${escapeCellText(cell)}</t></is></c>`;
}

function sheetXml(columns: readonly Column[], formats: readonly string[]): string {
  const height = columns.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const rows = Array.from({ length: height + 1 }, (_, row) => {
    const cells = columns.map(({ heading, cells: values, formatCode = '' }, index) =>
      cellXml(
        `${columnName(index)}${row + 1}`,
        row === 0 ? heading : values[row - 1],
        formats.indexOf(formatCode) + 1,
      ),
    );
    return `<row r="${row + 1}">${cells.join('')}</row>`;
  });
  const widths = `<cols><col min="1" max="${columns.length || 1}" width="16" customWidth="1"/></cols>`;
  return `<worksheet ${SPREADSHEET}>${widths}<sheetData>${rows.join('')}</sheetData></worksheet>`;
}

function stylesXml(formats: readonly string[]): string {
  const ids = formats.map((_, index) => FIRST_CUSTOM_FORMAT + index);
  const codes = formats.map(
    (code, index) => `<numFmt numFmtId="${ids[index]}" formatCode="${escapeXmlAttribute(code)}"/>`,
  );
  const plain = 'fontId="0" fillId="0" borderId="0"';
  const styles = [0, ...ids].map(
    (id) => `<xf numFmtId="${id}" ${plain} xfId="0" applyNumberFormat="1"/>`,
  );
  return [
    `<styleSheet ${SPREADSHEET}>`,
    codes.length > 0 ? `<numFmts count="${codes.length}">${codes.join('')}</numFmts>` : '',
    '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>',
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
    `<cellStyleXfs count="1"><xf numFmtId="0" ${plain}/></cellStyleXfs>`,
    `<cellXfs count="${styles.length}">${styles.join('')}</cellXfs>`,
    '</styleSheet>',
  ].join('');
}

function relationshipsXml(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([type, target]) =>
      `<Relationship Id="${type}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

const FIXED_PARTS = {
  '[Content_Types].xml':
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/>' +
    `<Override PartName="/xl/workbook.xml" ContentType="${TYPES}.sheet.main+xml"/>` +
    `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPES}.worksheet+xml"/>` +
    `<Override PartName="/xl/styles.xml" ContentType="${TYPES}.styles+xml"/></Types>`,
  '_rels/.rels': relationshipsXml({ officeDocument: 'xl/workbook.xml' }),
  'xl/workbook.xml':
    `<workbook ${SPREADSHEET} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews>` +
    `<sheets><sheet name="${SHEET_NAME}" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': relationshipsXml({
    worksheet: 'worksheets/sheet1.xml',
    styles: 'styles.xml',
  }),
};

/** An .xlsx file of one sheet, with the headings in its first row. */
export function workbookOf(columns: readonly Column[]): Uint8Array {
  const codes = columns.map(({ formatCode }) => formatCode ?? 'General');
  const formats = [...new Set(codes)].filter((code) => code !== 'General');
  const parts = {
    ...FIXED_PARTS,
    'xl/styles.xml': stylesXml(formats),
    'xl/worksheets/sheet1.xml': sheetXml(columns, formats),
  };
  return zip(
    Object.entries(parts).map(([path, xml]) => [path, pack(path, [XML_DECLARATION + xml], true)]),
  );
}
