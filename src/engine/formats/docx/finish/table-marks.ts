import type { CellLook } from '../../../content/tables/cell.ts';
import type { Placed } from '../../../content/tables/grid.ts';
import type { DocumentState } from '../compile/document-state.ts';
import type { XmlElement } from '../package/xml.ts';
import { Marks } from './marks.ts';

export type TableMark =
  /** Anywhere inside a cell. */
  | { kind: 'look'; look: CellLook }
  /** These three stand between the cells of a row. `cells` are those of the template. */
  | { kind: 'loop'; cells: Placed<XmlElement>[]; distributes: boolean }
  | { kind: 'pass' }
  | { kind: 'loop-end' }
  /** In a table whose cell got narrower. The width is in points. */
  | { kind: 'fit'; width: number };

export class TableMarks extends Marks<TableMark> {
  constructor(document: DocumentState) {
    super(document, 'table');
  }
}
