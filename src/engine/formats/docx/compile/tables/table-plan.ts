import { shorten } from '../../../../diagnostics/finding.ts';
import type { Placed } from '../../../../content/tables/grid.ts';
import { refusePlacement } from '../../../../syntax/pair.ts';
import { isSound, type ParsedTemplate } from '../../../../syntax/parse.ts';
import { contains, spanning } from '../../../../syntax/span.ts';
import type { Section } from '../../../../syntax/tag.ts';
import type { XmlElement } from '../../package/xml.ts';
import { cellsOf } from '../../table-markup.ts';
import type { Inline, TextView } from '../../view/model.ts';
import { placeOnRows, type Placement } from '../placement.ts';
import {
  findTableEnds,
  isWrittenInside,
  rowsBetween,
  spanOfCells,
  type TableEnds,
} from './ends.ts';
import type { MergeField } from './merge-fields.ts';
import { planMergingLoop, type MergingLoop } from './plan-merging.ts';
import { emptyParagraphAfter, openSheets, planSheet, type Sheet } from './plan-sheet.ts';

/** The cells of one row that a column loop repeats. */
export interface ColumnLoop {
  section: Section;
  cells: Placed<XmlElement>[];
}

function shapesTable({ open: { definition } }: Section): boolean {
  return Boolean(definition?.repeatsColumns ?? definition?.mergesCells ?? definition?.fillsSheet);
}

/** Where a template's column loops, merging loops and label sheets lie. It adds the sheets' sections and fields to `parsed`. */
export class TablePlan {
  /** For those of its sections that repeat rows. */
  readonly placements = new Map<Section, Placement>();
  /** The column loops and sheets. */
  readonly cellSections: Section[] = [];
  /** By row, outermost first. */
  readonly columnLoops = new Map<XmlElement, ColumnLoop[]>();
  /** Outermost first. */
  readonly mergingLoops = new Map<Section, MergingLoop>();
  /** By table. */
  readonly sheets = new Map<XmlElement, Sheet>();
  /** Empty paragraphs that end the document after a sheet, and could spill onto a page of their own. */
  readonly sheetEnds = new Set<XmlElement>();
  readonly mergeFields = new Map<Inline, MergeField>();
  private readonly parsed: ParsedTemplate;
  private readonly view: TextView;

  constructor(parsed: ParsedTemplate, view: TextView) {
    this.parsed = parsed;
    this.view = view;
    openSheets(parsed);
    const sections = parsed.sections.filter(isSound);
    if (!sections.some(shapesTable)) return;

    const all = sections.flatMap((section) => this.endsOf(section) ?? []);
    const neighboursOf = (ends: TableEnds): TableEnds[] =>
      all.filter((other) => other !== ends && other.table === ends.table);
    const isSheet = ({ section }: TableEnds): boolean =>
      section.open.definition?.fillsSheet === true;
    for (const ends of all.filter(isSheet)) this.addSheet(ends, neighboursOf(ends));
    for (const ends of all) {
      if (!this.sheets.has(ends.table)) this.add(ends, neighboursOf(ends));
    }
  }

  has(section: Section): boolean {
    return this.placements.has(section) || this.cellSections.includes(section);
  }

  /** Forgets the merging loops that turned out to clash with another section. */
  settle(): void {
    for (const section of this.mergingLoops.keys()) {
      if (!isSound(section)) this.mergingLoops.delete(section);
    }
  }

  private endsOf(section: Section): TableEnds | undefined {
    const ends = findTableEnds(section, this.view);
    if (ends || !shapesTable(section)) return ends;
    if (section.open.definition?.fillsSheet) {
      const message = `${shorten(section.open.text)} works only inside a table. Move it into a cell.`;
      section.open.problem = { code: 'misplaced-tag', message, span: section.open };
    } else {
      refusePlacement(section, 'have to be in the same table. Move both into cells of one table.');
    }
    return undefined;
  }

  private add(ends: TableEnds, neighbours: TableEnds[]): void {
    const { section, open, close } = ends;
    const { repeatsColumns, mergesCells } = section.open.definition ?? {};
    const isInColumnLoop = neighbours.some(
      (outer) =>
        outer.section.covers === 'cells' &&
        outer.open.row === outer.close.row &&
        isWrittenInside(section, outer.section),
    );
    const holdsShaping = neighbours.some(
      (inner) => shapesTable(inner.section) && isWrittenInside(inner.section, section),
    );
    if (!repeatsColumns && !mergesCells && !holdsShaping && open.cell === close.cell) return;

    if (mergesCells && isInColumnLoop)
      refusePlacement(
        section,
        "can't repeat a row from inside a column loop. Put them in a table of their own within the cell.",
      );
    else if (repeatsColumns ?? isInColumnLoop) this.addColumnLoop(ends);
    else this.addRowLoop(ends);
  }

  private addRowLoop(ends: TableEnds): void {
    const { section, open, close } = ends;
    const isOneRow = open.row === close.row;
    const [first, last] = isOneRow ? [open.row, open.row] : [open.block, close.block];
    this.placements.set(section, placeOnRows(section, this.view, first, last));

    // The cells beside a merging loop are out of reach of the sections inside it too.
    const around = [...this.mergingLoops.keys()].findLast((outer) =>
      isWrittenInside(section, outer),
    );
    const [reach] = around?.scopes ?? [];
    if (reach) {
      const { start, end } = section.extent;
      section.scopes = [{ start: Math.max(start, reach.start), end: Math.min(end, reach.end) }];
    }
    if (!section.open.definition?.mergesCells) return;
    section.covers = 'merged-rows';
    section.scopes = [spanOfCells(this.view, open.cell, close.cell)];
    this.mergingLoops.set(section, planMergingLoop(ends, this.parsed, this.view));
  }

  /** With its tags in different rows, it repeats the rectangle that has them as corners. */
  private addColumnLoop(ends: TableEnds): void {
    const { section, open, close } = ends;
    const columns = {
      start: Math.min(open.start, close.start),
      end: Math.max(open.end, close.end),
    };
    const ranges = rowsBetween(ends).flatMap((row) => {
      const cells = cellsOf(row).filter((placed) => contains(columns, placed));
      const [first, last] = [cells[0], cells.at(-1)];
      return first && last
        ? { row, cells, span: spanOfCells(this.view, first.cell, last.cell) }
        : [];
    });
    const clashes = ranges.some(({ row, cells }) =>
      this.columnLoops.get(row)?.some((other) => {
        const shared = cells.filter(({ cell }) => other.cells.some((its) => its.cell === cell));
        const fits = shared.length === cells.length && isWrittenInside(section, other.section);
        return shared.length > 0 && !fits;
      }),
    );
    if (clashes) {
      refusePlacement(
        section,
        'would repeat a cell that another column loop repeats. Give each loop its own cells, or put one wholly inside the other.',
      );
      return;
    }
    for (const { row, cells } of ranges)
      this.columnLoops.set(row, [...(this.columnLoops.get(row) ?? []), { section, cells }]);
    section.covers = 'cells';
    section.scopes = ranges.map(({ span }) => span);
    section.extent = spanning(
      section.scopes[0] ?? section.open,
      section.scopes.at(-1) ?? section.close,
    );
    this.cellSections.push(section);
  }

  private addSheet(ends: TableEnds, neighbours: TableEnds[]): void {
    const { section, table } = ends;
    if (this.sheets.has(table)) {
      const message = `${shorten(section.open.text)} is the second label tag in this table. Keep the one in the first label only.`;
      section.open.problem = { code: 'misplaced-tag', message, span: section.open };
      return;
    }
    const sheet = planSheet(ends, this.parsed, this.view);
    for (const other of neighbours) {
      if (other.section.open.definition?.fillsSheet) continue;
      if (shapesTable(other.section) || other.open.cell !== other.close.cell)
        refusePlacement(
          other.section,
          "can't repeat rows or cells of a label sheet. Use # and keep both within one label.",
        );
    }
    this.sheets.set(table, sheet);
    this.cellSections.push(section);
    for (const field of sheet.fields) {
      for (const inline of field.inlines) this.mergeFields.set(inline, field);
    }
    const last = emptyParagraphAfter(table);
    if (last) this.sheetEnds.add(last);
  }
}
