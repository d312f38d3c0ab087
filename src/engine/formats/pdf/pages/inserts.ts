import type { PDFDocument, PDFPage, PDFRef } from '@cantoo/pdf-lib';
import type { Extra } from '../../../content/pages/extras.ts';
import { loadPages } from '../../../content/pages/load.ts';
import type { AddedPages, PagesFile } from '../../../content/pages/model.ts';
import { readPdf } from '../../../content/pages/read-pdf.ts';
import type { PictureFile, Size } from '../../../content/pictures/picture.ts';
import { factorToFit, scaled } from '../../../content/pictures/size.ts';
import { ContentError, PENDING, type Resources } from '../../../content/resources.ts';
import type { Package } from '../../docx/package/package.ts';
import type { PdfOptions } from '../book.ts';
import { onto } from '../geometry.ts';
import type { Page } from '../marks.ts';
import type { Painter } from '../paint/painter.ts';
import type { PdfWarning, Warnings } from '../warnings.ts';
import type { PageCopier } from './copy.ts';
import type { PlacedExtra } from './extras-on-page.ts';
import { makeRoom } from './room.ts';

/** In points, around a picture that has a page to itself. */
const MARGIN = 36;
const SIDES = { prependFiles: 'before', appendFiles: 'after' };

interface Converted {
  document: PDFDocument;
  warnings: PdfWarning[];
}

/** A batch lays a Word file out once. */
const conversions = new WeakMap<Package, Converted>();

function picturePage(picture: PictureFile, name: string, paper: Size): Page {
  const room = { width: paper.width - 2 * MARGIN, height: paper.height - 2 * MARGIN };
  const factor = factorToFit(picture, room.width > 0 && room.height > 0 ? room : paper);
  const { width, height } = scaled(picture, Math.min(1, factor));
  const box = { x: (paper.width - width) / 2, y: (paper.height - height) / 2, width, height };
  const { bytes } = picture;
  return {
    width: paper.width,
    height: paper.height,
    marks: [{ kind: 'group', matrix: onto(box), marks: [{ kind: 'picture', bytes, name }] }],
  };
}

async function load(name: string, resources: Resources): Promise<PagesFile> {
  if (!resources.file(name)) throw new ContentError("is not among the project's files. Add it.");
  for (;;) {
    try {
      return loadPages(name, resources);
    } catch (error) {
      if (error !== PENDING) throw error;
      await resources.settle();
    }
  }
}

/** The pages that other files give to one document. */
export class Inserts {
  /** The outermost form fields of those pages. */
  readonly fields: PDFRef[] = [];
  private readonly copier: PageCopier;
  private readonly painter: Painter;
  private readonly warnings: Warnings;
  private readonly options: PdfOptions;
  private readonly withRoom = new Set<Extra>();
  /** The pages of each inclusion that have not yet had their turn. */
  private readonly waiting = new Map<Extra, PDFPage[]>();

  constructor(copier: PageCopier, painter: Painter, warnings: Warnings, options: PdfOptions) {
    this.copier = copier;
    this.painter = painter;
    this.warnings = warnings;
    this.options = options;
  }

  /** The document with a page of its own for each page that a tag includes. */
  async makeRoom(container: Package): Promise<Package> {
    const { extras } = this.options;
    const counts = new Map<Extra, number>();
    for (const extra of extras?.all ?? []) {
      if (!('file' in extra)) continue;
      const { file } = extra;
      counts.set(extra, file.kind === 'picture' ? 1 : (await this.documentOf(file)).getPageCount());
    }
    if (counts.size === 0) return container;
    const widened = makeRoom(container, (description) => {
      const extra = extras?.find(description);
      // Word keeps a second copy of a text box, for older programs.
      if (!extra || this.withRoom.has(extra)) return undefined;
      this.withRoom.add(extra);
      return counts.get(extra);
    });
    for (const extra of counts.keys()) {
      if (!('file' in extra) || this.withRoom.has(extra)) continue;
      this.warnings.notDrawn(
        `the pages of ${extra.file.name}`,
        'Their tag is in a sub-template of a header, footer or note. Move it to the body.',
      );
    }
    return widened;
  }

  /** The included page that takes the place of this one, if any does. */
  async pageFor(page: Page, placed: readonly PlacedExtra[]): Promise<PDFPage | undefined> {
    const inclusions = placed.map((one) => one.extra).filter((one) => 'file' in one);
    const extra = inclusions.find((one) => this.withRoom.has(one));
    if (!extra) return undefined;
    const pages = this.waiting.get(extra) ?? (await this.pagesOf(extra.file, page));
    this.waiting.set(extra, pages);
    return pages.shift();
  }

  /** A picture gets paper like that of the page beside it. A file that can't be used is a warning. */
  async added(list: keyof AddedPages, neighbour: PDFPage | undefined): Promise<PDFPage[]> {
    const { resources } = this.options;
    if (!resources || !neighbour) return [];
    const pages: PDFPage[][] = [];
    for (const name of resources.surroundings[list] ?? []) {
      try {
        pages.push(await this.pagesOf(await load(name, resources), neighbour.getSize()));
      } catch (error) {
        if (!(error instanceof ContentError)) throw error;
        this.warnings.notDrawn(
          `pages that go ${SIDES[list]} the document`,
          `${name} ${error.message}`,
        );
      }
    }
    return pages.flat();
  }

  private async pagesOf(file: PagesFile, paper: Size): Promise<PDFPage[]> {
    if (file.kind === 'picture')
      return [(await this.painter.makePage(picturePage(file.picture, file.name, paper))).page];
    const { pages, fields } = this.copier.copy(await this.documentOf(file));
    for (const field of fields) this.fields.push(field);
    return pages;
  }

  private async documentOf(file: Exclude<PagesFile, { kind: 'picture' }>): Promise<PDFDocument> {
    if (file.kind === 'pdf') return file.document;
    const converted = conversions.get(file.container) ?? (await this.convert(file.container));
    conversions.set(file.container, converted);
    for (const { code, message } of converted.warnings)
      this.warnings.add({ code, message: `In ${file.name}: ${message}` });
    return converted.document;
  }

  private async convert(container: Package): Promise<Converted> {
    const { files, locale, signal } = this.options;
    const { writePdf } = await import('../write-pdf.ts');
    const { bytes, warnings } = await writePdf(container, { files, locale, signal });
    return { document: await readPdf(bytes), warnings };
  }
}
