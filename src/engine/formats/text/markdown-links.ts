import { lastAtOrBefore, matchSpans, spanAt, type Span } from '../../syntax/span.ts';
import { BLOCK_MARKERS, SILENT, type MarkdownLayout, type MarkdownLine } from './markdown-lines.ts';

/** An address that a tag stands in. */
export interface Address {
  /** For a destination, this is before the spaces, quote markers and `<` that lead to it. */
  start: number;
  /** It stands in plain text or an autolink, and is not the destination of a link or definition. */
  isBare: boolean;
  isPicture: boolean;
}

/** What follows `](` or a definition's `]:`. Its address starts at `first`. */
interface Destination {
  start: number;
  first: number;
}

const OPENER = /\]\(|^[ \t\0]*\[[^\]^\r\n]+\]:/gm;
const PICTURE_LABEL = /!\[[^\]\r\n]*\]?/g;
const BARE_ADDRESS = /(?:https?:\/\/|mailto:)[^\s)>\]]*/g;
const TITLE = /[ \t]+(?:"[^"\r\n]*|'[^'\r\n]*|\([^()\r\n]*)/y;
/** Any bracket that may open a destination, with the spaces and masked tags after it. */
const POSSIBLE_LEAD = /\][(:](?:(?!\n[ \t\r>]*\n)[\s\0<>1])+/g;

function isProse(line: MarkdownLine | undefined): line is MarkdownLine {
  return line?.kind === 'text' || line?.kind === 'list';
}

/** The addresses and titles of a Markdown template. They are found once, since a line may hold thousands. */
export class MarkdownLinks {
  private readonly masked: string;
  private readonly lines: readonly MarkdownLine[];
  private readonly destinations: Destination[];
  /** Stretches without a character that ends an address. */
  private readonly words: Span[];
  private readonly bareAddresses: Span[];
  private readonly pictureLabelEnds: Set<number>;
  private readonly titles: Span[];
  private readonly possibleLeads: Span[];

  constructor({ masked, lines }: MarkdownLayout) {
    this.masked = masked;
    this.lines = lines;
    this.destinations = matchSpans(masked, OPENER).map(({ end }) => ({
      start: end,
      first: this.addressStartAfter(end),
    }));
    this.words = this.destinations.length > 0 ? matchSpans(masked, /[^\s)>]+/g) : [];
    this.bareAddresses = matchSpans(masked, BARE_ADDRESS);
    this.pictureLabelEnds = new Set(matchSpans(masked, PICTURE_LABEL).map(({ end }) => end));
    this.titles = this.findTitles();
    this.possibleLeads = matchSpans(masked, POSSIBLE_LEAD);
  }

  addressAt(offset: number): Address | undefined {
    const { destinations } = this;
    const last = destinations[lastAtOrBefore(destinations, offset, ({ start }) => start)];
    const wordStart = spanAt(this.words, offset)?.start ?? offset;
    if (last && wordStart <= last.first) {
      const isPicture = this.pictureLabelEnds.has(last.start - 1);
      return { start: last.start, isBare: false, isPicture };
    }
    const bare = spanAt(this.bareAddresses, offset);
    return bare && { start: bare.start, isBare: true, isPicture: false };
  }

  /** The quote or bracket that opens the title in which the offset lies. */
  titleMarkAt(offset: number): string | undefined {
    const title = spanAt(this.titles, offset);
    return title && this.masked.charAt(title.start);
  }

  /** Whether data can make it an address, as an empty `a` does for `b` in `[x]({a} {b})`. */
  mayStartAddress(offset: number): boolean {
    return spanAt(this.possibleLeads, offset) !== undefined;
  }

  /** One line break may stand between the bracket and the address. */
  private addressStartAfter(opener: number): number {
    const at = this.pastSpaces(opener);
    let index = lastAtOrBefore(this.lines, at, ({ start }) => start);
    const line = this.lines[index++];
    if (!isProse(line) || at < line.textEnd) return at;
    // Within a list, lines of section tags vanish. Elsewhere they end the paragraph.
    while (line.kind === 'list' && this.lines[index]?.isTagLine) index++;
    const next = this.lines[index];
    if (!isProse(next)) return at;

    const text = this.masked.slice(line.start, at).replaceAll(SILENT, '');
    let quotes = BLOCK_MARKERS.exec(text)?.[0].match(/>/g)?.length ?? 0;
    let first = this.pastSpaces(next.start);
    while (quotes-- > 0 && this.masked[first] === '>') first = this.pastSpaces(first + 1);
    return first;
  }

  private pastSpaces(offset: number): number {
    let at = offset;
    while ([' ', '\t', SILENT].includes(this.masked.charAt(at))) at++;
    return at;
  }

  private findTitles(): Span[] {
    const titles: Span[] = [];
    for (const { first } of this.destinations) {
      const word = spanAt(this.words, first);
      if (!word || word.end < (titles.at(-1)?.end ?? 0)) continue;
      const start = word.end + Number(this.masked[word.end] === '>');
      TITLE.lastIndex = start;
      if (TITLE.test(this.masked))
        titles.push({ start: this.pastSpaces(start), end: TITLE.lastIndex });
    }
    return titles;
  }
}
