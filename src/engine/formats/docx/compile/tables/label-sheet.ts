import { shorten } from '../../../../diagnostics/finding.ts';
import type { Action, Program, Run } from '../../../../evaluate/program.ts';
import type { Scope } from '../../../../evaluate/scope.ts';
import { sectionStep, type SectionHooks } from '../../../../evaluate/section-step.ts';
import { describe, isObject } from '../../../../evaluate/values.ts';
import type { Tag } from '../../../../syntax/tag.ts';
import type { XmlElement } from '../../package/xml.ts';
import { blankCell, cellProperties, rowsOf } from '../../table-markup.ts';
import type { ElementCompiler } from '../element-compiler.ts';
import type { PartOutput } from '../part-output.ts';
import type { Sheet } from './plan-sheet.ts';
import { compileCellContent, compileRowEnd, compileRowStart } from './row-parts.ts';
import {
  fillsPage,
  needsPageBreaks,
  PAGE_START,
  rowPropertiesStep,
  shortenLastRow,
} from './sheet-pages.ts';

/** A stretch of the sheet's XML: a cell, or the start or end of a row. */
interface Piece {
  program: Program<PartOutput>;
  takesItem?: boolean;
  /** Set for a cell that shows an item: what stands for it when the items have run out. */
  blank?: string;
  endsRow?: boolean;
}

/** Most likely a negative number was meant. */
function reportNoList(open: Tag, value: unknown, run: Run): void {
  const message = (): string =>
    `${shorten(open.text)} fills a label sheet from a list, but this is ${describe(value)}. Give a list, or write (-${open.subject}) for a negative.`;
  run.interpreter.reportAt(open, 'wrong-type', message);
}

/** Writes pieces up to the next label for each item, round and round, and at last the rest of the row. */
function sheetStep(
  open: Tag,
  pieces: Piece[],
  betweenSheets: Program<PartOutput>,
  hooks: SectionHooks<PartOutput>,
): Action<PartOutput> {
  return (out, scope, run) => {
    let next = 0;
    let latest: Scope | undefined;
    const fillLabel: Action<PartOutput> = (_out, item) => {
      for (;;) {
        const piece = pieces[next++];
        if (!piece) {
          run.execute(betweenSheets, out, scope);
          next = 0;
          continue;
        }
        if (piece.takesItem) latest = item;
        run.execute(piece.program, out, latest ?? item);
        if (piece.takesItem) return;
      }
    };
    sectionStep(open, [fillLabel], hooks)(out, scope, run);
    if (!latest) return;
    if (!latest.loop && !isObject(latest.value)) reportNoList(open, latest.value, run);
    shortenLastRow(out);

    let hasRunOut = false;
    for (const { program, takesItem = false, blank, endsRow } of pieces.slice(next)) {
      hasRunOut ||= takesItem;
      if (hasRunOut && blank !== undefined) out.write(blank);
      else run.execute(program, out, latest);
      if (endsRow) return;
    }
  };
}

function compilePieces(compiler: ElementCompiler, sheet: Sheet): Piece[] {
  const { model, rows } = sheet;
  const isTight = fillsPage(compiler.context.plan.source, sheet);
  const modelContent = compiler.capture(() => compileCellContent(compiler, model));
  return rows.flatMap(({ row, cells }): Piece[] => {
    const start = compiler.capture(() => {
      compiler.builder.add((out) => out.noteRow());
      compileRowStart(compiler, row, isTight ? rowPropertiesStep(row) : undefined);
    });
    const inner = cells.map(({ cell, role }) => ({
      program:
        role === 'vacant'
          ? [`<w:tc>${cellProperties(cell)}`, ...modelContent, '</w:tc>']
          : compiler.capture(() => compiler.element(cell)),
      takesItem: role === 'label' || role === 'vacant',
      blank: role === 'fixed' ? undefined : blankCell(cell),
    }));
    const end = compiler.capture(() => compileRowEnd(compiler, row));
    return [{ program: start }, ...inner, { program: end, endsRow: true }];
  });
}

/** Compiles the rows of a label sheet. */
export function compileSheet(compiler: ElementCompiler, sheet: Sheet): void {
  const { section, table, rows } = sheet;
  const isHead = ({ name }: XmlElement): boolean => name === 'w:tblPr' || name === 'w:tblGrid';
  const rowsAbove = rowsOf(table).slice(0, -rows.length);
  compiler.elements(rowsAbove);
  const betweenSheets = compiler.capture(() => {
    if (!needsPageBreaks(compiler.context.plan.source, sheet)) return;
    compiler.builder.add(table.endTag + PAGE_START + table.startTag);
    compiler.elements([...table.children.filter(isHead), ...rowsAbove]);
  });
  const pieces = compilePieces(compiler, sheet);
  compiler.builder.add(sheetStep(section.open, pieces, betweenSheets, compiler.hooksFor(section)));
}
