import { combineLooks, type CellLook } from '../../../content/tables/cell.ts';
import { findGroups, removeColumns, type Placed } from '../../../content/tables/grid.ts';
import { layOut } from '../../../content/tables/layout.ts';
import type { Item } from '../../../content/tables/repeats.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import { applyEdits } from '../../../syntax/edits.ts';
import type { Span } from '../../../syntax/span.ts';
import { draftOf } from '../draft/draft.ts';
import { startTag } from '../html-escape.ts';
import { cellCss } from './cell-css.ts';
import { linesOf, placeLines, type Line, type ShapedCell } from './lines.ts';
import type { PlacedMark } from './marks.ts';
import {
  placesAt,
  readTables,
  spanOf,
  type HtmlCell,
  type HtmlElement,
  type HtmlRow,
  type HtmlTable,
} from './read-tables.ts';

type Changes = Record<string, string | undefined>;

function cellsIn(item: Item<ShapedCell>): Placed<ShapedCell>[] {
  return 'passes' in item ? item.passes.flat().flatMap(cellsIn) : [item];
}

/** Merges each group of cells into its first. */
function mergeGroups(rows: Placed<ShapedCell>[][], lines: Line[]): Placed<ShapedCell>[][] {
  const covered = new Set<ShapedCell>();
  for (const rowGroup of new Set(lines.map(({ row }) => row.group))) {
    const inGroup = rows.filter((_, index) => lines[index]?.row.group === rowGroup);
    for (const [first, ...others] of findGroups(inGroup, ({ height }) => height)) {
      for (const other of others) {
        if (first) first.height += other.height;
        covered.add(other);
      }
    }
  }
  return rows.map((row) => row.filter(({ cell }) => !covered.has(cell)));
}

class TableShaper {
  private readonly html: string;
  private readonly tables: HtmlTable[];
  private readonly marked = new Set<HtmlTable>();
  private readonly looks = new Map<HtmlCell, CellLook>();
  private readonly contexts = new Map<HtmlCell, TagContext>();
  private readonly loopMarks = new Map<HtmlRow, PlacedMark[]>();

  constructor(html: string, marks: PlacedMark[]) {
    this.html = html;
    this.tables = readTables(html);
    for (const mark of marks) this.addMark(mark);
  }

  page(): string {
    return this.withTables({ start: 0, end: this.html.length }, this.tables);
  }

  private addMark(placed: PlacedMark): void {
    const { offset, mark } = placed;
    const places = placesAt(this.tables, offset);
    const { row, cell } = places.at(-1) ?? {};
    for (const { table } of places) this.marked.add(table);
    if (mark.kind === 'look') {
      if (!cell) return;
      this.looks.set(cell, combineLooks(this.looks.get(cell) ?? {}, mark.look));
      this.contexts.set(cell, mark.context);
    } else if (row) {
      const marks = this.loopMarks.get(row) ?? [];
      this.loopMarks.set(row, marks);
      marks.push(placed);
    }
  }

  private withTables({ start, end }: Span, tables: HtmlTable[]): string {
    const edits = tables
      .filter((table) => this.marked.has(table))
      .map((table) => ({ start: table.start, end: table.end, text: this.table(table) }));
    return applyEdits(this.html.slice(start, end), edits, start);
  }

  private table(table: HtmlTable): string {
    const lines = table.rows.flatMap((row) =>
      linesOf(row, this.loopMarks.get(row) ?? [], this.looks),
    );
    const rows = mergeGroups(this.arrange(lines), lines);
    const pieces: string[] = [];
    let copied = table.start;
    for (const [index, { row }] of lines.entries()) {
      const isFirst = row !== lines[index - 1]?.row;
      if (isFirst) pieces.push(this.html.slice(copied, row.start));
      pieces.push(this.row(row, rows[index] ?? [], isFirst));
      copied = row.end;
    }
    return pieces.join('') + this.html.slice(copied, table.end);
  }

  private arrange(lines: Line[]): Placed<ShapedCell>[][] {
    const { items, columnCount } = placeLines(lines);
    const asWritten = items.map((line) => line.flatMap(cellsIn));
    const hasLoops = items.flat().some((item) => 'passes' in item);
    // Spans that the data gives count the columns of the finished table, so its author has lined them up.
    const hasOwnSpans = asWritten
      .flat()
      .some(({ cell }) => cell.look.columnSpan ?? cell.look.rowSpan);
    const widths = Array.from({ length: columnCount }, () => 100);
    const isBlank = ({ written }: ShapedCell): boolean =>
      !written || this.html.slice(written.innerStart, written.innerEnd).trim() === '';
    const grid =
      hasLoops && !hasOwnSpans ? layOut(items, { widths, isBlank }) : { widths, rows: asWritten };
    return removeColumns(grid).rows;
  }

  private row(row: HtmlRow, cells: Placed<ShapedCell>[], isFirst: boolean): string {
    const { html } = this;
    const inner = cells.map((placed) => {
      const { written } = placed.cell;
      return (written ? html.slice(written.gapStart, written.start) : '') + this.cell(placed);
    });
    const end = html.slice(row.cells.at(-1)?.end ?? row.innerStart, row.end);
    return this.startTag(row, isFirst ? {} : { id: undefined }) + inner.join('') + end;
  }

  private cell({ start, end, cell }: Placed<ShapedCell>): string {
    const { element, written, look, height } = cell;
    const changes: Changes = {};
    for (const [name, span] of [
      ['rowspan', height],
      ['colspan', end - start],
    ] as const) {
      if (span !== spanOf(element, name)) changes[name] = span > 1 ? String(span) : undefined;
    }
    const css = cellCss(look);
    const ownStyle = element.attributes.style?.trim().replace(/;$/, '');
    if (css.length > 0) changes.style = [...(ownStyle ? [ownStyle] : []), ...css].join(';');
    if (!written) return `${startTagWith(element, changes)}</${element.name}>`;
    const content = this.withTables(
      { start: written.innerStart, end: written.end },
      written.tables,
    );
    return `${this.startTag(written, changes).slice(0, -1)}${this.bordersMark(written, look)}>${content}`;
  }

  /** Word has diagonals and kinds of line that CSS can only imitate. The mark stands among the attributes. */
  private bordersMark(cell: HtmlCell, { borders = {} }: CellLook): string {
    const context = this.contexts.get(cell);
    if (!context || Object.keys(borders).length === 0) return '';
    const content = { kind: 'cell', text: '', style: {}, look: { borders } } as const;
    return draftOf(context.run).add({ context, format: 'html', markup: '', content });
  }

  /** As it was written, unless it changes. */
  private startTag(element: HtmlElement, changes: Changes): string {
    const isSame = Object.entries(changes).every(
      ([name, value]) => element.attributes[name] === value,
    );
    return isSame
      ? this.html.slice(element.start, element.innerStart)
      : startTagWith(element, changes);
  }
}

function startTagWith({ name, attributes }: HtmlElement, changes: Changes): string {
  return startTag(name, { ...attributes, ...changes });
}

/** Gives the tables that tags have marked their rows, spans and styles. A page without marks is not parsed. */
export function shapeTables(html: string, marks: PlacedMark[]): string {
  return marks.length === 0 ? html : new TableShaper(html, marks).page();
}
