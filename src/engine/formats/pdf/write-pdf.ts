import { PDFDocument, type PDFPage } from '@cantoo/pdf-lib';
import { ContentError } from '../../content/resources.ts';
import { GalleyError } from '../../galley-error.ts';
import type { NamedFile } from '../../types.ts';
import type { Package } from '../docx/package/package.ts';
import type { Paging } from '../format.ts';
import { readOwnFonts } from './fonts/font-files.ts';
import { FontSet } from './fonts/font-set.ts';
import { layOut, type Layout } from './layout/index.ts';
import { Navigation } from './paint/navigation.ts';
import { Painter, type Link } from './paint/painter.ts';
import { setProperties } from './properties.ts';
import { Warnings, type PdfWarning } from './warnings.ts';

/** A PDF whose pages are drawn, and which is not yet saved. */
export interface PdfDraft {
  pdf: PDFDocument;
  /** Those of the layout, in its order, whatever is put between them later. */
  pages: PDFPage[];
  layout: Layout;
  fonts: FontSet;
  painter: Painter;
  warnings: Warnings;
}

export interface PdfOptions extends Paging {
  /** The project's files. Those that are fonts are used. */
  files?: readonly NamedFile[];
  /** For the numbers and dates of charts, and the language of a document that names none. */
  locale?: string;
  /** Adds to the PDF before it is saved. */
  finish?: (draft: PdfDraft) => void | Promise<void>;
}

export interface WrittenPdf {
  bytes: Uint8Array;
  pageCount: number;
  warnings: PdfWarning[];
}

/** The pages of a filled Word document, without drawing them. */
export async function paginate(
  container: Package,
  files: readonly NamedFile[] = [],
  locale = 'en-US',
): Promise<Pick<PdfDraft, 'layout' | 'fonts' | 'warnings'>> {
  const warnings = new Warnings();
  const fonts = new FontSet(readOwnFonts(container, files, warnings));
  return { layout: await layOut(container, fonts, warnings, locale), fonts, warnings };
}

async function draw(
  container: Package,
  { files, locale, signal, onPage }: PdfOptions,
): Promise<PdfDraft> {
  signal?.throwIfAborted();
  const { layout, fonts, warnings } = await paginate(container, files, locale);
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const painter = new Painter(pdf, warnings);
  const drawn: { page: PDFPage; links: Link[] }[] = [];
  for (let index = 0; index < layout.pageCount; index++) {
    signal?.throwIfAborted();
    drawn.push(await painter.addPage(await layout.page(index)));
    await onPage?.(index + 1, layout.pageCount);
  }
  signal?.throwIfAborted();

  const pages = drawn.map(({ page }) => page);
  const navigation = new Navigation(pdf, pages);
  for (const { page, links } of drawn) navigation.addLinks(page, links, layout.bookmarks);
  navigation.addOutline(layout.headings);
  setProperties(pdf, container, layout, locale);
  return { pdf, pages, layout, fonts, painter, warnings };
}

/** A filled Word document as a PDF. Rejects with a `GalleyError`, or with the signal's reason. */
export async function writePdf(container: Package, options: PdfOptions = {}): Promise<WrittenPdf> {
  try {
    const draft = await draw(container, options);
    const { pdf, painter, warnings } = draft;
    await options.finish?.(draft);
    painter.finish();
    const bytes = await pdf.save({ objectsPerTick: Infinity, updateFieldAppearances: false });
    return { bytes, pageCount: pdf.getPageCount(), warnings: warnings.list() };
  } catch (error) {
    throw error instanceof ContentError
      ? new GalleyError('no-pdf', `A PDF ${error.message}`)
      : error;
  }
}
