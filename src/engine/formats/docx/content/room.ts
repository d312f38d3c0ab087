import { toPoints } from '../../../content/measures.ts';
import type { WordSource } from '../compile/plan.ts';
import { childrenThroughWrappers } from '../markup.ts';
import type { XmlElement } from '../package/xml.ts';
import { EMU_PER_POINT } from '../units.ts';
import type { Paragraph } from '../view/model.ts';
import { sectionsOf } from '../view/stories.ts';

/** The most that something in a paragraph can take up, in points. */
export interface Room {
  width: number;
  height: number;
  /** Word lets nothing float in a note, a comment or a text box. */
  isInlineOnly?: boolean;
}

const USUAL_CELL_MARGIN = 5.4;
const LEAST_ROOM = 12;

/** In points. Transitional files count twentieths of a point, and Strict ones may give a unit. */
export function measureOf(
  element: XmlElement | undefined,
  ...attributes: string[]
): number | undefined {
  const text = attributes.map((name) => element?.attribute(name)).find(Boolean);
  if (text === undefined) return undefined;
  return /^-?[\d.]+$/.test(text) ? Number(text) / 20 : toPoints(text);
}

/** The whole page of a section, and what its margins leave. */
export function pageOf(section: XmlElement | undefined): { page: Room; text: Room } {
  const [size, margins] = [section?.child('w:pgSz'), section?.child('w:pgMar')];
  const margin = (side: string): number => Math.abs(measureOf(margins, `w:${side}`) ?? 72);
  const page = { width: measureOf(size, 'w:w') ?? 612, height: measureOf(size, 'w:h') ?? 792 };
  const width =
    page.width - margin('left') - margin('right') - (measureOf(margins, 'w:gutter') ?? 0);
  return { page, text: { width, height: page.height - margin('top') - margin('bottom') } };
}

/** The section that a paragraph lies in; for a header or footer, the first that uses it. */
export function sectionAt(
  { main, container }: WordSource,
  { element, story }: Paragraph,
): XmlElement | undefined {
  const sections = sectionsOf(main);
  if (story.part === main)
    return sections.find(({ end }) => end > element.start) ?? sections.at(-1);
  const id = container.relationships(main.path).find(({ part }) => part === story.part)?.id;
  return (
    sections.find(({ children }) =>
      children.some((child) => id && child.attribute('r:id') === id),
    ) ?? sections[0]
  );
}

function columnWidth(section: XmlElement | undefined, width: number): number {
  const columns = section?.child('w:cols');
  const count = Number(columns?.attribute('w:num') ?? 1) || 1;
  return (width - (measureOf(columns, 'w:space') ?? 36) * (count - 1)) / count;
}

function cellWidth(cell: XmlElement, around: number): number {
  const [row, table] = ['w:tr', 'w:tbl'].map((name) =>
    cell.ancestors().find((element) => element.name === name),
  );
  const cells = row ? childrenThroughWrappers(row, ['w:tc']) : [cell];
  const spanOf = (other: XmlElement): number =>
    Number(other.child('w:tcPr')?.value('w:gridSpan') ?? 1);
  const before = Number(row?.child('w:trPr')?.value('w:gridBefore') ?? 0);
  const first = cells
    .slice(0, cells.indexOf(cell))
    .reduce((sum, other) => sum + spanOf(other), before);
  const columns = table?.child('w:tblGrid')?.children.slice(first, first + spanOf(cell)) ?? [];
  const gridWidth = columns.reduce((sum, column) => sum + (measureOf(column, 'w:w') ?? 0), 0);
  const own = cell.child('w:tcPr')?.child('w:tcW');
  const ownWidth = own?.attribute('w:type') === 'dxa' ? measureOf(own, 'w:w') : undefined;

  const margins = [
    cell.child('w:tcPr')?.child('w:tcMar'),
    table?.child('w:tblPr')?.child('w:tblCellMar'),
  ];
  const margin = (...sides: string[]): number =>
    margins.flatMap((owner) =>
      sides.flatMap((side) => measureOf(owner?.child(side), 'w:w') ?? []),
    )[0] ?? USUAL_CELL_MARGIN;
  // Some writers fill the grid with token widths.
  const width = gridWidth > 2 * LEAST_ROOM ? gridWidth : ownWidth || around / cells.length;
  return width - margin('w:left', 'w:start') - margin('w:right', 'w:end');
}

/** Within the page's margins, its column, and the cells and text box around the paragraph. */
export function roomAt(source: WordSource, paragraph: Paragraph): Room {
  const section = sectionAt(source, paragraph);
  let { width, height } = pageOf(section).text;
  if (paragraph.story.part === source.main) width = columnWidth(section, width);
  for (const element of paragraph.element.ancestors().reverse()) {
    if (element.name === 'w:tc') width = cellWidth(element, width);
    const box = Number(element.child('wp:extent')?.attribute('cx')) / EMU_PER_POINT;
    if (box > 0) width = box - 14.4;
    const rowHeight = element.child('w:trPr')?.child('w:trHeight');
    if (rowHeight?.attribute('w:hRule') === 'exact')
      height = measureOf(rowHeight, 'w:val') ?? height;
  }
  const indent = source.styles.paragraphProperty(paragraph.element, 'w:ind');
  width -=
    (measureOf(indent, 'w:left', 'w:start') ?? 0) + (measureOf(indent, 'w:right', 'w:end') ?? 0);
  return {
    width: Math.max(LEAST_ROOM, width),
    height: Math.max(LEAST_ROOM, height),
    isInlineOnly: paragraph.story.anchor !== undefined,
  };
}
