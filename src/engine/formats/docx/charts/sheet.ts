import type { Categories, Series } from '../../../content/charts/model.ts';
import { escapeXml } from '../package/xml.ts';
import {
  columnName,
  escapeCellText,
  SHEET_NAME,
  workbookOf,
  type Cell,
  type Column,
} from './workbook.ts';

/** The children of a `c:ser` that hold its data, by name and in their order. */
export type SeriesData = Record<string, string>;

function pointsXml(cells: readonly Cell[]): string {
  const points = cells.map((cell, index) =>
    cell === null ? '' : `<c:pt idx="${index}"><c:v>${escapeCellText(String(cell))}</c:v></c:pt>`,
  );
  return `<c:ptCount val="${Math.max(1, cells.length)}"/>${points.join('')}`;
}

function textReference(range: string, cells: readonly Cell[]): string {
  return `<c:strRef><c:f>${SHEET_NAME}!${range}</c:f><c:strCache>${pointsXml(cells)}</c:strCache></c:strRef>`;
}

/** A chart's workbook as it is filled. Formulas, cached values and cells all come from here, so they agree. */
export class ChartSheet {
  private readonly columns: Column[] = [];
  private readonly categories: Categories;
  private categoryReference: string | undefined;

  constructor(categories: Categories) {
    this.categories = categories;
  }

  /** Gives a series its columns. One with `xValues` has a column of its own for those. */
  add({ name, values, xValues, sizes, formatCode }: Series, xFormatCode?: string): SeriesData {
    const [xName, yName] = xValues ? ['c:xVal', 'c:yVal'] : ['c:cat', 'c:val'];
    const x = xValues
      ? this.addNumbers({ heading: 'X', cells: xValues, formatCode: xFormatCode })
      : (this.categoryReference ??= this.addCategories());
    const heading = textReference(`$${columnName(this.columns.length)}$1`, [name]);
    const y = this.addNumbers({ heading: name, cells: values, formatCode });
    const size = sizes && this.addNumbers({ heading: 'Size', cells: sizes });
    return {
      'c:tx': `<c:tx>${heading}</c:tx>`,
      [xName]: `<${xName}>${x}</${xName}>`,
      [yName]: `<${yName}>${y}</${yName}>`,
      ...(size && { 'c:bubbleSize': `<c:bubbleSize>${size}</c:bubbleSize>` }),
    };
  }

  toWorkbook(): Uint8Array {
    return workbookOf(this.columns);
  }

  private addCategories(): string {
    const { categories } = this;
    const column = { heading: ' ', cells: categories.values };
    return categories.kind === 'text'
      ? textReference(this.addColumn(column), column.cells)
      : this.addNumbers({ ...column, formatCode: categories.formatCode });
  }

  private addNumbers(column: Column): string {
    const format = `<c:formatCode>${escapeXml(column.formatCode ?? 'General')}</c:formatCode>`;
    const formula = `<c:f>${SHEET_NAME}!${this.addColumn(column)}</c:f>`;
    return `<c:numRef>${formula}<c:numCache>${format}${pointsXml(column.cells)}</c:numCache></c:numRef>`;
  }

  /** Gives the range of its cells, which is one empty cell if it has none. */
  private addColumn(column: Column): string {
    const name = columnName(this.columns.push(column) - 1);
    return `$${name}$2:$${name}$${Math.max(1, column.cells.length) + 1}`;
  }
}
