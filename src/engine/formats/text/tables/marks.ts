import type { CellLook } from '../../../content/tables/cell.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { TextOutput } from '../compile-text.ts';
import type { HtmlElement } from './read-tables.ts';

/** A column loop or a merging loop over some cells of a row. */
export interface CellLoop {
  direction: 'across' | 'down';
  /** Its cells in the template, with the attributes that a blank copy keeps. */
  cells: HtmlElement[];
}

export type TableMark =
  | { kind: 'look'; look: CellLook; context: TagContext }
  | { kind: 'pass'; loop: CellLoop; isFirst: boolean }
  | { kind: 'loop-end'; loop: CellLoop; isEmpty: boolean };

export interface PlacedMark {
  offset: number;
  mark: TableMark;
}

/** Kept beside the text, so that no value can pass for one. */
const marksByOutput = new WeakMap<TextOutput, PlacedMark[]>();

/** Leaves a note at the end of what is written, for when the table is complete. */
export function addTableMark(out: TextOutput, mark: TableMark): void {
  const marks = tableMarksOf(out);
  marksByOutput.set(out, marks);
  marks.push({ offset: out.length - out.hiddenLength, mark });
}

export function tableMarksOf(out: TextOutput): PlacedMark[] {
  return marksByOutput.get(out) ?? [];
}
