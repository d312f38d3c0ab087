import { encodeText } from '../../data/text-encoding.ts';
import type { FilledDocument } from '../../formats/format.ts';
import type { Collector, Write } from '../collector.ts';

const BYTE_ORDER_MARK = '\uFEFF';

/** How the documents of one text format follow each other. */
export interface Joiner {
  /** What to write for the next document, which is counted from 1. */
  next(text: string, number: number): string;
  /** What to write after the last. */
  end?(): string;
}

export function lineBreakIn(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

export function withLastBreak(text: string): string {
  return text === '' || /[\r\n]$/.test(text) ? text : text + lineBreakIn(text);
}

/** Plain text has no pages, so an empty line stands between documents. */
export class PlainJoiner implements Joiner {
  next(text: string, number: number): string {
    return (number > 1 ? lineBreakIn(text) : '') + withLastBreak(text);
  }
}

export class TextMerger implements Collector {
  private readonly output: string;
  private readonly joiner: Joiner;
  private readonly write: Write;
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  private prepared = '';
  private count = 0;

  constructor(output: string, joiner: Joiner, write: Write) {
    this.output = output;
    this.joiner = joiner;
    this.write = write;
  }

  async prepare(filled: FilledDocument): Promise<void> {
    this.prepared = this.decoder.decode(await filled.toFile(this.output));
  }

  add(): void {
    const text = this.prepared;
    const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
    const joined = this.joiner.next(text.slice(mark.length), ++this.count);
    this.write(encodeText((this.count === 1 ? mark : '') + joined));
  }

  finish(): void {
    this.write(encodeText(this.joiner.end?.() ?? ''));
  }
}
