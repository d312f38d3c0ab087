import { bySide, ElementStyle } from './element-style.ts';
import { childrenNamed, type HtmlElement } from './html-node.ts';
import { inherit, slotOf, type Inherited } from './inherited.ts';
import type { Block, Cell, Row, Table, Width } from './model.ts';
import type { ReadBlocks } from './read-blocks.ts';
import { richLimits } from './rich-limits.ts';

const GROUPS = ['thead', 'tbody', 'tfoot'];
const VERTICAL = ['top', 'middle', 'bottom'] as const;

/** A table, a group of rows or a row: what it hands down to its cells. */
interface Level {
  inside: Inherited;
  cell: Pick<Cell, 'background' | 'verticalAlign' | 'padding' | 'borders'>;
}

function numberOf({ attributes }: HtmlElement, name: string): number | undefined {
  const number = parseInt(attributes.get(name) ?? '');
  return number >= 0 ? number : undefined;
}

function shown(elements: HtmlElement[]): [HtmlElement, ElementStyle][] {
  return elements
    .map((element): [HtmlElement, ElementStyle] => [element, new ElementStyle(element)])
    .filter(([, css]) => css.keyword('display') !== 'none');
}

function descend(element: HtmlElement, css: ElementStyle, { inside, cell }: Level): Level {
  const isCell = element.name === 'td' || element.name === 'th';
  const { borders, padding } = css;
  // The border of a row runs above and below its cells.
  const own = isCell ? borders : { top: borders?.top, bottom: borders?.bottom };
  return {
    inside: inherit(element, css, inside, true),
    cell: {
      background: css.colour('background-color') ?? cell.background,
      verticalAlign: css.oneOf('vertical-align', VERTICAL) ?? cell.verticalAlign,
      padding: bySide((side) => (isCell ? padding?.[side] : undefined) ?? cell.padding?.[side]),
      borders: bySide((side) => own?.[side] ?? cell.borders?.[side]),
    },
  };
}

function keepsOf(css: ElementStyle): Row['keeps'] {
  if (css.keyword('break-after') === 'avoid') return 'next';
  return css.keyword('break-inside') === 'avoid' ? 'whole' : undefined;
}

function readRows(group: HtmlElement, around: Level, read: ReadBlocks): Row[] {
  return shown(childrenNamed(group, 'tr')).map(([row, rowCss], index, rows) => {
    const level = descend(row, rowCss, around);
    const elements = shown(childrenNamed(row, 'td', 'th'));
    const cells = elements.map(([element, css]): Cell => {
      const { inside, cell } = descend(element, css, level);
      return {
        ...cell,
        blocks: read(element.children, inside),
        isHeader: element.name === 'th',
        columnSpan: numberOf(element, 'colspan') || 1,
        // A span ends with its group of rows, and 0 asks for just that.
        rowSpan: Math.min((numberOf(element, 'rowspan') ?? 1) || Infinity, rows.length - index),
        width: css.width('width'),
        slot: slotOf(element, inside),
      };
    });
    const isHeader =
      group.name === 'thead' || (cells.length > 0 && cells.every((cell) => cell.isHeader));
    const height = rowCss.size('height') ?? elements[0]?.[1].size('height');
    return { cells, isHeader, height, keeps: keepsOf(rowCss) };
  });
}

function columnsOf(table: HtmlElement): (Width | undefined)[] {
  const columns = childrenNamed(table, 'colgroup').flatMap((group) => {
    const inner = childrenNamed(group, 'col');
    const ofGroup = new ElementStyle(group).width('width');
    return (inner.length > 0 ? inner : [group]).flatMap((column) => {
      const length = Math.min(numberOf(column, 'span') || 1, richLimits.columns);
      const width = new ElementStyle(column).width('width') ?? ofGroup;
      return Array.from({ length }, () => width);
    });
  });
  return columns.slice(0, richLimits.columns);
}

/** One with headings holds data, and gets lines unless it has its own. Any other may be there for layout. */
function isRuled(element: HtmlElement, css: ElementStyle, rows: Row[]): boolean {
  if (element.attributes.has('border')) return numberOf(element, 'border') !== 0;
  const cells = rows.flatMap((row) => row.cells);
  const hasOwnLines = css.borders !== undefined || cells.some(({ borders }) => borders);
  return !hasOwnLines && cells.some(({ isHeader }) => isHeader);
}

function alignmentOf(css: ElementStyle): Table['align'] {
  if (css.keyword('margin-left') !== 'auto') return css.oneOf('float', ['left', 'center', 'right']);
  return css.keyword('margin-right') === 'auto' ? 'center' : 'right';
}

/** Its caption, and the table if it has a cell. */
export function readTable(
  element: HtmlElement,
  css: ElementStyle,
  around: Inherited,
  read: ReadBlocks,
): Block[] {
  const { isRightToLeft, lineHeight, background } = around.format;
  const align = css.text('text-align') === undefined ? undefined : around.format.align;
  const pixels = numberOf(element, 'cellpadding');
  const top: Level = {
    inside: {
      ...around,
      format: { isRightToLeft, lineHeight, align },
      role: undefined,
      tableDepth: around.tableDepth + 1,
    },
    cell: {
      background: css.colour('background-color') ?? background,
      padding: bySide(() => (pixels === undefined ? undefined : Math.min(pixels, 200) * 0.75)),
    },
  };
  const caption = read(childrenNamed(element, 'caption'), around);
  const rows = GROUPS.flatMap((name) => shown(childrenNamed(element, name))).flatMap(
    ([group, groupCss]) => readRows(group, descend(group, groupCss, top), read),
  );
  if (rows.every(({ cells }) => cells.length === 0)) return caption;
  const table: Table = {
    kind: 'table',
    rows,
    columns: columnsOf(element),
    width: css.width('width'),
    align: alignmentOf(css) ?? (around.format.align === 'center' ? 'center' : undefined),
    isRuled: isRuled(element, css, rows),
    borders: css.borders,
    isRightToLeft,
  };
  return [...caption, table];
}
