import type { Output } from '../../../evaluate/program.ts';

interface Range {
  id: string;
  /** Where its start and, once written, its end stand. */
  positions: number[];
}

/** Pairs the two ends of bookmarks and comments, which a section may repeat or skip one at a time. */
export class OpenRanges {
  private readonly out: Output;
  private readonly open = new Map<string, Range>();
  private readonly comments = new Map<string, Range>();
  private readonly referenced = new Set<string>();

  constructor(out: Output) {
    this.out = out;
  }

  /** A comment is anchored to the first copy only. Other ranges may start again once they have ended. */
  mayStart(key: string): boolean {
    return !this.open.has(key) && !this.comments.has(key);
  }

  start(key: string, id: string, xml: string): void {
    const range = { id, positions: [this.out.position] };
    this.open.set(key, range);
    if (key.startsWith('comment')) this.comments.set(key, range);
    this.out.write(xml);
  }

  end(key: string, xmlFor: (id: string) => string): void {
    const range = this.open.get(key);
    if (!range) return;
    this.open.delete(key);
    range.positions.push(this.out.position);
    this.out.write(xmlFor(range.id));
  }

  noteCommentReference(id: string): void {
    this.referenced.add(id);
  }

  /** Removes starts that never ended, and the ranges of comments that were left out. */
  removeHalves(): void {
    const unreferenced = [...this.comments.values()].filter(({ id }) => !this.referenced.has(id));
    for (const { positions } of [...this.open.values(), ...unreferenced]) {
      for (const position of positions) this.out.replaceAt(position, '');
    }
  }
}
