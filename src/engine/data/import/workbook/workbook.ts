import type { Package, Part } from '../../../formats/docx/package/package.ts';
import type { XmlElement } from '../../../formats/docx/package/xml.ts';
import { readPackage } from '../../../formats/docx/package/read-package.ts';
import { GalleyError } from '../../../galley-error.ts';
import type { NamedFile } from '../../../types.ts';
import { notData } from '../refusals.ts';
import type { Sheet } from '../table.ts';
import { builtInFormat, numberReader } from './number-format.ts';
import { readRows, readSharedStrings, TooManyCells, type SheetContext } from './sheet.ts';

function childrenOf(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name.replace(/^.*:/, '') === name) ?? [];
}

function readFormats(styles: XmlElement | undefined): string[] {
  const custom = new Map(
    childrenOf(childrenOf(styles, 'numFmts')[0], 'numFmt').map((format) => [
      format.attribute('numFmtId'),
      format.attribute('formatCode'),
    ]),
  );
  const formats = childrenOf(childrenOf(styles, 'cellXfs')[0], 'xf')
    .map((style) => style.attribute('numFmtId'))
    .map((id) => custom.get(id) ?? builtInFormat(Number(id)));
  return formats.length > 0 ? formats : ['General'];
}

function findWorkbook(name: string, container: Package): Part {
  const [main] = container.related('', 'officeDocument');
  if (main?.path.endsWith('.bin')) throw notData(name, 'binary');
  if (main?.root.name.endsWith(':workbook')) return main;
  if (main) throw notData(name, 'document');
  if (container.part('mimetype'))
    throw notData(name, container.part('mimetype')?.includes('spreadsheet') ? 'ods' : 'document');
  if (container.parts.some(({ path }) => /\.iwa$|Index\.zip$/.test(path)))
    throw notData(name, 'numbers');
  if (container.part('[Content_Types].xml')) throw new Error('its list of sheets is missing');
  throw notData(name, 'archive');
}

function readSheets(container: Package, { path, root }: Part, locale: string): Sheet[] {
  const system = childrenOf(root, 'workbookPr')[0]?.attribute('date1904');
  const calendar = system === '1' || system === 'true' ? 1904 : 1900;
  const [strings] = container.related(path, 'sharedStrings');
  const formats = readFormats(container.related(path, 'styles')[0]?.root);
  const book: SheetContext = {
    strings: strings ? readSharedStrings(strings.text) : [],
    numberReaders: formats.map((format) => numberReader(format, calendar, locale)),
  };
  const relationships = container.relationships(path);
  if (!strings && relationships.some(({ type }) => type === 'sharedStrings'))
    throw new Error('its texts are missing');
  return childrenOf(childrenOf(root, 'sheets')[0], 'sheet').flatMap((sheet) => {
    const name = sheet.attribute('name') ?? '';
    const { type, part } = relationships.find(({ id }) => id === sheet.attribute('r:id')) ?? {};
    if (type !== undefined && type !== 'worksheet') return [];
    if (!part) throw new Error(`the sheet "${name}" is missing`);
    const isHidden = /hidden/i.test(sheet.attribute('state') ?? '');
    return { name, isHidden, rows: readRows(part.text, book) };
  });
}

/** The sheets of an .xlsx file. For any other zip archive, says what it is instead. */
export async function readWorkbook({ name, bytes }: NamedFile, locale = 'en-US'): Promise<Sheet[]> {
  try {
    const container = await readPackage(name, bytes);
    return readSheets(container, findWorkbook(name, container), locale);
  } catch (error) {
    if (error instanceof TooManyCells) throw notData(name, 'crowded');
    if (error instanceof GalleyError)
      throw error.code === 'file-too-large' ? notData(name, 'huge') : error;
    const reason = error instanceof Error ? error.message.replace(/\.$/, '') : String(error);
    const isCutOff = /central directory|end of data/i.test(reason);
    throw new GalleyError(
      'damaged-file',
      `${name} is ${isCutOff ? 'cut off before its end' : `damaged (${reason})`}. Get a fresh copy, or let Excel repair it and save it as .xlsx.`,
    );
  }
}
