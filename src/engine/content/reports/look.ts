import { INK, inkOn, PAPER, solidLine, TIGHT } from '../rich/made-tables.ts';
import type { Border, Cell, ParagraphFormat, RichStyle, Table } from '../rich/model.ts';
import type { Align, Highlight, ReportStyle } from './model.ts';

/** All that a cell has but its text and alignment. Cells share these objects, which lets a format reuse its markup. */
export interface CellLook extends Pick<Cell, 'background' | 'borders'> {
  text: RichStyle;
}

export const ALIGNED: Record<Align, ParagraphFormat> = {
  left: { ...TIGHT, align: 'left' },
  center: { ...TIGHT, align: 'center' },
  right: { ...TIGHT, align: 'right' },
};

/** Of the size of the tag's text. */
function scaleFor(columnCount: number): number {
  if (columnCount <= 6) return 0.9;
  return columnCount <= 9 ? 0.8 : 0.7;
}

/** The colours, lines and sizes of one report. */
export class ReportLook {
  readonly table: Pick<Table, 'borders' | 'rowLine' | 'padding'>;
  readonly heading: CellLook;
  readonly plain: CellLook;
  readonly striped: CellLook;
  readonly outerBreak: CellLook;
  readonly innerBreak: CellLook;
  readonly subtotal: CellLook;
  readonly total: CellLook;
  readonly note: RichStyle;
  private readonly highlighted = new Map<CellLook, Map<Highlight, CellLook>>();

  /** With `isBare`, one of the template's table styles gives the look, and only what the data asks for is added. */
  constructor(style: ReportStyle, columnCount: number, isBare: boolean) {
    const usual = <T>(value: T): T | undefined => (isBare ? undefined : value);
    const line = solidLine(style.lineColour ?? INK.line);
    const strong = solidLine(style.lineColour ?? INK.strongLine, 1);
    const size = style.fontSize
      ? { size: style.fontSize }
      : usual({ scale: scaleFor(columnCount) });
    const sides = style.hasGrid ? { left: line, right: line } : undefined;
    const look = (
      text: RichStyle,
      background?: string,
      edges?: Record<string, Border>,
    ): CellLook => ({
      text: { ...size, ...text, colour: text.colour ?? (background && inkOn(background)) },
      background,
      borders: edges ? { ...sides, ...edges } : sides,
    });
    const breakText = { bold: true, colour: style.breakColour };
    const inset = columnCount > 9 ? 3 : 5;

    this.table = {
      borders: usual({ top: line, bottom: line }),
      rowLine: usual(line),
      padding: { top: 3, left: inset, bottom: 3, right: inset },
    };
    this.heading = look(
      { colour: style.headingColour },
      style.headingBackground ?? usual(PAPER.heading),
      usual({ bottom: strong }),
    );
    this.plain = look({});
    this.striped = style.stripe ? look({}, style.stripe) : this.plain;
    this.outerBreak = look(breakText, style.breakBackground ?? usual(PAPER.faint));
    this.innerBreak = look({ ...breakText, italic: true }, style.breakBackground);
    this.subtotal = look({ bold: true });
    this.total = look({ bold: true }, usual(PAPER.heading), usual({ top: strong }));
    this.note = { ...size };
  }

  /** A later highlight goes before an earlier one. */
  withHighlight(base: CellLook, highlight: Highlight): CellLook {
    const known = this.highlighted.get(base) ?? new Map<Highlight, CellLook>();
    const { background, colour, bold = base.text.bold } = highlight;
    const look = known.get(highlight) ?? {
      borders: base.borders,
      background: background ?? base.background,
      text: {
        ...base.text,
        bold,
        colour: colour ?? (background ? inkOn(background) : base.text.colour),
      },
    };
    this.highlighted.set(base, known.set(highlight, look));
    return look;
  }
}
