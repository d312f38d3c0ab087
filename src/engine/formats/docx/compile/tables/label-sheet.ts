import type { Action, Program } from '../../../../evaluate/program.ts';
import type { Scope } from '../../../../evaluate/scope.ts';
import { sectionStep, type SectionHooks } from '../../../../evaluate/section-step.ts';
import { spanAt } from '../../../../syntax/span.ts';
import type { Tag } from '../../../../syntax/tag.ts';
import { pageOf, sectionAt } from '../../content/room.ts';
import type { XmlElement } from '../../package/xml.ts';
import { blankCell, cellProperties, rowsOf } from '../../table-markup.ts';
import type { ElementCompiler } from '../element-compiler.ts';
import type { PartOutput } from '../part-output.ts';
import type { WordSource } from '../plan.ts';
import { heightOf, type Sheet } from './plan-sheet.ts';
import { compileCellContent, compileRowEnd, compileRowStart } from './row-parts.ts';

const NO_HEIGHT = '<w:spacing w:before="0" w:after="0" w:line="14" w:lineRule="exact"/>';
/** Fits under a sheet that fills its page. */
export const THIN_PARAGRAPH = `<w:p><w:pPr>${NO_HEIGHT}<w:rPr><w:vanish/><w:sz w:val="2"/></w:rPr></w:pPr></w:p>`;
const PAGE_START = `<w:p><w:pPr><w:pageBreakBefore/>${NO_HEIGHT}</w:pPr></w:p>`;

/** A stretch of the sheet's XML: a cell, or the start or end of a row. */
interface Piece {
  program: Program<PartOutput>;
  takesItem?: boolean;
  /** Set for a cell that shows an item: what stands for it when the items have run out. */
  blank?: string;
  endsRow?: boolean;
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

    let hasRunOut = false;
    for (const { program, takesItem = false, blank, endsRow } of pieces.slice(next)) {
      hasRunOut ||= takesItem;
      if (hasRunOut && blank !== undefined) out.write(blank);
      else run.execute(program, out, latest);
      if (endsRow) return;
    }
  };
}

/**
 * Rows simply flow onto further pages, unless the table is a whole sheet that leaves room for another
 * row: that one would be printed where the paper has no label.
 */
function needsPageBreaks(source: WordSource, { section, table, rows }: Sheet): boolean {
  const paragraph = spanAt(source.view.paragraphs, section.open.start);
  const heights = rows.map(({ row }) => heightOf(row));
  if (!paragraph || table.parent?.name !== 'w:body' || rows.length < 2) return false;
  const { height } = pageOf(sectionAt(source, paragraph)).text;
  const total = heights.reduce((sum, each) => sum + each, 0);
  return total > height / 2 && height - total >= (heights[0] ?? 0);
}

function compilePieces(compiler: ElementCompiler, { model, rows }: Sheet): Piece[] {
  const modelContent = compiler.capture(() => compileCellContent(compiler, model));
  return rows.flatMap(({ row, cells }): Piece[] => {
    const start = compiler.capture(() => {
      compiler.builder.add((out) => out.noteRow());
      compileRowStart(compiler, row);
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
