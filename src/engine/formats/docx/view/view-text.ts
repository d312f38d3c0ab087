import { BARRIER, OBJECT } from '../../../syntax/characters.ts';
import type { Span } from '../../../syntax/span.ts';
import type { Decoration } from '../../format.ts';

/** Builds the text that is shown and the text that is scanned, side by side. */
export class ViewText {
  readonly decorations: Decoration[] = [];
  length = 0;
  private readonly shown: string[] = [];
  private readonly scanned: string[] = [];
  private readonly lastOfKind = new Map<Decoration['kind'], Decoration>();

  get text(): string {
    return this.shown.join('');
  }

  get scannable(): string {
    return this.scanned.join('');
  }

  add(text: string, scannable = text): Span {
    const start = this.length;
    this.shown.push(text);
    this.scanned.push(scannable);
    this.length += text.length;
    return { start, end: this.length };
  }

  /** Something in a paragraph that is not its text. A tag may reach around it. */
  addObject(text: string, kind?: Decoration['kind']): Span {
    return this.decorate(this.add(text, OBJECT.repeat(text.length)), kind);
  }

  /** Something between paragraphs. No tag reaches across it. */
  addBarrier(text: string, kind?: Decoration['kind']): Span {
    return this.decorate(this.add(text, BARRIER.repeat(text.length)), kind);
  }

  decorate(span: Span, kind: Decoration['kind'] | undefined): Span {
    if (!kind || span.start === span.end) return span;
    const last = this.lastOfKind.get(kind);
    if (last?.end === span.start && kind !== 'mark') {
      last.end = span.end;
    } else {
      const decoration = { start: span.start, end: span.end, kind };
      this.decorations.push(decoration);
      this.lastOfKind.set(kind, decoration);
    }
    return span;
  }
}
