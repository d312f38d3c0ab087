import { startsRightToLeft } from '../../../content/direction.ts';
import { EMPTY_PARAGRAPH, RULE } from '../../../content/rich/defaults.ts';
import { SIDES } from '../../../content/rich/model.ts';
import type {
  Block,
  List,
  Paragraph,
  ParagraphFormat,
  RichStyle,
} from '../../../content/rich/model.ts';
import { textOfInlines } from '../../../content/rich/walk.ts';
import { numberLabel } from '../number-label.ts';
import { toRtf } from '../read/formatting.ts';
import { withChanges, type InlineWriter } from './inlines.ts';
import { borderWords, inTable, slimParagraph, tableRtf } from './tables.ts';
import { twips } from './text.ts';

/** Where blocks go. Lengths are in points. */
export interface Frame {
  width: number;
  indent: number;
  /** How many tables, and how many lists, lie around them. */
  tableDepth: number;
  listDepth: number;
  /** What their paragraphs and their text start from. */
  format: ParagraphFormat;
  style: RichStyle;
  keepsWithNext?: boolean;
}

/** Blocks as RTF. If the last is a paragraph, its mark is left to the caller, since a cell ends with another. */
export interface WrittenBlocks {
  rtf: string;
  startsWithTable: boolean;
  endsWithTable: boolean;
}

const HEADING_SCALES = [1.6, 1.35, 1.15];
const BULLETS = { disc: '•', circle: '◦', square: '▪', none: '' };
const STEP = 22;
const SPACE_AFTER_TABLE = 9;
const LEAST_WIDTH = 24;

function labelOf({ marker, isOrdered }: List, number: number, depth: number): string {
  const chosen =
    marker ?? (isOrdered ? 'decimal' : (['disc', 'circle'] as const)[depth % 2]) ?? 'disc';
  if (chosen in BULLETS) return BULLETS[chosen as keyof typeof BULLETS];
  return numberLabel(number, chosen) + (chosen.endsWith('alpha') ? ')' : '.');
}

function lookOf({ role }: Paragraph): { style: RichStyle; format: ParagraphFormat } {
  if (role?.name !== 'heading')
    return {
      style: {
        isCode: role?.name === 'code' || undefined,
        italic: role?.name === 'caption' || undefined,
      },
      format: {},
    };
  const style = { bold: true, scale: HEADING_SCALES[role.level - 1] };
  return { style, format: { spaceBefore: 12, spaceAfter: 4 } };
}

function alignment({ align, isRightToLeft }: ParagraphFormat): string {
  if (align === 'start' || align === undefined) return isRightToLeft ? '\\qr' : '';
  if (align === 'end') return isRightToLeft ? '\\ql' : '\\qr';
  return { left: '\\ql', right: '\\qr', center: '\\qc', justify: '\\qj' }[align];
}

/** Writes the blocks of one piece of rich text, or of one of its cells. */
export class BlockWriter {
  private readonly inlines: InlineWriter;
  private readonly pieces: string[] = [];
  private first: 'paragraph' | 'table' | undefined;
  private last: 'paragraph' | 'table' | undefined;
  /** What the next paragraph has to carry. */
  private label: string | undefined;
  private startsPage = false;

  constructor(inlines: InlineWriter) {
    this.inlines = inlines;
  }

  write(blocks: Block[], frame: Frame): WrittenBlocks {
    this.blocks(blocks, frame, true);
    if (!this.last || this.startsPage) this.paragraph(EMPTY_PARAGRAPH, frame);
    return {
      rtf: this.pieces.join(''),
      startsWithTable: this.first === 'table',
      endsWithTable: this.last === 'table',
    };
  }

  private add(kind: 'paragraph' | 'table', rtf: string): void {
    this.pieces.push(this.last === 'paragraph' ? '\\par\n' : '', rtf);
    this.first ??= kind;
    this.last = kind;
  }

  private blocks(blocks: Block[], frame: Frame, endsFrame = false): void {
    for (const block of blocks) {
      switch (block.kind) {
        case 'paragraph':
          this.paragraph(
            block,
            frame,
            endsFrame && frame.tableDepth > 0 && block === blocks.at(-1),
          );
          break;
        case 'rule':
          this.paragraph(RULE, frame);
          break;
        case 'list':
          this.list(block, frame);
          break;
        case 'quote':
          this.blocks(block.blocks, {
            ...frame,
            indent: frame.indent + STEP,
            style: { ...frame.style, italic: true },
          });
          break;
        case 'page-break':
          this.startsPage = frame.tableDepth === 0;
          break;
        case 'table':
          // A table can carry no label and no page break, and tables that touch become one.
          if (this.label !== undefined || this.startsPage) this.paragraph(EMPTY_PARAGRAPH, frame);
          else if (this.last === 'table') this.add('paragraph', slimParagraph(frame.tableDepth));
          this.add(
            'table',
            tableRtf(block, frame, this.inlines.palette, (inner, cell) =>
              new BlockWriter(this.inlines).write(inner, cell),
            ),
          );
      }
    }
  }

  private list(list: List, frame: Frame): void {
    const inside = {
      ...frame,
      indent: frame.indent + STEP,
      listDepth: frame.listDepth + 1,
      format: { ...frame.format, spaceBefore: 0, spaceAfter: 3 },
    };
    if (this.label !== undefined) this.paragraph(EMPTY_PARAGRAPH, frame);
    let count = list.start;
    for (const { blocks, number = count } of list.items) {
      this.label = labelOf(list, number, frame.listDepth);
      this.blocks(blocks.length > 0 ? blocks : [EMPTY_PARAGRAPH], inside);
      count = number + 1;
    }
  }

  private paragraph(paragraph: Paragraph, frame: Frame, endsCell = false): void {
    const { site, palette } = this.inlines;
    const { inlines, role } = paragraph;
    const look = lookOf(paragraph);
    const usual = { ...frame.format, ...look.format };
    if (this.last === 'table')
      usual.spaceBefore = Math.max(usual.spaceBefore ?? 0, SPACE_AFTER_TABLE);
    if (endsCell) usual.spaceAfter = 0;
    const format = withChanges(usual, paragraph.format);
    format.isRightToLeft ??= startsRightToLeft(textOfInlines(inlines));
    format.indent = Math.max(
      0,
      Math.min(frame.indent + (format.indent ?? 0), frame.width - LEAST_WIDTH),
    );
    if (this.label !== undefined) format.firstLine = -STEP;

    const style = withChanges(frame.style, look.style);
    const words = [
      `\\pard${inTable(frame.tableDepth)}`,
      this.startsPage ? '\\pagebb' : '',
      role?.name === 'heading' ? `\\outlinelevel${role.level - 1}` : '',
      frame.keepsWithNext || role?.name === 'heading' || role?.name === 'caption' ? '\\keepn' : '',
      this.formatWords(format, frame),
    ];
    const label =
      this.label === undefined ? '' : site.styled(`${this.label}\t`, frame.style, palette);
    const text = this.inlines.write(inlines, style, frame.width - format.indent);
    // A line is at least as high as its paragraph's mark, so that takes the size of the text.
    const [first] = inlines;
    const { size, scale } = first?.kind === 'text' ? withChanges(style, first.style) : style;
    const markSize = site.styleWords({ size: size ?? site.fontSize * (scale ?? 1) }, palette);
    const ownSize = site.styleWords({ size: site.fontSize }, palette);
    this.add(
      'paragraph',
      `${words.join('')}${ownSize} ${label}${text}${markSize === ownSize ? '' : `${markSize} `}`,
    );
    this.label = undefined;
    this.startsPage = false;
  }

  private formatWords(format: ParagraphFormat, frame: Frame): string {
    const { site, palette } = this.inlines;
    const { indent, firstLine, spaceBefore, spaceAfter, lineHeight, background, borders } = format;
    const measure = (name: string, points: number | undefined): string =>
      points ? `\\${name}${twips(points)}` : '';
    // Outside its own tables, rich text has the line spacing of the tag's paragraph.
    const isInFlow = frame.tableDepth === site.tableDepth;
    let lines = isInFlow
      ? toRtf(site.paragraph.filter(({ name }) => /^sl(mult)?$/.test(name)))
      : '';
    if (lineHeight && 'share' in lineHeight)
      lines = `\\sl${Math.round(lineHeight.share * 240)}\\slmult1`;
    else if (lineHeight)
      lines = `\\sl${twips(lineHeight.points) * (format.isLineExact ? -1 : 1)}\\slmult0`;
    return [
      format.isRightToLeft ? '\\rtlpar' : '',
      alignment(format),
      measure(format.isRightToLeft ? 'ri' : 'li', indent) + measure('lin', indent),
      measure('fi', firstLine),
      measure('sb', Math.max(0, spaceBefore ?? 0)),
      measure('sa', Math.max(0, spaceAfter ?? 0)),
      lines,
      ...SIDES.map((side) => {
        const words = borderWords(borders?.[side], palette);
        return words && `\\brdr${side.charAt(0)}${words}\\brsp80`;
      }),
      background ? `\\cbpat${palette.colour(background)}` : '',
    ].join('');
  }
}
