import type { MappedParagraph, Span } from '../../worker/protocol.ts';
import type {
  Paragraph,
  ParagraphFinder,
  Position,
  Range,
  Stretch,
} from './word-processor/contract.ts';

/** A piece of text that both views show: its span in the text view, and its offset in the word processor's paragraph. */
type Piece = Span & { offset: number };

interface Pair extends Span {
  paragraph: Paragraph;
  pieces: Piece[];
}

function toStretch({ paragraph, pieces }: Pair, { start, end }: Span): Stretch | undefined {
  const touched = pieces.filter((piece) => piece.start < end && start < piece.end);
  const [first, last] = [touched[0], touched.at(-1)];
  if (!first || !last) return undefined;
  return {
    paragraph: paragraph.id,
    start: first.offset + Math.max(0, start - first.start),
    end: last.offset + Math.min(end, last.end) - last.start,
  };
}

/** Translates between offsets of the text view, which the rest of the app speaks, and places on the pages. */
export class Offsets {
  private readonly pairs: Pair[];
  private readonly byId: Map<string, Pair>;

  /** Both have to be of the same state of the file. */
  constructor(paragraphs: MappedParagraph[], find: ParagraphFinder) {
    this.pairs = paragraphs.flatMap(({ part, index, start, end, texts }) => {
      const paragraph = find(part, index);
      const pieces = texts.flatMap((text) => {
        const offset = paragraph?.textOffsets[text.index];
        return offset === undefined ? [] : { start: text.start, end: text.end, offset };
      });
      return paragraph ? { start, end, paragraph, pieces } : [];
    });
    this.byId = new Map(this.pairs.map((pair) => [pair.paragraph.id, pair]));
  }

  /** The text of a span that is on the pages, paragraph by paragraph. */
  stretchesOf(span: Span): Stretch[] {
    const pairs = this.pairs.slice(
      this.firstReaching(span.start),
      this.firstReaching(span.end) + 1,
    );
    return pairs.flatMap((pair) => toStretch(pair, span) ?? []);
  }

  /** Gives nothing for what stands in no paragraph, such as a link's address. */
  rangeOf({ start, end }: Span): Range | undefined {
    const from = this.positionOf(start);
    return from && { from, to: this.positionOf(end) ?? from };
  }

  spanOf({ from, to }: Range): Span | undefined {
    const [start, end] = [this.offsetOf(from), this.offsetOf(to)];
    return start === undefined || end === undefined ? undefined : { start, end };
  }

  private positionOf(at: number): Position | undefined {
    const pair = this.pairs[this.firstReaching(at)];
    if (!pair) return undefined;
    const { paragraph, pieces } = pair;
    if (at >= pair.end) return { paragraph: paragraph.id, offset: paragraph.length };
    const piece = pieces.findLast(({ start }) => start <= at);
    const offset = piece ? piece.offset + Math.min(at, piece.end) - piece.start : 0;
    return { paragraph: paragraph.id, offset };
  }

  private offsetOf({ paragraph, offset }: Position): number | undefined {
    const pair = this.byId.get(paragraph);
    if (!pair) return undefined;
    if (offset >= pair.paragraph.length) return pair.end;
    const piece = pair.pieces.findLast((other) => other.offset <= offset);
    return piece ? Math.min(piece.start + offset - piece.offset, piece.end) : pair.start;
  }

  /** The index of the first paragraph that ends at or after an offset. */
  private firstReaching(offset: number): number {
    let [low, high] = [0, this.pairs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.pairs[middle]?.end ?? Infinity) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
