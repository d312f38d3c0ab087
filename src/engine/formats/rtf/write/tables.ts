import { columnWidths } from '../../../content/rich/column-widths.ts';
import { USUAL_MARGINS } from '../../../content/rich/defaults.ts';
import { layOutGrid, type Grid, type Slot } from '../../../content/rich/grid.ts';
import {
  SIDES,
  type Block,
  type Border,
  type Side,
  type Table,
} from '../../../content/rich/model.ts';
import type { Frame, WrittenBlocks } from './blocks.ts';
import type { Palette } from './palette.ts';
import { twips } from './text.ts';

const LINES = { solid: '\\brdrs', dashed: '\\brdrdash', dotted: '\\brdrdot', double: '\\brdrdb' };
const RULING: Border = { line: 'solid', width: 0.5, colour: 'BFC5CC' };
/** Word has always read a cell's `\clpadl` as its top margin and `\clpadt` as its left, and others follow it. */
const CELL_MARGIN_LETTERS = { top: 'l', left: 't', bottom: 'b', right: 'r' };
const VERTICAL = { top: '', middle: '\\clvertalc', bottom: '\\clvertalb' };
const WIDEST_LINE = 75;
const LEAST_ROOM = 12;

export function borderWords(border: Border | undefined, palette: Palette): string {
  if (!border || border.line === 'none') return '';
  const width = Math.max(5, Math.min(WIDEST_LINE, twips(border.width)));
  const colour = border.colour ? `\\brdrcf${palette.colour(border.colour)}` : '';
  return `${LINES[border.line]}\\brdrw${width}${colour}`;
}

/** The words of a paragraph that has this many tables around it. */
export function inTable(depth: number): string {
  if (depth === 0) return '';
  return depth === 1 ? '\\intbl' : `\\intbl\\itap${depth}`;
}

/** For where RTF needs a paragraph, and the reader doesn't. It has no mark yet. */
export function slimParagraph(depth: number): string {
  return `\\pard${inTable(depth)}\\sl-120\\slmult0 `;
}

/** RTF has lines around cells only. At the table's edge, the wider of two shows, as in a browser. */
function borderOf(
  table: Table,
  grid: Grid,
  slot: Slot,
  row: number,
  side: Side,
): Border | undefined {
  const isAtEdge = {
    top: row === 0,
    left: slot.column === 0,
    bottom: row + slot.rowsLeft === grid.rows.length,
    right: slot.column + slot.columnSpan === grid.columnCount,
  }[side];
  const own = slot.cell.borders?.[side];
  const ruling = table.isRuled ? RULING : undefined;
  if (isAtEdge) {
    const outer = table.borders?.[side];
    return (own && own.width >= (outer?.width ?? 0) ? own : outer) ?? ruling;
  }
  if (own || side === 'left' || side === 'right') return own ?? ruling;
  const neighbours = grid.rows[side === 'top' ? row - 1 : row + slot.rowsLeft];
  const neighbour = neighbours?.findLast(({ column }) => column <= slot.column);
  return neighbour?.cell.borders?.[side === 'top' ? 'bottom' : 'top'] ?? table.rowLine ?? ruling;
}

function mergeWord({ isContinued, rowsLeft }: Slot): string {
  if (isContinued) return '\\clvmrg';
  return rowsLeft > 1 ? '\\clvmgf' : '';
}

export function tableRtf(
  table: Table,
  frame: Frame,
  palette: Palette,
  writeCell: (blocks: Block[], frame: Frame) => WrittenBlocks,
): string {
  const grid = layOutGrid(table);
  const edges = [frame.indent];
  for (const width of columnWidths(table, grid, Math.max(LEAST_ROOM, frame.width - frame.indent)))
    edges.push((edges.at(-1) ?? 0) + width);
  const edge = (column: number): number => edges[column] ?? 0;
  const margins = { ...USUAL_MARGINS, ...table.padding };
  const depth = frame.tableDepth + 1;
  // A table that is all headings has nothing to repeat them above.
  const headerRows = table.rows.findIndex(({ isHeader }) => !isHeader);
  const common = [
    `\\trowd\\trgaph${twips(margins.left)}\\trleft${twips(frame.indent)}`,
    table.align ? `\\trq${table.align.charAt(0)}` : '',
    table.isRightToLeft ? '\\rtlrow' : '',
    ...SIDES.map(
      (side) => `\\trpadd${side.charAt(0)}${twips(margins[side])}\\trpaddf${side.charAt(0)}3`,
    ),
  ].join('');

  function cellDefinition(slot: Slot, row: number): string {
    const { background, verticalAlign = 'top', padding } = slot.cell;
    let words = mergeWord(slot) + VERTICAL[verticalAlign];
    for (const side of SIDES) {
      const border = borderWords(borderOf(table, grid, slot, row, side), palette);
      if (border) words += `\\clbrdr${side.charAt(0)}${border}`;
    }
    if (background) words += `\\clcbpat${palette.colour(background)}`;
    for (const side of SIDES) {
      const [margin, letter] = [padding?.[side], CELL_MARGIN_LETTERS[side]];
      if (margin !== undefined) words += `\\clpad${letter}${twips(margin)}\\clpadf${letter}3`;
    }
    return `${words}\\cellx${twips(edge(slot.column + slot.columnSpan))}`;
  }

  function cellContent({ cell, column, columnSpan, isContinued }: Slot, row: number): string {
    const { left, right } = { ...margins, ...cell.padding };
    const { rtf, endsWithTable } = writeCell(isContinued ? [] : cell.blocks, {
      width: Math.max(LEAST_ROOM, edge(column + columnSpan) - edge(column) - left - right),
      indent: 0,
      tableDepth: depth,
      listDepth: 0,
      format: { spaceAfter: frame.format.spaceAfter, align: cell.isHeader ? 'center' : undefined },
      style: cell.isHeader ? { bold: true } : {},
      keepsWithNext: table.rows[row]?.keeps === 'next',
    });
    return `${rtf}${endsWithTable ? slimParagraph(depth) : ''}${depth > 1 ? '\\nestcell' : '\\cell'}\n`;
  }

  const rows = grid.rows.map((slots, row) => {
    const { height, keeps } = table.rows[row] ?? {};
    const definition = [
      common,
      height ? `\\trrh${twips(height)}` : '',
      row < headerRows ? '\\trhdr' : '',
      row < headerRows || keeps ? '\\trkeep' : '',
      ...slots.map((slot) => cellDefinition(slot, row)),
    ].join('');
    const cells = slots.map((slot) => cellContent(slot, row)).join('');
    if (depth > 1)
      return `${cells}\\pard${inTable(depth)}{\\*\\nesttableprops${definition}\\nestrow}{\\nonesttables\\par}\n`;
    // An inner table has replaced the definition by the end of the row.
    return `${definition}\n${cells}${cells.includes('\\nestrow') ? `\\pard\\intbl${definition}` : ''}\\row\n`;
  });
  return rows.join('');
}
