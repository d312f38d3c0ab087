import type { Placed } from '../../../../content/tables/grid.ts';
import type { Scope } from '../../../../evaluate/scope.ts';
import { sectionStep } from '../../../../evaluate/section-step.ts';
import type { Section, Tag } from '../../../../syntax/tag.ts';
import type { XmlElement } from '../../package/xml.ts';
import { blankCell, cellProperties, cellsOf, MERGE_ON, MERGE_START } from '../../table-markup.ts';
import { NOTE_REFERENCES } from '../../view/model.ts';
import type { ElementCompiler } from '../element-compiler.ts';
import type { PartOutput } from '../part-output.ts';
import { columnLoopStep, startCountingCells } from './column-loop.ts';
import { spanOfCells } from './ends.ts';
import type { MergingLoop } from './plan-merging.ts';
import { compileCellContent, compileRowEnd, compileRowStart } from './row-parts.ts';
import type { ColumnLoop } from './table-plan.ts';

/** The merging loops that are running: the scope around each, and whether it has written a row. */
class RunningLoops {
  readonly bySection = new Map<Section, { scope: Scope; hasRow: boolean }>();
}

function running(out: PartOutput): RunningLoops['bySection'] {
  return out.document.feature(RunningLoops).bySection;
}

/** Compiles a row that has column loops, or cells beside a merging loop. */
class RowCompiler {
  private readonly compiler: ElementCompiler;
  private readonly row: XmlElement;
  /** The merging loop that has no items, for the row that stands in for them. */
  private readonly emptyLoop: MergingLoop | undefined;

  constructor(compiler: ElementCompiler, row: XmlElement, emptyLoop?: MergingLoop) {
    this.compiler = compiler;
    this.row = row;
    this.emptyLoop = emptyLoop;
  }

  get isShaped(): boolean {
    const { columnLoops, mergingLoops } = this.compiler.context.plan.tables;
    if (columnLoops.has(this.row)) return true;
    return mergingLoops.size > 0 && cellsOf(this.row).some(({ cell }) => this.loopBeside(cell));
  }

  compile(): void {
    const { compiler, row } = this;
    const cells = cellsOf(row);
    const loops = compiler.context.plan.tables.columnLoops.get(row) ?? [];
    compileRowStart(compiler, row);
    if (loops.length > 0) compiler.builder.add((out) => startCountingCells(out, row, cells.length));
    this.cells(cells, loops, true);
    compileRowEnd(compiler, row);

    const beside = new Set(cells.flatMap(({ cell }) => this.loopBeside(cell)?.section ?? []));
    compiler.builder.add((out) => {
      for (const section of beside) {
        const loop = running(out).get(section);
        if (loop) loop.hasRow = true;
      }
    });
  }

  /** The outermost merging loop that a cell lies beside. */
  private loopBeside(cell: XmlElement): { section: Section; isMerged: boolean } | undefined {
    for (const [section, { outerCells }] of this.compiler.context.plan.tables.mergingLoops) {
      const outer = outerCells.get(cell);
      if (outer) return { section, ...outer };
    }
    return undefined;
  }

  private isLeftBlank(cell: XmlElement): boolean {
    return this.emptyLoop !== undefined && !this.emptyLoop.outerCells.has(cell);
  }

  private cells(cells: Placed<XmlElement>[], loops: ColumnLoop[], isWholeRow: boolean): void {
    const { compiler } = this;
    let next = 0;
    for (const [index, { cell }] of cells.entries()) {
      if (index < next) continue;
      if (this.isLeftBlank(cell)) {
        compiler.builder.add(blankCell(cell));
        continue;
      }
      const loop = loops.find((candidate) => candidate.cells[0]?.cell === cell);
      next = index + (loop?.cells.length ?? 1);
      const compile = (): void => (loop ? this.columnLoop(loop, loops) : this.cell(cell));
      const beside = isWholeRow ? this.loopBeside(cell) : undefined;
      if (beside) this.outside(beside.section, compile);
      else compile();
    }
  }

  private outside(section: Section, compile: () => void): void {
    const program = this.compiler.capture(compile);
    this.compiler.builder.add((out, scope, run) =>
      run.execute(program, out, running(out).get(section)?.scope ?? scope),
    );
  }

  private columnLoop(loop: ColumnLoop, loops: ColumnLoop[]): void {
    const { compiler } = this;
    const others = loops.filter((other) => other !== loop);
    const body = compiler.capture(() => this.cells(loop.cells, others, false));
    compiler.builder.add(columnLoopStep(loop, this.row, body, compiler.hooksFor(loop.section)));
  }

  private cell(cell: XmlElement): void {
    const { compiler } = this;
    const beside = this.loopBeside(cell);
    if (!beside?.isMerged) {
      compiler.element(cell);
      return;
    }
    const [first, further] = [cellProperties(cell, MERGE_START), cellProperties(cell, MERGE_ON)];
    const isFurther = (out: PartOutput): boolean =>
      running(out).get(beside.section)?.hasRow ?? false;
    const whole = compiler.capture(() => {
      compiler.startTag(cell);
      compiler.builder.add((out) => out.write(isFurther(out) ? further : first));
      compileCellContent(compiler, cell);
      compiler.builder.add(cell.endTag);
    });
    const hidden = this.holdsOnlyText(cell) ? whole : [blankCell(cell, MERGE_ON)];
    compiler.builder.add((out, scope, run) =>
      run.execute(isFurther(out) ? hidden : whole, out, scope),
    );
  }

  /** An AOP server repeats a merged cell's text out of sight. Notes, list items and headings would count there too. */
  private holdsOnlyText(cell: XmlElement): boolean {
    const { plan } = this.compiler.context;
    const { styles, view } = plan.source;
    const isCounted = (element: XmlElement): boolean =>
      NOTE_REFERENCES.has(element.name) ||
      (element.name === 'w:p' &&
        (styles.isHeading(element) || styles.listLevel(element) !== undefined));
    const isText = ({ role, definition }: Tag): boolean =>
      role !== 'content' || Boolean(definition?.printsText ?? definition?.needsTableCell);
    return cell.find(isCounted).length === 0 && plan.tagsIn(spanOfCells(view, cell)).every(isText);
  }
}

/** Returns false for an ordinary row, which is left to the caller. */
export function compileShapedRow(compiler: ElementCompiler, row: XmlElement): boolean {
  const rowCompiler = new RowCompiler(compiler, row);
  const { isShaped } = rowCompiler;
  if (isShaped) rowCompiler.compile();
  return isShaped;
}

/** Ends the section that is being compiled, or returns false if it is no merging loop. */
export function closeMergingLoop(compiler: ElementCompiler, section: Section): boolean {
  const loop = compiler.context.plan.tables.mergingLoops.get(section);
  if (!loop) return false;
  const withoutItems = compiler.capture(() => {
    if (loop.outerCells.size === 0) return;
    compiler.builder.add((out) => out.noteRow());
    new RowCompiler(compiler, loop.firstRow, loop).compile();
  });
  compiler.builder.closeSection((body) => {
    const repeat = sectionStep(section.open, body, compiler.hooksFor(section));
    return (out, scope, run) => {
      const lengthBefore = out.length;
      running(out).set(section, { scope, hasRow: false });
      repeat(out, scope, run);
      if (out.length === lengthBefore) run.execute(withoutItems, out, scope);
    };
  });
  return true;
}
