import { declaredEncoding } from '../../formats/text/html-charset.ts';
import type { NamedFile } from '../../types.ts';
import { readText, type ReadText } from '../read-text.ts';
import { foldName, type TemplateField } from './fields.ts';
import { readJsonLines } from './json-lines.ts';
import { notData, refuseOtherKinds } from './refusals.ts';
import type { Sheet } from './table.ts';

export interface JsonSource {
  kind: 'json';
  json: string;
  /** For JSON Lines, the line of each record. */
  rows?: number[];
  decoded: ReadText;
}

export interface TableSource {
  kind: 'table';
  name: string;
  sheets: Sheet[];
  isWorkbook?: boolean;
  separator?: string;
  decoded?: ReadText;
}

export interface SourceChoices {
  encoding?: string;
  separator?: string;
  /** For the marks in a workbook's amounts, which its formats leave to the reader. */
  locale?: string;
}

const JSON_START = /^\s*(\{\s*("|\}|\/[/*]|$)|\[\s*([{\]]|\/[/*]|$)|\/[/*][^]*?^\s*[{[])/m;

function isJson(name: string, text: string): boolean {
  if (/\.(json[cl5]?|ndjson)$/i.test(name)) return true;
  if (/\.(csv|tsv)$/i.test(name)) return /^\s*(\[\s*)?\{\s*"/.test(text);
  return text.trim() === '' || text.slice(0, 10_000).search(JSON_START) === 0;
}

/** Data that was copied out of a chat or a wiki. Its lines keep their numbers. */
function withoutFence(text: string): string {
  if (!/^\s*```/.test(text)) return text;
  return text.replace(/```.*/, '').replace(/```\s*$/, '');
}

/** Reads a file of data by what it holds, since endings lie: many an ".xls" is text. */
export async function readSource(
  file: NamedFile,
  fields: TemplateField[],
  { encoding, separator, locale }: SourceChoices = {},
): Promise<JsonSource | TableSource> {
  const { name, bytes } = file;
  if (bytes.length === 0 && /\.\w+$/.test(name)) throw notData(name, 'empty');
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 0) < 9) {
    const { readWorkbook } = await import('./workbook/workbook.ts');
    return { kind: 'table', name, sheets: await readWorkbook(file, locale), isWorkbook: true };
  }
  refuseOtherKinds(file);
  const decoded = await readText(file, encoding ?? declaredEncoding(bytes));
  const text = withoutFence(decoded.text);
  if (isJson(name, text))
    return { kind: 'json', json: text, ...readJsonLines(name, text), decoded };
  if (/^\s*<([?!]|[\w:]+[^>]*>\s*<|rowset)/i.test(text)) {
    const { readRowset } = await import('./rowset.ts');
    return { kind: 'table', name, sheets: [readRowset(name, text)], decoded };
  }
  const { readDelimited } = await import('./delimited.ts');
  const names = new Set(fields.flatMap(({ path }) => [path.join(''), ...path].map(foldName)));
  names.delete('');
  const read = readDelimited(name, text, separator, (cell) => names.has(foldName(cell)));
  return { kind: 'table', name, sheets: [read.sheet], separator: read.separator, decoded };
}
