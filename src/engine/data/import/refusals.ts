import { GalleyError, type GalleyErrorCode } from '../../galley-error.ts';
import { limits } from '../../limits.ts';
import type { NamedFile } from '../../types.ts';

const SAVE_AGAIN = 'Open it in Excel or LibreOffice and save it as .xlsx.';
const CHOOSE_DATA = 'Choose an .xlsx, CSV, JSON or XML file.';

const REASONS = {
  old: `is in the old Excel 97-2003 format. ${SAVE_AGAIN}`,
  binary: `is a binary Excel workbook. ${SAVE_AGAIN}`,
  ods: `is an OpenDocument spreadsheet. ${SAVE_AGAIN}`,
  spreadsheetXml: `is a spreadsheet in an XML format that Galley doesn't read. ${SAVE_AGAIN}`,
  page: `is a web page, whatever its name says. ${SAVE_AGAIN}`,
  numbers: 'is an Apple Numbers file. In Numbers, choose File > Export To > Excel.',
  encrypted:
    'is protected by a password. In Excel, remove it under File > Info > Protect Workbook, and save the file again.',
  huge: `unpacks to more than ${limits.unpackedBytes / 2 ** 20} MB. Save only the sheet that you need, as CSV.`,
  crowded: `has a sheet of more than ${limits.sheetCells.toLocaleString('en-US')} cells. Remove the rows and columns that you don't need.`,
  archive: 'is a zip archive. Unpack it and choose the file inside.',
  document: `is a document, not data. ${CHOOSE_DATA}`,
  picture: `is a picture, not data. ${CHOOSE_DATA}`,
  empty: 'is an empty file. Get a fresh copy, or save it again.',
};

type Reason = keyof typeof REASONS;

const CODES: Partial<Record<Reason, GalleyErrorCode>> = {
  encrypted: 'encrypted-file',
  huge: 'file-too-large',
  crowded: 'file-too-large',
};

const SIGNATURES: [RegExp, Reason][] = [
  [/^(%PDF|\{\\rtf)/, 'document'],
  [/^(\x89PNG|\xFF\xD8\xFF|GIF8[79]a)/, 'picture'],
  [/^[^<]{0,8}(<\?xml[^>]*>\s*)?<(!doctype html|html|table[\s>].*<t[dh][\s>]|meta )/is, 'page'],
  [/^[^<]{0,8}<.*(<Workbook[^>]*office:spreadsheet|<office:document)/s, 'spreadsheetXml'],
];

export function notData(name: string, reason: Reason): GalleyError {
  return new GalleyError(CODES[reason] ?? 'unknown-format', `${name} ${REASONS[reason]}`);
}

/** Throws for a file whose first bytes show that it can't be data. */
export function refuseOtherKinds({ name, bytes }: NamedFile): void {
  const head = String.fromCharCode(...bytes.subarray(0, 1000));
  if (head.startsWith('\xD0\xCF\x11\xE0')) {
    const streams = new TextDecoder('utf-16le').decode(bytes);
    if (streams.includes('EncryptedPackage')) throw notData(name, 'encrypted');
    throw notData(name, streams.includes('WordDocument') ? 'document' : 'old');
  }
  const reason = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  if (reason) throw notData(name, reason);
}
