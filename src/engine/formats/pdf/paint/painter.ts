import { PDFName, PDFPage, type PDFDict, type PDFDocument } from '@cantoo/pdf-lib';
import type { Size } from '../../../content/pictures/picture.ts';
import { apply, combined, cornersOf, rectangle, type Matrix } from '../geometry.ts';
import type { GroupMark, LinkMark, Mark, Page, PathMark, PictureMark, TextMark } from '../marks.ts';
import type { Warnings } from '../warnings.ts';
import { channels, numbers, pathOperators, strokeOperators } from './operators.ts';
import { Pictures } from './pictures.ts';
import { PdfResources } from './resources.ts';
import { textOperators, warnOfText } from './text.ts';

/** `corners` are left, bottom, right and top, in PDF's own coordinates. */
export interface Link {
  corners: number[];
  target: LinkMark['target'];
}

/** A content stream, and what it needs. */
export interface Painting {
  operators: string;
  resources: PDFDict;
  links: Link[];
}

const MATRIX_DIGITS = 6;
const UNREADABLE_PICTURE: PathMark = {
  kind: 'path',
  path: rectangle({ x: 0, y: 0, width: 1, height: 1 }),
  fill: { colour: '808080', opacity: 0.15 },
};

/** Draws marks into one PDF. */
export class Painter {
  private readonly pdf: PDFDocument;
  private readonly warnings: Warnings;
  private readonly resources: PdfResources;
  private readonly pictures: Pictures;
  private links: Link[] = [];
  private size: Size = { width: 0, height: 0 };

  constructor(pdf: PDFDocument, warnings: Warnings) {
    this.pdf = pdf;
    this.warnings = warnings;
    this.resources = new PdfResources(pdf);
    this.pictures = new Pictures(pdf, warnings);
  }

  /** For a page, or for anything else that has a content stream. */
  async paint({ width, height, marks }: Page): Promise<Painting> {
    await this.pictures.load(marks);
    this.links = [];
    this.size = { width, height };
    const operators = this.group(
      { kind: 'group', matrix: [1, 0, 0, -1, 0, height], marks },
      [1, 0, 0, 1, 0, 0],
    );
    return { operators, resources: this.resources.takeUsed(), links: this.links };
  }

  /** The page is not yet in the PDF's list of pages. */
  async makePage(source: Page): Promise<{ page: PDFPage; links: Link[] }> {
    const { context } = this.pdf;
    const { operators, resources, links } = await this.paint(source);
    const page = PDFPage.create(this.pdf);
    page.setSize(source.width, source.height);
    page.node.set(PDFName.of('Resources'), resources);
    page.node.set(PDFName.of('Contents'), context.register(context.flateStream(operators)));
    return { page, links };
  }

  /** To be called once, after all painting. */
  finish(): void {
    this.resources.writeFonts();
  }

  /** `matrix` leads from the mark's coordinates to the page's. */
  private mark(mark: Mark, matrix: Matrix): string {
    switch (mark.kind) {
      case 'text':
        warnOfText(mark, this.warnings);
        this.warnOfOverflow(mark, matrix);
        return textOperators(mark, this.resources);
      case 'path':
        return this.path(mark);
      case 'picture':
        return this.picture(mark);
      case 'group':
        return this.group(mark, matrix);
      case 'link':
        this.links.push(placedLink(mark, matrix));
        return '';
    }
  }

  private warnOfOverflow({ text, x, y, size, stretch = 1 }: TextMark, matrix: Matrix): void {
    const isOutside = (along: number): boolean => {
      const point = apply(matrix, { x: x + along * size * stretch, y });
      return point.x < 0 || point.x > this.size.width || point.y < 0 || point.y > this.size.height;
    };
    if (!isOutside(0) && !isOutside(text.width - (text.glyphs.at(-1)?.advance ?? 0))) return;
    const word = text.glyphs
      .map((glyph) => glyph.text)
      .join('')
      .trim();
    if (/[\p{L}\p{N}]/u.test(word)) this.warnings.offThePage(word);
  }

  private group({ marks, matrix, clip }: GroupMark, outer: Matrix): string {
    const inner = matrix ? combined(outer, matrix) : outer;
    const content = marks.map((mark) => this.mark(mark, inner)).filter(Boolean);
    if (content.length === 0) return '';
    const moving = matrix ? ` ${numbers(matrix, MATRIX_DIGITS)} cm` : '';
    const clipping = clip?.length ? ` ${pathOperators(clip)} W n` : '';
    return `q${moving}${clipping}\n${content.join('\n')}\nQ`;
  }

  private path(mark: PathMark): string {
    const { fill, stroke } = mark;
    if (mark.path.length === 0 || !(fill ?? stroke)) return '';
    const path = pathOperators(mark.path);
    const rule = mark.isEvenOdd ? '*' : '';
    const steps: string[] = [];
    if (fill?.gradient) {
      const matrix = numbers(fill.gradient.matrix, MATRIX_DIGITS);
      steps.push(
        `q ${path} W${rule} n ${matrix} cm ${this.resources.shadingName(fill.gradient)} sh Q`,
      );
    } else if (fill) steps.push(`${numbers(channels(fill.colour))} rg ${path} f${rule}`);
    if (stroke) steps.push(`${strokeOperators(stroke)} ${path} S`);
    return this.resources.faded(steps.join(' '), fill?.opacity, stroke?.opacity);
  }

  private picture(mark: PictureMark): string {
    const ref = this.pictures.refOf(mark);
    if (!ref) return this.path(UNREADABLE_PICTURE);
    return this.resources.faded(
      `q 1 0 0 -1 0 1 cm ${this.resources.name('XObject', ref)} Do Q`,
      mark.opacity,
    );
  }
}

function placedLink({ box, target }: LinkMark, matrix: Matrix): Link {
  const corners = cornersOf(box).map((corner) => apply(matrix, corner));
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return { target, corners: [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)] };
}
