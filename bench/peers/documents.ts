import { paragraph, table } from '../../scripts/examples/markup.ts';
import { wordFile } from '../../scripts/examples/word-file.ts';
import type { Data } from './data.ts';
import { asSavedByWord } from './word-parts.ts';

/** How an engine spells a field, and the table rows that repeat. */
export interface Dialect {
  field: (name: string) => string;
  rows: (columns: string[]) => string[][];
}

const COLUMNS = ['number', 'article', 'store', 'count', 'price'];
const HEAD = ['No.', 'Article', 'Store', 'Count', 'Price'];
const WIDTHS = [1400, 3560, 1800, 1200, 1400];

/** The lines above and below the letter's table. Together they have 20 fields. */
const OPENING = [
  '{company}, {companyStreet}, {companyTown}',
  '{title} {firstName} {lastName}',
  '{street}',
  '{postcode} {town}',
  '{country}',
  '{date}',
  '**Order {order}, customer {customer}**',
  'Dear {greeting},',
  'Thank you for your order. The goods below leave our store on {shipping} with {carrier}.',
];
const CLOSING = [
  'Please pay {total} by {due}. If anything is missing or damaged, tell us within two weeks.',
  'Yours sincerely,',
  '{clerk}, {phone}',
];

export type Kind = 'letter' | 'table';

function linesAround(kind: Kind, field: Dialect['field']): [string[], string[]] {
  const spell = (line: string): string =>
    line.replace(/\{(\w+)\}/g, (_tag, name: string) => field(name));
  return kind === 'letter' ? [OPENING.map(spell), CLOSING.map(spell)] : [['Stock'], ['End']];
}

export function templateOf(kind: Kind, dialect: Dialect): Promise<Uint8Array> {
  const [above, below] = linesAround(kind, dialect.field);
  const rows = [HEAD, ...dialect.rows(COLUMNS)].map((texts, index) => ({
    cells: texts.map((text) => paragraph(text)),
    isHeader: index === 0,
  }));
  const plain = wordFile({
    accent: '000000',
    body: [
      ...above.map((line) => paragraph(line)),
      table(WIDTHS, rows, { vertical: 70, horizontal: 110 }),
      ...below.map((line) => paragraph(line)),
    ],
  });
  return asSavedByWord(plain);
}

/** The paragraphs that the finished document must have, worked out without any engine. */
export function expectedParagraphs(kind: Kind, data: Data): string[] {
  const [above, below] = linesAround(kind, (name) => data[name] as string);
  const cells = data.rows.flatMap((row) => COLUMNS.map((column) => String(row[column])));
  return [...above, ...HEAD, ...cells, ...below].map((line) => line.replaceAll('**', ''));
}
