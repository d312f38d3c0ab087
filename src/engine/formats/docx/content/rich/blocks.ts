import { EMPTY_PARAGRAPH, RULE } from '../../../../content/rich/defaults.ts';
import type { Block, List, Paragraph } from '../../../../content/rich/model.ts';
import { ContentError } from '../../../../content/resources.ts';
import { shorten } from '../../../../diagnostics/finding.ts';
import type { XmlElement } from '../../package/xml.ts';
import { measureOf } from '../room.ts';
import type { Frame, Host } from './host.ts';
import { levelInside, LEVELS, RichNumbering, type Numbering } from './numbering.ts';
import { ParagraphWriter, type Label, type Position } from './paragraphs.ts';
import { twips } from './properties.ts';
import { QUOTE_INDENT, RichStyles } from './rich-styles.ts';
import type { RunsWriter } from './runs.ts';
import { TableWriter } from './tables.ts';

const PAGE_BREAK = '<w:p><w:r><w:br w:type="page"/></w:r></w:p>';
/** For where Word needs a paragraph, and the reader doesn't. */
const SLIM_PARAGRAPH =
  '<w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="120" w:lineRule="exact"/></w:pPr></w:p>';
/** A table has no spacing of its own. */
const SPACE_AFTER_TABLE = 9;
const SPACER = SLIM_PARAGRAPH.replace('120', String(twips(SPACE_AFTER_TABLE)));

/** Writes the blocks of one piece of rich text, or of one of its cells. */
export class BlocksWriter {
  private readonly host: Host;
  private readonly runs: RunsWriter;
  private readonly paragraphs: ParagraphWriter;
  private readonly pieces: string[] = [];
  private isAfterTable = false;
  /** What the next paragraph has to carry. */
  private label: Label | undefined;
  private startsPage = false;

  constructor(host: Host, runs: RunsWriter) {
    this.host = host;
    this.runs = runs;
    this.paragraphs = new ParagraphWriter(host, runs);
  }

  write(blocks: Block[]): string {
    this.blocks(blocks, { width: this.host.room.width, indent: 0, depth: 0 });
    if (this.isAfterTable && this.host.options.endsWithSpace) this.pieces.push(SPACER);
    return this.pieces.join('') + (this.startsPage ? PAGE_BREAK : '');
  }

  private writeCell(blocks: Block[], frame: Frame): string {
    this.blocks(blocks.length > 0 ? blocks : [EMPTY_PARAGRAPH], frame);
    const needsParagraph = this.isAfterTable || this.pieces.length === 0;
    return this.pieces.join('') + (needsParagraph ? SLIM_PARAGRAPH : '');
  }

  /** `outer` is the numbering of the list whose item they are, if its first inner list can go on with it. */
  private blocks(blocks: Block[], frame: Frame, outer?: Numbering): void {
    const firstList = blocks.find(({ kind }) => kind === 'list');
    blocks.forEach((block, index) => {
      const next = blocks[index + 1];
      switch (block.kind) {
        case 'paragraph':
          this.paragraph(block, frame, next);
          break;
        case 'rule':
          this.paragraph(RULE, frame, next);
          break;
        case 'list':
          this.list(block, frame, block === firstList ? outer : undefined);
          break;
        case 'quote':
          this.blocks(block.blocks, this.quoted(frame));
          break;
        case 'table':
          this.beforeTable(frame);
          this.pieces.push(
            new TableWriter(this.host, block, frame).write((inner, cell) =>
              new BlocksWriter(this.host, this.runs).writeCell(inner, cell),
            ),
          );
          this.isAfterTable = true;
          break;
        case 'page-break':
          this.startsPage = !frame.cell;
      }
    });
  }

  private paragraph(paragraph: Paragraph, frame: Frame, next?: Block): void {
    const { role } = paragraph;
    const position: Position = {
      label: this.label,
      startsPage: this.startsPage,
      keepsWithNext:
        frame.cell?.keepsWithNext === true || (role?.name === 'caption' && next?.kind === 'table'),
      format: {},
    };
    if (this.isAfterTable && role?.name !== 'heading')
      position.format = { spaceBefore: SPACE_AFTER_TABLE };
    if (frame.cell && !next) position.format = { ...position.format, spaceAfter: 0 };
    this.pieces.push(this.paragraphs.write(paragraph, frame, position));
    this.label = undefined;
    this.startsPage = this.isAfterTable = false;
  }

  /** A table can carry no label and no page break, and Word joins tables that touch. */
  private beforeTable(frame: Frame): void {
    if (this.label) this.paragraph(EMPTY_PARAGRAPH, frame);
    else if (this.startsPage)
      this.pieces.push(SLIM_PARAGRAPH.replace('<w:pPr>', '$&<w:pageBreakBefore/>'));
    else if (this.isAfterTable) this.pieces.push(SLIM_PARAGRAPH);
    this.startsPage = false;
  }

  private quoted(frame: Frame): Frame {
    const style = this.host.out.document.feature(RichStyles).quote();
    const step = frame.indent === 0 ? style.indent : Math.max(style.indent, QUOTE_INDENT);
    return { ...frame, style, indent: frame.indent + (step || QUOTE_INDENT) };
  }

  private list(list: List, frame: Frame, outer: Numbering | undefined): void {
    const lists = this.host.out.document.feature(RichNumbering);
    const chosen = (isOrdered: boolean): XmlElement[] | undefined => this.chosenLevels(isOrdered);
    const depth = Math.min(frame.depth, LEVELS - 1);
    const level = lists.levelFor(list, depth, chosen);
    const base = frame.listBase ?? (frame.indent || this.tagIndent(frame));
    const indent = Math.max(base + level.indent, frame.indent + level.hanging);
    const inside: Frame = {
      ...frame,
      indent,
      listBase: base,
      depth: frame.depth + 1,
      style: this.itemStyle(level.style),
    };

    // An item that begins with a list has its own label on a line before it.
    if (this.label) this.paragraph(EMPTY_PARAGRAPH, frame);
    const goesOn = depth === frame.depth && outer?.levels[depth] === levelInside(level, list.start);
    let numbering = goesOn ? outer : undefined;
    let count = list.start;
    for (const { blocks, number = count } of list.items) {
      if (!numbering || number !== count) numbering = lists.add(list, depth, number, chosen);
      this.label = { listId: numbering.id, depth, level };
      this.blocks(blocks, inside, numbering);
      if (this.hasLabel) this.paragraph(EMPTY_PARAGRAPH, inside);
      count = number + 1;
    }
  }

  private get hasLabel(): boolean {
    return this.label !== undefined;
  }

  private tagIndent(frame: Frame): number {
    const { options, tag, out } = this.host;
    if (!options.usesTagStyle || !tag || frame.cell) return 0;
    const indent = out.document.source.styles.paragraphProperty(tag.paragraph, 'w:ind');
    return measureOf(indent, 'w:left', 'w:start') ?? 0;
  }

  private itemStyle(ofLevel: string | undefined): Frame['style'] {
    if (this.host.options.usesTagStyle) return undefined;
    return { id: ofLevel ?? this.host.out.document.feature(RichStyles).listParagraph() };
  }

  private chosenLevels(isOrdered: boolean): XmlElement[] | undefined {
    const { options, out, report } = this.host;
    const name = isOrdered ? options.orderedListStyle : options.unorderedListStyle;
    if (name === undefined) return undefined;
    const levels = out.document.feature(RichNumbering).templateLevels(name.trim());
    if (levels) return levels;
    const message = `is "${shorten(name)}", but the template has no such list. Give the number of one of its list formats, or the name of a list style.`;
    report(new ContentError(message, { option: `${isOrdered ? '' : 'un'}ordered_list_style` }));
    return undefined;
  }
}
