import type { Position, WordProcessor } from './word-processor/contract.ts';

/** In milliseconds. */
const PAUSE = 250;

/** A word in a paragraph, by the texts around it. They stay the same while the word is typed over. */
interface Slot {
  paragraph: string;
  before: string;
  after: string;
}

/** After a section is inserted, what is typed over the name in its opening tag goes into the closing tag too. */
export class LinkedName {
  private readonly processor: WordProcessor;
  private link: { open: Slot; close: Slot; name: string } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(processor: WordProcessor) {
    this.processor = processor;
  }

  begin(name: string, open: Position, close: Position): void {
    const slotAt = ({ paragraph, offset }: Position): Slot => {
      const text = this.processor.textOf(paragraph);
      return { paragraph, before: text.slice(0, offset), after: text.slice(offset + name.length) };
    };
    this.link = { open: slotAt(open), close: slotAt(close), name };
  }

  noteEdit(): void {
    clearTimeout(this.timer);
    if (this.link) this.timer = setTimeout(() => this.copy(), PAUSE);
  }

  end(): void {
    this.link = undefined;
  }

  /** Any edit outside the name ends the link. */
  private copy(): void {
    const { link, processor } = this;
    this.end();
    if (!link) return;
    const { open, close } = link;
    const text = processor.textOf(open.paragraph);
    if (!text.startsWith(open.before) || !text.endsWith(open.after)) return;
    const name = text.slice(open.before.length, text.length - open.after.length);
    if (name === link.name) this.link = link;
    if (name === link.name || /[{}<>]/.test(name)) return;
    const closing = processor.textOf(close.paragraph);
    if (!closing.endsWith(link.name + close.after)) return;
    const end = closing.length - close.after.length;
    const start = end - link.name.length;
    processor.replace({ paragraph: close.paragraph, start, end }, name);
    this.begin(name, { ...open, offset: open.before.length }, { ...close, offset: start });
  }
}
