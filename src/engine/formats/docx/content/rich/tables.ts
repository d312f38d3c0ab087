import { columnWidths } from '../../../../content/rich/column-widths.ts';
import { USUAL_MARGINS } from '../../../../content/rich/defaults.ts';
import type { Grid, Slot } from '../../../../content/rich/grid.ts';
import type { Block, Border, BySide, Side, Table } from '../../../../content/rich/model.ts';
import { fitText } from '../../../../content/rich/shrink-text.ts';
import { ContentError } from '../../../../content/resources.ts';
import { shorten } from '../../../../diagnostics/finding.ts';
import { wrap } from '../../markup.ts';
import { CellMoulds } from './cell-moulds.ts';
import type { Frame, Host } from './host.ts';
import {
  border,
  eachSide,
  emptyElement,
  justification,
  shading,
  sideName,
  twips,
} from './properties.ts';
import { RichStyles } from './rich-styles.ts';

/** Gives blocks that end with a paragraph. */
export type WriteCell = (blocks: Block[], frame: Frame) => string;

const NO_MARGINS = { top: 0, left: 0, bottom: 0, right: 0 };
const LEAST_ROOM = 12;

function measure(name: string, points: number): string {
  return emptyElement(name, { w: twips(Math.max(0, points)), type: 'dxa' });
}

/** Writes one table. */
export class TableWriter {
  private readonly host: Host;
  private readonly table: Table;
  private readonly frame: Frame;
  private readonly grid: Grid;
  private readonly widths: number[];
  private readonly isStrict: boolean;
  private readonly chosenStyle: string | undefined;
  private readonly headerRows: number;

  constructor(host: Host, wanted: Table, frame: Frame) {
    const room = Math.max(LEAST_ROOM, frame.width - frame.indent);
    const { table, grid } = fitText(wanted, room);
    this.host = host;
    this.table = table;
    this.frame = frame;
    this.grid = grid;
    this.widths = columnWidths(table, grid, room);
    this.isStrict = host.out.document.additions.isStrict;
    this.chosenStyle = this.findChosenStyle();
    // A table that is all headings has nothing to repeat them above.
    this.headerRows = Math.max(
      0,
      table.rows.findIndex(({ isHeader }) => !isHeader),
    );
  }

  write(writeCell: WriteCell): string {
    const columns = this.widths.map((width) => `<w:gridCol w:w="${twips(width)}"/>`).join('');
    const moulds = new CellMoulds();
    const pieces = [`<w:tbl>${this.properties()}<w:tblGrid>${columns}</w:tblGrid>`];
    this.grid.rows.forEach((slots, row, all) => {
      const write = (slot: Slot): string => this.cell(slot, row, writeCell);
      // The table's edge and its headings have rules of their own.
      const isInner = row > 0 && row >= this.headerRows && row < all.length - 1;
      const keepsWithNext = this.table.rows[row]?.keeps === 'next';
      pieces.push('<w:tr>', this.rowProperties(row));
      for (const slot of slots) {
        if (isInner) moulds.add(pieces, slot, keepsWithNext, write);
        else pieces.push(write(slot));
      }
      pieces.push('</w:tr>');
    });
    pieces.push('</w:tbl>');
    return pieces.join('');
  }

  private findChosenStyle(): string | undefined {
    const { options, out, report } = this.host;
    if (options.tableStyle === undefined) return undefined;
    const style = out.document.feature(RichStyles).find(options.tableStyle, 'table');
    if (style) return style.attribute('w:styleId');
    const message = `is "${shorten(options.tableStyle)}", but the template has no such table style. In Word, give a table this style once, and save the template.`;
    report(new ContentError(message, { option: 'custom_table_style' }));
    return undefined;
  }

  private properties(): string {
    const { table, frame, host } = this;
    const { align, isRightToLeft } = table;
    const style =
      this.chosenStyle ??
      (table.isRuled ? host.out.document.feature(RichStyles).ruledTable() : undefined);
    const total = this.widths.reduce((sum, width) => sum + width, 0);
    const hasWidths = table.columns?.some(Boolean) === true;
    // A chosen style has margins of its own.
    const usual = this.chosenStyle ? undefined : { ...USUAL_MARGINS, ...table.padding };
    const rowLine = table.rowLine ? border('insideH', table.rowLine) : '';
    const firstRow = Number(this.headerRows > 0);
    const look = { firstRow, lastRow: 0, firstColumn: 0, lastColumn: 0, noHBand: 0, noVBand: 1 };
    const mask = this.isStrict ? undefined : `04${firstRow * 2}0`;
    const properties = [
      style === undefined ? '' : emptyElement('w:tblStyle', { val: style }),
      isRightToLeft ? '<w:bidiVisual/>' : '',
      measure('w:tblW', total),
      align ? emptyElement('w:jc', { val: justification(table, this.isStrict) }) : '',
      frame.indent > 0 ? measure('w:tblInd', frame.indent) : '',
      wrap('w:tblBorders', this.borders(table.borders) + rowLine),
      hasWidths ? '<w:tblLayout w:type="fixed"/>' : '',
      wrap('w:tblCellMar', this.margins(host.options.ignoresCellMargin ? NO_MARGINS : usual)),
      emptyElement('w:tblLook', { val: mask, ...look }),
    ];
    return wrap('w:tblPr', properties.join(''));
  }

  private rowProperties(index: number): string {
    const { height, keeps } = this.table.rows[index] ?? {};
    const least = height
      ? emptyElement('w:trHeight', { val: twips(height), hRule: 'atLeast' })
      : '';
    if (index < this.headerRows) return wrap('w:trPr', `${least}<w:cantSplit/><w:tblHeader/>`);
    return wrap('w:trPr', least + (keeps ? '<w:cantSplit/>' : ''));
  }

  private cell(slot: Slot, row: number, writeCell: WriteCell): string {
    const { cell, column, columnSpan, rowsLeft, isContinued } = slot;
    const { ignoresCellMargin } = this.host.options;
    const width = this.widths.slice(column, column + columnSpan).reduce((sum, own) => sum + own, 0);
    const padding = ignoresCellMargin ? undefined : cell.padding;
    const vertical = cell.verticalAlign === 'middle' ? 'center' : cell.verticalAlign;
    const properties = [
      measure('w:tcW', width),
      columnSpan > 1 ? `<w:gridSpan w:val="${columnSpan}"/>` : '',
      isContinued ? '<w:vMerge/>' : '',
      !isContinued && rowsLeft > 1 ? '<w:vMerge w:val="restart"/>' : '',
      wrap('w:tcBorders', this.borders(this.cellBorders(slot, row))),
      cell.background ? shading(cell.background) : '',
      wrap('w:tcMar', this.margins(padding)),
      vertical ? `<w:vAlign w:val="${vertical}"/>` : '',
    ];
    const margins = ignoresCellMargin
      ? NO_MARGINS
      : { ...USUAL_MARGINS, ...this.table.padding, ...padding };
    const frame: Frame = {
      width: Math.max(LEAST_ROOM, width - margins.left - margins.right),
      indent: 0,
      depth: 0,
      // A chosen style says how headings look.
      cell: {
        isHeader: cell.isHeader === true && !(this.chosenStyle && row < this.headerRows),
        keepsWithNext: this.table.rows[row]?.keeps === 'next',
      },
    };
    const content = writeCell(isContinued ? [] : cell.blocks, frame);
    const look =
      cell.slot === undefined ? '' : this.host.slots?.write({ number: cell.slot }, width);
    return `<w:tc><w:tcPr>${properties.join('')}</w:tcPr>${look ?? ''}${content}</w:tc>`;
  }

  /** At the table's edge, the wider of two lines shows, as in a browser. */
  private cellBorders({ cell, column, columnSpan, rowsLeft }: Slot, row: number): BySide<Border> {
    const isAtEdge: Record<Side, boolean> = {
      top: row === 0,
      left: column === 0,
      bottom: row + rowsLeft === this.grid.rows.length,
      right: column + columnSpan === this.grid.columnCount,
    };
    const shows = ([side, line]: [string, Border]): boolean =>
      !isAtEdge[side as Side] || line.width >= (this.table.borders?.[side as Side]?.width ?? 0);
    return Object.fromEntries(Object.entries(cell.borders ?? {}).filter(shows));
  }

  private borders(borders: BySide<Border> | undefined): string {
    return eachSide(borders, (side, line) => border(sideName(side, this.isStrict), line));
  }

  private margins(margins: BySide<number> | undefined): string {
    return eachSide(margins, (side, size) => measure(`w:${sideName(side, this.isStrict)}`, size));
  }
}
