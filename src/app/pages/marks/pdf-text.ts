import type { Advances, PdfFile, Stretch } from '../viewer/pdf-file.ts';
import { letters } from './align.ts';

/** The live preview, which says where the tags are, is cut short well before. */
const MOST_PAGES = 60;
/** As shares of a font's size. */
const ASCENT = 0.92;
const LINE_HEIGHT = 1.2;
const USUAL_ADVANCE = 0.5;

/** In points, from the top left corner of a page. */
export interface Box {
  page: number;
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface PdfLetter {
  page: number;
  stretch: Stretch;
  offset: number;
}

/** The letters of a PDF, and where they stand. */
export class PdfText {
  readonly letters: PdfLetter[] = [];
  text = '';
  private readonly file: PdfFile;
  private readonly advances = new Map<number, Promise<Advances>>();

  private constructor(file: PdfFile) {
    this.file = file;
  }

  static async read(file: PdfFile): Promise<PdfText> {
    const read = new PdfText(file);
    for (let page = 0; page < Math.min(file.sizes.length, MOST_PAGES); page++) {
      for (const stretch of await file.stretches(page)) {
        for (const [letter, offset] of letters(stretch.text)) {
          read.text += letter;
          read.letters.push({ page, stretch, offset });
        }
      }
    }
    return read;
  }

  /** From one letter to a later one of the same stretch. */
  async boxOf({ page, stretch, offset }: PdfLetter, lastOffset = offset): Promise<Box> {
    const advances = this.advances.get(page) ?? this.file.advances(page);
    this.advances.set(page, advances);
    const edges = edgesOf(stretch, (await advances).get(stretch.font));
    const [start = 0, end = 0] = [edges[offset], edges[lastOffset + 1]];
    return {
      page,
      left: stretch.left + (stretch.isRightToLeft ? stretch.width - end : start),
      top: stretch.baseline - ASCENT * stretch.size,
      width: end - start,
      height: LINE_HEIGHT * stretch.size,
    };
  }
}

/** Where each character starts, and the last one ends. Spaces take up what justifying the line has added. */
function edgesOf({ text, width, size }: Stretch, font?: Map<string, number>): number[] {
  const characters = text.split('');
  const widths = characters.map((character) => (font?.get(character) ?? USUAL_ADVANCE) * size);
  const rest = width - widths.reduce((sum, one) => sum + one, 0);
  const spaces = characters.filter((character) => character === ' ').length;
  const edges = [0];
  let edge = 0;
  for (const [at, own] of widths.entries()) {
    if (spaces === 0) edge += own + rest / characters.length;
    else edge += own + (characters[at] === ' ' ? rest / spaces : 0);
    edges.push(edge);
  }
  return edges;
}
