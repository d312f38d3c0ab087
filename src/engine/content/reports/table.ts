import { notice, textParagraph, type Audience } from '../rich/made-tables.ts';
import type { Block, Cell, Paragraph, Row, Stretch, Table } from '../rich/model.ts';
import { ALIGNED, ReportLook, type CellLook } from './look.ts';
import type { Align, Condition, Highlight, Report, Value } from './model.ts';
import type { Entry, Outline } from './outline.ts';
import type { ViewColumn } from './view.ts';

export interface TableSettings extends Audience {
  /** One of the template's table styles gives the look. */
  isBare: boolean;
}

/** A highlight, and each line's value for it. */
interface Marker {
  highlight: Highlight;
  values: Value[];
}

/** Lays a report out as a table, with the notes that go above it. */
export class ReportTable {
  private readonly report: Report;
  private readonly outline: Outline;
  private readonly columns: ViewColumn[];
  private readonly look: ReportLook;
  private readonly print: Audience['print'];
  private readonly markers: Marker[];
  private isHighlighted = false;

  constructor(report: Report, outline: Outline, { print, isBare }: TableSettings) {
    this.report = report;
    this.outline = outline;
    this.columns = outline.view.columns;
    this.look = new ReportLook(report.style, this.columns.length, isBare);
    this.print = print;
    this.markers = report.highlights.map((highlight) => ({
      highlight,
      values: outline.view.valuesOf(highlight.key),
    }));
  }

  blocks(): Block[] {
    const empty = (): Table => notice(this.print(this.report.words.noData));
    const hasTable =
      this.columns.length > 0 && (this.outline.entries.length > 0 || !this.report.pivot);
    return [...this.notes(), hasTable ? this.table() : empty()];
  }

  private table(): Table {
    const { columns, report } = this;
    const headings = this.headings();
    const body = this.body();
    const hasOwnLook = Object.values(report.style).some(Boolean);
    return {
      kind: 'table',
      ...this.look.table,
      rows: [...headings, ...body],
      columns: columns.some(({ width }) => width) ? columns.map(({ width }) => width) : undefined,
      width: columns.every(({ width }) => width && 'points' in width) ? undefined : { share: 1 },
      mayShrinkText: true,
      look: hasOwnLook || this.isHighlighted || headings.length > 1 ? 'meaningful' : 'decorative',
    };
  }

  private cell(text: string, look: CellLook, align: Align, columnSpan = 1): Cell {
    const blocks = [textParagraph(this.print(text), look.text, ALIGNED[align])];
    return { blocks, background: look.background, borders: look.borders, columnSpan };
  }

  /** A pivot with several aggregates has two rows of them. */
  private headings(): Row[] {
    const heading = (text: string, align: Align): Cell => ({
      ...this.cell(text, this.look.heading, align),
      isHeader: true,
      verticalAlign: 'bottom',
    });
    const grouped = this.columns.filter(({ group }) => group !== undefined);
    const upper: Cell[] = [];
    this.columns.forEach(({ group, label, headingAlign }, index) => {
      const last = upper.at(-1);
      if (group === undefined)
        upper.push({ ...heading(label, headingAlign), rowSpan: grouped.length > 0 ? 2 : 1 });
      else if (last && this.columns[index - 1]?.group === group)
        last.columnSpan = (last.columnSpan ?? 1) + 1;
      else upper.push(heading(group, 'center'));
    });
    const lower = grouped.map(({ label, headingAlign }) => heading(label, headingAlign));
    return [upper, lower]
      .filter((cells) => cells.length > 0)
      .map((cells) => ({ cells, isHeader: this.report.repeatsHeading, keeps: 'next' }));
  }

  /** No page ends with a break's heading, or starts with a total. */
  private body(): Row[] {
    const { entries } = this.outline;
    const { look, columns } = this;
    if (entries.length === 0)
      return [{ cells: [this.cell(this.report.words.noData, look.plain, 'left', columns.length)] }];
    let sinceBreak = 0;
    return entries.map((entry, index): Row => {
      const keeps = entries[index + 1]?.kind === 'total' ? 'next' : 'whole';
      if (entry.kind === 'total') return { cells: this.totalCells(entry), keeps };
      if (entry.kind === 'line') {
        const base = sinceBreak++ % 2 === 1 ? look.striped : look.plain;
        return { cells: this.lineCells(entry.line, base), keeps };
      }
      sinceBreak = 0;
      const own = entry.depth === 0 ? look.outerBreak : look.innerBreak;
      return { cells: [this.cell(entry.text, own, 'left', columns.length)], keeps: 'next' };
    });
  }

  private lineCells(line: number, base: CellLook): Cell[] {
    let ofRow = base;
    for (const { highlight, values } of this.markers) {
      if (highlight.scope === 'row' && highlight.holds(values[line]))
        ofRow = this.look.withHighlight(ofRow, highlight);
    }
    return this.columns.map(({ key, values, format, align }) => {
      let look = ofRow;
      for (const { highlight } of this.markers) {
        if (highlight.scope === 'cell' && highlight.key === key && highlight.holds(values[line]))
          look = this.look.withHighlight(look, highlight);
      }
      this.isHighlighted ||= look !== base;
      return this.cell(format(values[line]), look, align);
    });
  }

  /** The label takes the columns before the first total, or else shares its cell. */
  private totalCells({ isGrand, label, texts }: Extract<Entry, { kind: 'total' }>): Cell[] {
    const look = isGrand ? this.look.total : this.look.subtotal;
    const first = texts.findIndex((text) => text !== undefined);
    const cells = this.columns.map(({ align }, index) => {
      const text = texts[index] ?? '';
      return this.cell(first === 0 && index === 0 ? `${label}: ${text}` : text, look, align);
    });
    return first === 0 ? cells : [this.cell(label, look, 'left', first), ...cells.slice(first)];
  }

  private notes(): Paragraph[] {
    const { filters, highlights, showsFilters, showsHighlights } = this.report;
    const { note, plain } = this.look;
    const stretch = (text: string, style = note): Stretch => ({
      kind: 'text',
      text: this.print(text),
      style,
    });
    const ofFilters = filters.map((filter) => stretch(this.describe(filter)));
    const ofHighlights = highlights.map((highlight) => {
      const { text, background } = this.look.withHighlight(plain, highlight);
      return stretch(highlight.name ?? this.describe(highlight), { ...text, background });
    });
    return [showsFilters ? ofFilters : [], showsHighlights ? ofHighlights : []]
      .filter((stretches) => stretches.length > 0)
      .map((stretches) => ({
        kind: 'paragraph',
        inlines: stretches.flatMap((own, index) => (index > 0 ? [stretch('  ·  '), own] : own)),
        format: { spaceAfter: 4 },
      }));
  }

  private describe({ key, wording }: Condition): string {
    const column = this.columns.find((own) => own.key === key && !own.isPivoted && !own.group);
    const isRenamed = !column || this.report.pivot !== undefined;
    return `${isRenamed ? this.report.columnOf(key).label : column.label} ${wording}`;
  }
}
