import { HAS_RIGHT_TO_LEFT } from '../../../../content/direction.ts';
import type { Slot } from '../../../../content/rich/grid.ts';
import type { Cell, Paragraph, Stretch } from '../../../../content/rich/model.ts';
import { escapeXml } from '../../package/xml.ts';

/** No text of a document has this character. */
const HOLE = '\uFFFF';
const MOST_IN_COLUMN = 32;

interface TextCell {
  slot: Slot;
  paragraph: Paragraph;
  stretch: Stretch;
  keepsWithNext: boolean;
}

/** A cell's XML on both sides of its text. */
interface Mould extends TextCell {
  before: string;
  after: string;
}

/** A cell whose XML depends on its text in no other way than by holding it. */
function asTextCell(slot: Slot, keepsWithNext: boolean): TextCell | undefined {
  const { blocks } = slot.cell;
  const paragraph = blocks[0];
  if (slot.rowsLeft > 1 || slot.isContinued || slot.cell.slot !== undefined) return undefined;
  if (blocks.length > 1 || paragraph?.kind !== 'paragraph' || paragraph.role) return undefined;
  const stretch = paragraph.inlines[0];
  if (paragraph.inlines.length > 1 || stretch?.kind !== 'text' || stretch.link) return undefined;
  if (/[\t\r\n]/.test(stretch.text) || HAS_RIGHT_TO_LEFT.test(stretch.text)) return undefined;
  return { slot, paragraph, stretch, keepsWithNext };
}

function haveOneLook(one: Cell, other: Cell): boolean {
  return (
    one.background === other.background &&
    one.borders === other.borders &&
    one.padding === other.padding &&
    one.verticalAlign === other.verticalAlign &&
    one.isHeader === other.isHeader
  );
}

function areAlike(one: TextCell, other: TextCell): boolean {
  return (
    one.stretch.style === other.stretch.style &&
    one.paragraph.format === other.paragraph.format &&
    (one.stretch.text === '') === (other.stretch.text === '') &&
    one.keepsWithNext === other.keepsWithNext &&
    one.slot.columnSpan === other.slot.columnSpan &&
    haveOneLook(one.slot.cell, other.slot.cell)
  );
}

/** In a long table most cells of a column differ only in their text, so the XML around that is made once. */
export class CellMoulds {
  private readonly byColumn: Mould[][] = [];

  /** Adds the cell's XML to `pieces`, as `write` would give it. */
  add(pieces: string[], slot: Slot, keepsWithNext: boolean, write: (slot: Slot) => string): void {
    const cell = asTextCell(slot, keepsWithNext);
    const mould = cell && this.mouldFor(cell, write);
    if (mould) pieces.push(mould.before, escapeXml(cell.stretch.text), mould.after);
    else pieces.push(write(slot));
  }

  private mouldFor(cell: TextCell, write: (slot: Slot) => string): Mould | undefined {
    const { slot, paragraph, stretch } = cell;
    const moulds = (this.byColumn[slot.column] ??= []);
    const known = moulds.find((mould) => areAlike(mould, cell));
    if (known ?? moulds.length >= MOST_IN_COLUMN) return known;

    const blocks = [{ ...paragraph, inlines: [{ ...stretch, text: stretch.text && HOLE }] }];
    const [before = '', after = ''] = write({ ...slot, cell: { ...slot.cell, blocks } }).split(
      HOLE,
    );
    const mould = { ...cell, before, after };
    moulds.push(mould);
    return mould;
  }
}
