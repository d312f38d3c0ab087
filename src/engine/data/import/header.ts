import type { TemplateField } from './fields.ts';
import { bestTarget, resolveSections } from './matching.ts';
import { cellText, isFilled, type Row } from './table.ts';
import { readDate } from './values/dates.ts';
import { readNumber } from './values/numbers.ts';

/** How far down the headings are looked for. */
export const HEADER_DEPTH = 30;

const TOTAL = /^((grand|sub) ?)?(totals?|sum|summe|gesamt(summe)?|totaal|totale|somme)\s*:?$/i;
const ROW_COUNT = /^\(?\d+ rows?( selected| affected)?[.)]?$/i;

export function filledCount({ cells }: Row): number {
  return cells.filter(isFilled).length;
}

/** A year may be a heading; another number, a date or an e-mail address is a value. */
function isValue(text: string): boolean {
  if (/^(19|20)\d\d$/.test(text)) return false;
  return /^\S+@\S+\.\S+$/.test(text) || (readNumber(text) ?? readDate(text)) !== undefined;
}

/** The row of headings, if there is one, and how many of the template's fields it names. */
export function findHeader(rows: Row[], fields: TemplateField[]): { row?: Row; matches: number } {
  const top = rows.slice(0, HEADER_DEPTH);
  const widest = Math.max(...top.map(filledCount));
  const candidates = top.map((row) => {
    const texts = row.cells.map(cellText);
    const { matches } = bestTarget(texts, resolveSections(fields, texts));
    return { row, matches, width: filledCount(row), values: texts.filter(isValue).length };
  });
  // A title is narrower than the table. The headings are no lower than the first full row of values.
  const end = candidates.findIndex(({ width, values }) => width === widest && values > 0);
  const above = end < 0 ? candidates : candidates.slice(0, end + 1);
  const wide = above.filter(({ width }) => width * 2 > widest);
  const [named] = above
    .filter(({ matches, width }) => matches > (width * 2 >= widest ? 0 : 1))
    .sort((a, b) => b.matches - a.matches || a.values - b.values || b.width - a.width);
  const plain = wide.find(({ values, width }) => values === 0 && width * 4 >= widest * 3);
  const mostlyPlain = wide.find(({ values }) => values === 0);
  return named ?? plain ?? mostlyPlain ?? { matches: 0 };
}

/** Whether the row sums up the others: "Total" beside nothing but numbers, or "14 rows selected". */
export function isSummary({ cells }: Row): boolean {
  const [label = '', ...rest] = cells.filter(isFilled).map(cellText);
  if (rest.length === 0) return ROW_COUNT.test(label);
  return TOTAL.test(label) && rest.every((text) => readNumber(text));
}
