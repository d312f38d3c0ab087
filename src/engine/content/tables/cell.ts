import type { TextStyle } from '../content.ts';

export const EDGES = ['top', 'left', 'bottom', 'right'] as const;
export const SIDES = [...EDGES, 'diagonal_down', 'diagonal_up'] as const;
export type Side = (typeof SIDES)[number];

export interface Border {
  /** One of Word's names, such as `dotDash`. */
  style: string;
  /** In points. */
  size: number;
  colour?: string;
}

/** A share is of the table's width in the template, from 0 to 1. Either kind of 0 removes the column. */
export type CellWidth = { points: number } | { share: number };

/** What a tag asks of the cell around it. Colours are six hexadecimal digits. */
export interface CellLook {
  background?: string;
  borders?: Partial<Record<Side, Border>>;
  width?: CellWidth;
  /** The width of a removed column goes to the others. */
  keepsTableWidth?: boolean;
  /** Cells above one another that have the same group become one. */
  group?: string;
  rowSpan?: number;
  columnSpan?: number;
}

/** A text, and the look of the table cell that it stands in. */
export interface CellContent {
  kind: 'cell';
  text: string;
  style: TextStyle;
  look: CellLook;
}

export function removesColumn({ width }: CellLook): boolean {
  return width !== undefined && ('points' in width ? width.points : width.share) === 0;
}

/** Of several tags in one cell, the later wins where both speak. */
export function combineLooks(first: CellLook, second: CellLook): CellLook {
  return { ...first, ...second, borders: { ...first.borders, ...second.borders } };
}
