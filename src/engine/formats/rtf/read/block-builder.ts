import { isOn, valueOf, type Point, type Properties } from './formatting.ts';
import type { Block, Paragraph, Row } from './model.ts';

/** A row that has not ended yet. */
interface OpenRow {
  start: Point;
  cells: Block[][];
  /** Those of the cell that is being read. */
  blocks: Block[];
}

const DEEPEST_TABLE = 20;

/** How many tables lie around a paragraph. */
export function tableDepth(paragraph: Properties): number {
  const depth = valueOf(paragraph, 'itap') || Number(isOn(paragraph, 'intbl'));
  return Math.max(0, Math.min(DEEPEST_TABLE, depth));
}

/** RTF has no tables, only paragraphs that end cells and words that end rows. This makes tables of them. */
export class BlockBuilder {
  private readonly blocks: Block[] = [];
  /** From the outermost. */
  private readonly rows: OpenRow[] = [];

  get isEmpty(): boolean {
    return this.blocks.length === 0 && this.rows.length === 0;
  }

  addParagraph(paragraph: Paragraph): void {
    const { name, formatting } = paragraph.mark;
    let depth = name === 'cell' ? 1 : tableDepth(formatting.paragraph);
    if (name === 'nestcell') depth = Math.max(2, depth);
    this.leave(depth);
    while (this.rows.length < depth)
      this.rows.push({ start: paragraph.start, cells: [], blocks: [] });
    this.current.push(paragraph);
    const row = this.rows.at(-1);
    if (row && name.endsWith('cell')) row.cells.push(row.blocks.splice(0));
  }

  /** Ends the innermost row if `isNested`, or else the outermost. */
  endRow(isNested: boolean, ending: Omit<Row, 'start' | 'cells'>): void {
    if (!isNested) this.leave(1);
    const open = isNested && this.rows.length < 2 ? undefined : this.rows.pop();
    if (!open) return;
    const cells = open.blocks.length > 0 ? [...open.cells, open.blocks] : open.cells;
    const row = { ...ending, start: open.start, cells };
    const last = this.current.at(-1);
    if (last?.kind === 'table') last.rows.push(row);
    else this.current.push({ kind: 'table', rows: [row] });
  }

  finish(): Block[] {
    this.leave(0);
    return this.blocks;
  }

  private get current(): Block[] {
    return this.rows.at(-1)?.blocks ?? this.blocks;
  }

  /** The paragraphs of a row that never ends count as those around it. */
  private leave(depth: number): void {
    while (this.rows.length > depth) {
      const { cells = [], blocks = [] } = this.rows.pop() ?? {};
      for (const block of [...cells.flat(), ...blocks]) this.current.push(block);
    }
  }
}
