import { strToU8, zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATED = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const escape = (text) => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function relationships(targets) {
  const list = targets.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index}" Type="${RELATED}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list.join('')}</Relationships>`;
}

export function archive(name, parts) {
  const entries = Object.entries(parts).map(([path, text]) => [path, strToU8(text)]);
  return { name, bytes: zipSync(Object.fromEntries(entries)) };
}

/** A number as the file stores it, under a format's code or a built-in format's id. */
export const formatted = (stored, format) => ({ stored, format });

/** `sheets` maps names to rows. A cell is a text, a number, a boolean, `formatted(…)` or `{ xml }`. */
export function workbookFile(sheets, { is1904 = false, hidden = [], afterRows = '' } = {}) {
  const strings = [];
  const formats = [0];

  function cellXml(cell, reference) {
    if (cell === '') return '';
    if (cell.xml) return `<c r="${reference}" ${cell.xml}</c>`;
    if (typeof cell === 'string')
      return `<c r="${reference}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    if (typeof cell === 'boolean') return `<c r="${reference}" t="b"><v>${Number(cell)}</v></c>`;
    const { stored = cell, format = 0 } = cell;
    if (!formats.includes(format)) formats.push(format);
    return `<c r="${reference}" s="${formats.indexOf(format)}"><v>${stored}</v></c>`;
  }

  function rowXml(cells, index) {
    const xml = cells.map((cell, column) =>
      cellXml(cell, String.fromCharCode(65 + column) + (index + 1)),
    );
    const state = hidden.includes(index + 1) ? ' hidden="1"' : '';
    return `<row r="${index + 1}"${state}>${xml.join('')}</row>`;
  }

  const names = Object.keys(sheets);
  const sheetParts = names.map((name, index) => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet xmlns="${MAIN}"><sheetData>${sheets[name].map(rowXml).join('')}</sheetData>${afterRows}</worksheet>`,
  ]);
  const list = names.map(
    (name, index) =>
      `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index}"${hidden.includes(name) ? ' state="hidden"' : ''}/>`,
  );
  const idOf = (format, index) => (typeof format === 'number' ? format : 164 + index);
  const codes = formats.map((format, index) =>
    typeof format === 'number'
      ? ''
      : `<numFmt numFmtId="${idOf(format, index)}" formatCode="${escape(format)}"/>`,
  );
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`);
  return archive('list.xlsx', {
    '[Content_Types].xml':
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATED}"><workbookPr date1904="${is1904}"/><sheets>${list.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...names.map((_name, index) => ['worksheet', `worksheets/sheet${index}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ]),
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join('')}</sst>`,
    ...Object.fromEntries(sheetParts),
  });
}
