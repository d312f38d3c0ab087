import { border, paragraph, RIGHT, table, type Row } from './markup.ts';
import { RULE } from './styles.ts';

export interface PriceTable {
  widths: number[];
  head: string[];
  items: string[];
  /** The last of them stands out. */
  totals: string[][];
  accent: string;
  tint: string;
}

/** The first column is text; the others are figures, set to the right. */
function cells(texts: string[], style = 'NoSpacing'): string[] {
  return texts.map((text, index) => paragraph(text, style, index > 0 ? RIGHT : ''));
}

export function priceTable({ widths, head, items, totals, accent, tint }: PriceTable): string {
  const ruled = (eighths: number, colour: string): string =>
    `<w:tcBorders>${border('bottom', eighths, colour)}</w:tcBorders>`;
  const shaded = `<w:shd w:val="clear" w:color="auto" w:fill="${tint}"/>`;
  const rows: Row[] = [
    { cells: cells(head, 'Label'), isHeader: true, cellProperties: ruled(8, accent) },
    { cells: cells(items), cellProperties: ruled(4, RULE) },
    ...totals.map((texts, index) => ({
      cells: cells(texts),
      cellProperties: index === totals.length - 1 ? shaded : '',
    })),
  ];
  return table(widths, rows, { vertical: 70, horizontal: 110 });
}
