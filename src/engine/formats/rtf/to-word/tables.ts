import { emptyElement } from '../../docx/content/rich/properties.ts';
import { wrap } from '../../docx/markup.ts';
import { cellDefinitions, type CellDefinition } from '../read/cells.ts';
import { choiceOf, isOn, valueOf, type Properties } from '../read/formatting.ts';
import type { Header } from '../read/header.ts';
import type { Block, Row, Table } from '../read/model.ts';
import { borderXml, colourOf, flag, setting, shading, SIDE_NAMES, within } from './properties.ts';

interface Cell extends CellDefinition {
  blocks: Block[];
}

/** Word has always read `\clpadl` as the top margin, and `\clpadt` as the left. */
const CELL_MARGINS = Object.entries({ l: 'top', t: 'left', b: 'bottom', r: 'right' });

function measure(name: string, twips: number): string {
  return emptyElement(name, { w: within(twips, -31_680), type: 'dxa' });
}

/** A cell that is merged with the one before it only widens that. */
function cellsOf(row: Row): Cell[] {
  const cells: Cell[] = [];
  for (const [index, definition] of cellDefinitions(row).entries()) {
    const last = cells.at(-1);
    if (last && isOn(definition.properties, 'clmrg')) last.right = definition.right;
    else cells.push({ ...definition, blocks: row.cells[index] ?? [] });
  }
  return cells;
}

function cellProperties(
  { left, right, properties }: Cell,
  edges: number[],
  header: Header,
): string {
  const span = edges.indexOf(right) - edges.indexOf(left);
  const borders = SIDE_NAMES.map(([letter, side]) =>
    borderXml(properties, `clbrdr${letter}`, side, header),
  );
  const margins = CELL_MARGINS.map(([letter, side]) => {
    const margin = valueOf(properties, `clpad${letter}`);
    return margin === undefined ? '' : measure(`w:${side}`, Math.max(0, margin));
  });
  const xml = [
    measure('w:tcW', right - left),
    setting('w:gridSpan', span > 1 ? span : undefined),
    isOn(properties, 'clvmgf')
      ? setting('w:vMerge', 'restart')
      : flag('w:vMerge', isOn(properties, 'clvmrg')),
    wrap('w:tcBorders', borders.join('')),
    shading(colourOf(properties, 'clcbpat', header)),
    wrap('w:tcMar', margins.join('')),
    setting(
      'w:vAlign',
      { clvertalc: 'center', clvertalb: 'bottom' }[choiceOf(properties, /^clvertal/) ?? ''],
    ),
  ];
  return wrap('w:tcPr', xml.join(''));
}

function rowProperties(definition: Properties, cells: Cell[], edges: number[]): string {
  const height = valueOf(definition, 'trrh');
  const after = edges.length - 1 - edges.indexOf(cells.at(-1)?.right ?? 0);
  const xml = [
    setting('w:gridBefore', edges.indexOf(cells[0]?.left ?? 0) || undefined),
    setting('w:gridAfter', after || undefined),
    flag('w:cantSplit', isOn(definition, 'trkeep')),
    height
      ? emptyElement('w:trHeight', {
          val: within(Math.abs(height), 0),
          hRule: height < 0 ? 'exact' : 'atLeast',
        })
      : '',
    flag('w:tblHeader', isOn(definition, 'trhdr')),
  ];
  return wrap('w:trPr', xml.join(''));
}

function tableProperties(definition: Properties, edges: number[]): string {
  const [left = 0, right = 0] = [edges[0], edges.at(-1)];
  const gap = valueOf(definition, 'trgaph') ?? 0;
  const margins = SIDE_NAMES.map(([letter, side]) => {
    const usual = letter === 'l' || letter === 'r' ? gap : 0;
    return measure(`w:${side}`, Math.max(0, valueOf(definition, `trpadd${letter}`) ?? usual));
  });
  const xml = [
    flag('w:bidiVisual', isOn(definition, 'rtlrow')),
    measure('w:tblW', right - left),
    setting('w:jc', { trqc: 'center', trqr: 'right' }[choiceOf(definition, /^trq[lcr]$/) ?? '']),
    measure('w:tblInd', left),
    '<w:tblLayout w:type="fixed"/>',
    wrap('w:tblCellMar', margins.join('')),
  ];
  return wrap('w:tblPr', xml.join(''));
}

/** Each row of RTF has edges of its own, and the grid has them all. */
export function tableXml(
  table: Table,
  header: Header,
  writeCell: (blocks: Block[]) => string,
): string {
  const rows = table.rows.map((row) => ({ definition: row.definition, cells: cellsOf(row) }));
  const used = rows.flatMap(({ cells }) => cells.flatMap(({ left, right }) => [left, right]));
  const edges = [...new Set(used)].sort((a, b) => a - b);
  const grid = edges
    .slice(1)
    .map((edge, index) => `<w:gridCol w:w="${within(edge - (edges[index] ?? 0), 1)}"/>`);
  const body = rows.map(({ definition, cells }) => {
    const xml = cells.map((cell) =>
      wrap('w:tc', cellProperties(cell, edges, header) + writeCell(cell.blocks)),
    );
    return wrap('w:tr', rowProperties(definition, cells, edges) + xml.join(''));
  });
  const properties = tableProperties(rows[0]?.definition ?? [], edges);
  return `<w:tbl>${properties}<w:tblGrid>${grid.join('')}</w:tblGrid>${body.join('')}</w:tbl>`;
}
