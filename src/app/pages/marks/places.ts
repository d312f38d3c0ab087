/**
 * The PDF is the download itself, so it bears no trace of tags. The live preview does, and has the same words:
 * aligning the two texts carries its traces over.
 */
import { align } from './align.ts';
import { readLiveText, type Gap, type LiveLetter, type LiveText } from './live-text.ts';
import type { Box, PdfLetter, PdfText } from './pdf-text.ts';

const BLOCKS = 'p, li, td, th, h1, h2, h3, h4, h5, h6, pre, div, body';
/** In points. */
const CARET_WIDTH = 2.5;
/** How many letters away a gap looks for one that the PDF has. */
const REACH = 200;

export interface Place extends Box {
  output: Element;
  /** The label of a blank value. A place that is only a caret has no room for it. */
  blank?: { label: string; isCaret: boolean };
}

interface Anchor {
  live: LiveLetter;
  pdf: PdfLetter;
}

function rectangleOf({ node, offset }: LiveLetter): DOMRect {
  const range = node.ownerDocument.createRange();
  range.setStart(node, offset);
  range.setEnd(node, offset + 1);
  return range.getBoundingClientRect();
}

/** Where the outputs of the live preview stand in the PDF. */
export class Places {
  readonly pdf: PdfText;
  private readonly live: LiveText;
  private readonly partners: Int32Array;
  private readonly inPdf = new Map<number, PdfLetter>();
  private readonly pointsPerPixel: () => number;

  constructor(body: Element, pdf: PdfText, pointsPerPixel: () => number) {
    this.pdf = pdf;
    this.pointsPerPixel = pointsPerPixel;
    this.live = readLiveText(body, pdf.text);
    this.partners = align(pdf.text, this.live.text, this.live.repeated);
    for (const [at, letter] of pdf.letters.entries()) {
      const partner = this.partners[at] ?? -1;
      if (!this.inPdf.has(partner)) this.inPdf.set(partner, letter);
    }
  }

  /** The places of the outputs that are wanted, on one page or on all. */
  async find(isWanted: (output: Element) => boolean, page?: number): Promise<Place[]> {
    const runs: { output: Element; first: PdfLetter; last: number }[] = [];
    for (const [at, letter] of this.pdf.letters.entries()) {
      const output = this.live.letters[this.partners[at] ?? -1]?.output;
      if (!output || (page !== undefined && letter.page !== page) || !isWanted(output)) continue;
      const run = runs.at(-1);
      if (run?.output === output && run.first.stretch === letter.stretch) run.last = letter.offset;
      else runs.push({ output, first: letter, last: letter.offset });
    }
    const places = await Promise.all([
      ...runs.map(async ({ output, first, last }) => ({
        ...(await this.pdf.boxOf(first, last)),
        output,
      })),
      ...this.live.gaps.filter(({ output }) => isWanted(output)).map((gap) => this.placeOf(gap)),
    ]);
    return places.flatMap((place) => (place && place.page === (page ?? place.page) ? place : []));
  }

  /** The outputs that stand for a blank or missing value. */
  get blanks(): Element[] {
    return this.live.gaps
      .map(({ output }) => output)
      .filter(({ localName }) => localName !== 'img');
  }

  private anchor(from: number, step: 1 | -1): Anchor | undefined {
    for (let at = from; at >= 0 && Math.abs(at - from) < REACH; at += step) {
      const [live, pdf] = [this.live.letters[at], this.inPdf.get(at)];
      if (live && pdf) return { live, pdf };
    }
    return undefined;
  }

  /** A blank within a line is a caret. Any other gap lies as far from the nearest text as in the live preview. */
  private async placeOf({ output, at }: Gap): Promise<Place | undefined> {
    const [before, after] = [this.anchor(at - 1, -1), this.anchor(at, 1)];
    const own = output.getBoundingClientRect();
    const label = output.localName === 'img' ? undefined : output.textContent;
    const isBeside = (anchor: Anchor | undefined): anchor is Anchor =>
      anchor?.live.node.parentElement?.closest(BLOCKS) === output.closest(BLOCKS) &&
      Math.abs(rectangleOf(anchor.live).bottom - own.bottom) < own.height / 2;

    if (label !== undefined && isBeside(after)) {
      const { left, ...box } = await this.pdf.boxOf(after.pdf);
      const blank = { label, isCaret: true };
      return { ...box, left: left - CARET_WIDTH, width: CARET_WIDTH, output, blank };
    }
    const distanceOf = ({ live }: Anchor): number => {
      const { top, bottom } = rectangleOf(live);
      return Math.max(0, top - own.bottom, own.top - bottom);
    };
    const [nearest] = [before ?? [], after ?? []]
      .flat()
      .sort((a, b) => distanceOf(a) - distanceOf(b));
    if (!nearest) return undefined;
    const box = await this.pdf.boxOf(nearest.pdf);
    const origin = rectangleOf(nearest.live);
    const scale = this.pointsPerPixel();
    return {
      page: box.page,
      left: box.left + (own.left - origin.left) * scale,
      top: box.top + (own.top - origin.top) * scale,
      width: own.width * scale,
      height: own.height * scale,
      output,
      blank: label === undefined ? undefined : { label, isCaret: false },
    };
  }
}
