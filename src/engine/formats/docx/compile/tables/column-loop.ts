import { shorten } from '../../../../diagnostics/finding.ts';
import type { Action, Program } from '../../../../evaluate/program.ts';
import { sectionStep, type SectionHooks } from '../../../../evaluate/section-step.ts';
import { TagContext } from '../../../../evaluate/tag-context.ts';
import { TableMarks, type TableMark } from '../../finish/table-marks.ts';
import type { XmlElement } from '../../package/xml.ts';
import type { PartOutput } from '../part-output.ts';
import type { ColumnLoop } from './table-plan.ts';

/** Word opens no file with more in one row. */
const MOST_CELLS = 63;

/** How many cells the latest copy of each row will have, if its loops add no more. */
class CellCounts {
  readonly byRow = new Map<XmlElement, number>();
}

export function startCountingCells(out: PartOutput, row: XmlElement, count: number): void {
  out.document.feature(CellCounts).byRow.set(row, count);
}

function makeRoom(out: PartOutput, row: XmlElement, added: number): boolean {
  const { byRow } = out.document.feature(CellCounts);
  const count = (byRow.get(row) ?? 0) + added;
  if (count <= MOST_CELLS) byRow.set(row, count);
  return count <= MOST_CELLS;
}

function mark(out: PartOutput, value: TableMark): void {
  out.write(out.document.feature(TableMarks).xml(value));
}

/** Repeats the cells. The grid follows when the table is complete, from the marks between them. */
export function columnLoopStep(
  { section: { open }, cells }: ColumnLoop,
  row: XmlElement,
  body: Program<PartOutput>,
  hooks: SectionHooks<PartOutput>,
): Action<PartOutput> {
  const tooWide = (): string =>
    `${shorten(open.text)} would make a row of more than ${MOST_CELLS} cells, which Word can't open, so the rest are left out. Use a shorter list, or repeat rows instead.`;

  return (out, scope, run) => {
    let passes = 0;
    const pass: Action<PartOutput> = (_out, item) => {
      if (passes++ > 0 && !makeRoom(out, row, cells.length)) {
        run.interpreter.reportAt(open, 'limit-exceeded', tooWide);
        return;
      }
      mark(out, { kind: 'pass' });
      run.execute(body, out, item);
    };
    const distributes = new TagContext(open, scope, run).flag('distribute') ?? false;
    mark(out, { kind: 'loop', cells, distributes });
    sectionStep(open, [pass], hooks)(out, scope, run);
    mark(out, { kind: 'loop-end' });
  };
}
