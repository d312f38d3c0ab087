import { Output } from '../../../evaluate/program.ts';
import { paragraphReset, toRtf, type Properties } from '../read/formatting.ts';
import type { Mark } from '../read/model.ts';
import { delimited } from '../read/tree.ts';
import type { WrittenBlocks } from '../write/blocks.ts';
import type { Palette } from '../write/palette.ts';

/** What all stories of one document add to together. */
export interface Additions {
  palette: Palette;
  bookmarks: Set<string>;
  /** The offsets in the template of what has been written and must not be again. */
  writtenOnce: Set<number>;
}

/** What was written last in the story or cell. */
type Previous =
  | { kind: 'paragraph'; markPosition: number }
  /** `spare` is the place of a dropped paragraph, which comes back if nothing else follows the table. */
  | { kind: 'table'; spare?: number };

const JOINS_WORD = /^[a-zA-Z\d -]/;
const PARAGRAPH_MARK = '\\par ';

/**
 * The text of one story. Sections cut paragraphs and join their pieces, and blocks split them, so it is
 * decided only here whether a paragraph is written, and with which format.
 */
export class RtfOutput extends Output {
  readonly additions: Additions;
  /** That of the template's paragraph in which the open one got its first content. */
  private format: Properties | undefined;
  /** Where the white space and the label of the open paragraph are, while it has no content. */
  private blanks: number[] = [];
  private mayDrop = false;
  private lastWritten = '';
  private previous: Previous | undefined;
  private inlineParagraphEnd: number | undefined;

  constructor(additions: Additions) {
    super();
    this.additions = additions;
  }

  /** Keeps a control word from running into the text after it. */
  override write(rtf: string): void {
    if (rtf === '') return;
    if (JOINS_WORD.test(rtf) && delimited(this.lastWritten) !== this.lastWritten) super.write(' ');
    super.write(rtf);
    this.lastWritten = rtf;
  }

  /** `format` is that of the template's paragraph, here and below. */
  noteContent(format: Properties): void {
    this.format ??= format;
  }

  writeInline(rtf: string, format: Properties): void {
    this.format ??= format;
    this.write(rtf);
  }

  /** Two paragraphs of rich text with nothing between them, as a loop gives, must not run together. */
  writeInlineParagraph(rtf: string, format: Properties): void {
    if (this.format && this.inlineParagraphEnd === this.length)
      this.writeMark(PARAGRAPH_MARK, format);
    this.writeInline(rtf, format);
    this.inlineParagraphEnd = this.length;
  }

  writeBlank(rtf: string): void {
    this.write(rtf);
    if (!this.format) this.blanks.push(this.position - 1);
  }

  /** The open paragraph goes if it ends without content. */
  allowDrop(): void {
    this.mayDrop = true;
  }

  turnRightToLeft(): void {
    const format = this.format ?? [];
    const isAtStart = !format.some(({ name }) => /^q[cj]$/.test(name));
    const kept = format.filter(({ name }) => name !== 'ltrpar' && name !== 'ql');
    this.format = [...kept, { name: 'rtlpar' }, ...(isAtStart ? [{ name: 'qr' }] : [])];
  }

  /** Text on either side of them stays, as a paragraph of its own. */
  writeBlocks({ rtf, startsWithTable, endsWithTable }: WrittenBlocks, format: Properties): void {
    if (this.format) this.writeMark(PARAGRAPH_MARK, format);
    this.dropBlanks();
    // Tables that touch become one.
    if (startsWithTable && this.previous?.kind === 'table' && !this.restoreSpare())
      this.write(PARAGRAPH_MARK);
    this.write(`{${rtf}`);
    this.previous = endsWithTable
      ? { kind: 'table' }
      : { kind: 'paragraph', markPosition: this.position };
    this.write(endsWithTable ? '' : PARAGRAPH_MARK);
    // Not all readers go back to the paragraph's format at the end of a group.
    this.write(`}${paragraphReset(format)}`);
    this.mayDrop = true;
  }

  /** `rtf` is the mark as the template spells it. */
  endParagraph({ name, formatting }: Mark, rtf: string): void {
    const { previous } = this;
    const isDropped = this.mayDrop && !this.format;
    const endsCell = name.endsWith('cell');
    if (isDropped) this.dropBlanks();
    if (isDropped && name === 'par') {
      if (previous?.kind === 'table') previous.spare ??= this.reserve();
    } else if (isDropped && name !== 'sect' && previous?.kind === 'paragraph') {
      if (endsCell) this.replaceAt(previous.markPosition, `\\${name} `);
    } else {
      this.writeMark(
        name === '' && !this.format && previous?.kind === 'table' ? PARAGRAPH_MARK : rtf,
        formatting.paragraph,
      );
    }
    if (endsCell) this.previous = undefined;
    this.mayDrop = false;
  }

  startRow(): void {
    this.restoreSpare();
    this.previous = undefined;
  }

  endRow(): void {
    this.previous = { kind: 'table' };
  }

  override finish(): string {
    this.restoreSpare();
    return super.finish();
  }

  /** A paragraph has the format that is in force at its mark. */
  private writeMark(rtf: string, inForce: Properties): void {
    const { format = inForce } = this;
    const differs = format !== inForce && toRtf(format) !== toRtf(inForce);
    if (differs) this.write(paragraphReset(format));
    this.previous = { kind: 'paragraph', markPosition: this.position };
    this.write(rtf);
    if (differs) this.write(paragraphReset(inForce));
    this.format = undefined;
    if (this.blanks.length > 0) this.blanks = [];
  }

  private dropBlanks(): void {
    for (const position of this.blanks.splice(0)) this.replaceAt(position, '{}');
  }

  private restoreSpare(): boolean {
    const spare = this.previous?.kind === 'table' ? this.previous.spare : undefined;
    if (spare !== undefined) this.replaceAt(spare, PARAGRAPH_MARK);
    return spare !== undefined;
  }
}
