import Papa from 'papaparse';
import { GalleyError } from '../../galley-error.ts';
import { cellText, lineAt, type Row, type Sheet } from './table.ts';

/** In a tie the first wins: a comma is the likeliest to be part of a value. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 50_000;

function withoutPadding(text: string, separator: string): string {
  if (!text.includes(' "')) return text;
  const mark = `\\u{${separator.codePointAt(0)?.toString(16) ?? ''}}`;
  // The parser takes a quote for one only at the very start of a cell.
  return text.replace(new RegExp(`(?<=^|${mark}) *("[^"]*(?:""[^"]*)*")`, 'gmu'), '$1');
}

function parse(text: string, delimiter: string, ignoresQuotes = false): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', fastMode: ignoresQuotes });
}

/** How well a separator explains the lines: most are split, and into equally many cells. */
function fitOf(rows: string[][]): number {
  const widths = rows.filter((row) => row.join('').trim()).map((row) => row.length);
  const split = widths.filter((width) => width > 1);
  const first = widths.findIndex((width) => width > 1);
  if (split.length * 2 < widths.length - first || (first > 0 && split.length < 2)) return 0;
  const counts = new Map<number, number>();
  for (const width of split) counts.set(width, (counts.get(width) ?? 0) + 1);
  return split.length + Math.max(0, ...counts.values());
}

/** A file of one column gets the tab, which leaves its commas alone. */
function detectSeparator(text: string, isHeading: (text: string) => boolean): string {
  const sample = text.slice(0, SAMPLE_LENGTH).trimStart();
  const [best] = SEPARATORS.map((separator) => {
    const rows = parse(withoutPadding(sample, separator), separator).data.slice(0, 200);
    return { separator, rows, fit: fitOf(rows) };
  }).sort((a, b) => b.fit - a.fit);
  if (!best?.fit) return '\t';
  const [first = [], ...rest] = best.rows;
  const isOneColumn = first.length === 1 && first.some(isHeading) && !rest.flat().some(isHeading);
  return isOneColumn ? '\t' : best.separator;
}

/** `="007"` and `'007` are how people keep a spreadsheet from dropping zeros. */
function cleanCell(cell: string): string {
  const text = cell.trim();
  if (!text.startsWith('=') && !text.startsWith("'")) return text;
  return (/^="([^"]*)"$/.exec(text) ?? /^'(\+?\d[\d ./-]*)$/.exec(text))?.[1] ?? text;
}

/** Reads CSV, TSV and pasted cells. `isHeading` says whether the template has a field of a name. */
export function readDelimited(
  name: string,
  source: string,
  chosen: string | undefined,
  isHeading: (text: string) => boolean,
): { sheet: Sheet; separator: string } {
  // DOS ends a file with Ctrl-Z.
  const whole = source.replace(/\r\n?/g, '\n').replaceAll('\x1A', '');
  const declaration = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(whole);
  const body = whole.slice(declaration?.[0].length ?? 0);
  const separator = chosen ?? declaration?.[1] ?? detectSeparator(body, isHeading);
  const text = withoutPadding(body, separator);
  let { data, errors } = parse(text, separator);
  // Between tabs, many programs leave quotes as they are.
  if (errors.length > 0 && text.includes('\t') && separator === '\t')
    ({ data, errors } = parse(body, separator, true));
  const [error] = errors;
  if (error) {
    const line = lineAt(text, error.index ?? 0) + (declaration ? 1 : 0);
    throw new GalleyError(
      'damaged-file',
      `${name} has a cell on line ${line} that begins with a quotation mark and doesn't end with one. Add the closing mark, and write one inside a cell twice.`,
    );
  }
  const rows = data
    .map((cells, index): Row => ({ number: index + 1, cells: cells.map(cleanCell) }))
    .filter(({ cells }) => cells.some((cell) => /[^,;]/.test(cellText(cell))));
  return { sheet: { name, rows, isDelimited: true }, separator };
}
