import { Output } from '../../../evaluate/program.ts';
import type { DocumentState } from './document-state.ts';
import { OpenRanges } from './ranges.ts';

interface OpenParagraph {
  start: number;
  headEnd: number;
  sectionBreakAt: number;
  /** The chunks that hold only white space, and go if the paragraph goes. */
  blanks: { from: number; to: number }[];
  hasContent: boolean;
  isDroppable: boolean;
}

interface OpenContainer {
  last: 'nothing' | 'paragraph' | 'table';
  /** A paragraph that was dropped since the last block, in case one turns out to be needed. */
  spare?: string;
  paragraph?: OpenParagraph;
  table?: { spareAt: number; headEnd: number; rows: number };
}

/**
 * The XML of one part as it is written. Where sections add or remove blocks, it keeps to Word's
 * rules: a container ends with a paragraph, a table has a row, and two tables don't touch.
 */
export class PartOutput extends Output {
  readonly document: DocumentState;
  /** The path of the part that it will be, which its relationships start from. */
  readonly path: string;
  readonly ranges = new OpenRanges(this);
  /** The id of the relationship for each address that was filled in. */
  readonly links = new Map<string, string>();
  private readonly enclosing: OpenContainer[] = [];
  private container: OpenContainer = { last: 'nothing' };
  private blankStart = 0;

  constructor(document: DocumentState, path: string) {
    super();
    this.path = path;
    this.document = document;
  }

  startContainer(): void {
    this.enclosing.push(this.container);
    this.container = { last: 'nothing' };
  }

  endContainer(): void {
    if (this.container.last !== 'paragraph') this.write(this.container.spare ?? '<w:p/>');
    this.container = this.enclosing.pop() ?? { last: 'nothing' };
  }

  noteParagraph(): void {
    this.container.last = 'paragraph';
    this.container.spare = undefined;
  }

  /** Starts a paragraph that a section tag cuts. Its end may come from another paragraph of the template. */
  startParagraph(isDroppable: boolean): void {
    const start = this.position;
    this.container.paragraph = {
      start,
      headEnd: start,
      sectionBreakAt: start,
      blanks: [],
      hasContent: false,
      isDroppable,
    };
  }

  reserveSectionBreak(): void {
    this.paragraph.sectionBreakAt = this.reserve();
  }

  endParagraphHead(): void {
    this.paragraph.headEnd = this.position;
  }

  noteContent(): void {
    this.paragraph.hasContent = true;
  }

  startBlank(): void {
    this.blankStart = this.position;
  }

  endBlank(): void {
    this.paragraph.blanks.push({ from: this.blankStart, to: this.position });
  }

  allowDrop(): void {
    this.paragraph.isDroppable = true;
  }

  endParagraph(endTag: string, sectionBreak: string | undefined): void {
    const { paragraph } = this;
    if (sectionBreak !== undefined) {
      this.replaceAt(paragraph.sectionBreakAt, sectionBreak);
    } else if (paragraph.isDroppable && !paragraph.hasContent) {
      // Bookmarks stay behind, between the paragraphs, where they are just as valid.
      this.container.spare = this.clear(paragraph.start, paragraph.headEnd) + endTag;
      for (const { from, to } of paragraph.blanks) this.clear(from, to);
      return;
    }
    this.write(endTag);
    this.noteParagraph();
  }

  startTable(): void {
    this.container.table = { spareAt: this.reserve(), headEnd: 0, rows: 0 };
  }

  endTableHead(): void {
    if (this.container.table) this.container.table.headEnd = this.position;
  }

  noteRow(): void {
    if (this.container.table) this.container.table.rows++;
  }

  endTable(endTag: string): void {
    const { container } = this;
    const { spareAt = 0, headEnd = 0, rows = 0 } = container.table ?? {};
    if (rows === 0) {
      this.clear(spareAt, headEnd);
      return;
    }
    if (container.last === 'table') this.replaceAt(spareAt, container.spare ?? '');
    this.write(endTag);
    container.last = 'table';
    container.spare = undefined;
  }

  /** The finished XML, in pieces. */
  finishPieces(): string[] {
    this.ranges.removeHalves();
    return this.chunks;
  }

  private get paragraph(): OpenParagraph {
    if (!this.container.paragraph) throw new Error('No paragraph is open.');
    return this.container.paragraph;
  }
}
