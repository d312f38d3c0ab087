import type { Inherited } from './inherited.ts';
import type { Anchor, Block, Image, Inline, Paragraph, RichStyle, Slot } from './model.ts';

function areAlike(first: RichStyle, second: RichStyle): boolean {
  const keys = Object.keys({ ...first, ...second }) as (keyof RichStyle)[];
  return keys.every((key) => first[key] === second[key]);
}

/** Gathers the content of a page, an item or a cell into blocks, and treats white space as a browser does. */
export class Flow {
  readonly blocks: Block[] = [];
  private paragraph: Paragraph | undefined;
  /** A space that is written only if something follows it on its line. */
  private space: Inherited | undefined;
  private isAtLineStart = true;
  /** They wait for something to point at. */
  private readonly anchors: Anchor[];

  constructor(outer?: Flow) {
    this.anchors = outer?.anchors ?? [];
  }

  addText(text: string, around: Inherited): void {
    const lines = around.keeps ? text.split(/\r\n?|\n/) : [text];
    lines.forEach((line, index) => {
      if (index > 0) this.addLineBreak(around);
      if (around.keeps === 'all') this.addWords(line, around);
      else this.addCollapsed(line, around);
    });
  }

  addLineBreak(around: Inherited): void {
    this.space = undefined;
    this.append('\n', around);
    this.isAtLineStart = true;
  }

  addObject(object: Image | Slot, around: Inherited): void {
    this.writeSpace();
    this.open(around).push(object);
  }

  addAnchor(name: string): void {
    this.anchors.push({ kind: 'anchor', name });
  }

  addBlock(block: Block): void {
    this.endParagraph();
    if (block.kind !== 'page-break' || this.blocks.at(-1)?.kind !== 'page-break')
      this.blocks.push(block);
  }

  addEmptyParagraph(around: Inherited): void {
    this.open(around);
    this.endParagraph();
  }

  /** A line break at the end of a block makes no further line. */
  endParagraph(): void {
    const last = this.paragraph?.inlines.at(-1);
    if (last?.kind === 'text' && last.text.endsWith('\n')) {
      last.text = last.text.slice(0, -1);
      if (last.text === '') this.paragraph?.inlines.pop();
    }
    this.paragraph = this.space = undefined;
    this.isAtLineStart = true;
  }

  private addCollapsed(text: string, around: Inherited): void {
    const collapsed = text.replace(/[ \t\r\n]+/g, ' ');
    if (collapsed.startsWith(' ')) this.space ??= around;
    this.addWords(collapsed.replace(/^ | $/g, ''), around);
    if (collapsed.endsWith(' ')) this.space ??= around;
  }

  private addWords(words: string, around: Inherited): void {
    if (words === '') return;
    this.writeSpace();
    this.append(words, around);
  }

  private writeSpace(): void {
    if (this.space && !this.isAtLineStart) this.append(' ', this.space);
    this.space = undefined;
    this.isAtLineStart = false;
  }

  private append(text: string, around: Inherited): void {
    const { style, link } = around;
    const inlines = this.open(around);
    const last = inlines.at(-1);
    if (last?.kind === 'text' && last.link === link && areAlike(last.style, style))
      last.text += text;
    else inlines.push({ kind: 'text', text, style, link });
  }

  private open({ format, role }: Inherited): Inline[] {
    if (!this.paragraph) {
      this.paragraph = { kind: 'paragraph', inlines: [], format: { ...format }, role };
      this.blocks.push(this.paragraph);
    }
    for (const anchor of this.anchors.splice(0)) this.paragraph.inlines.push(anchor);
    return this.paragraph.inlines;
  }
}
