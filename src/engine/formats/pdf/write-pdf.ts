import type { Package } from '../docx/package/package.ts';
import { Book, type PdfOptions } from './book.ts';
import { refuse } from './output.ts';
import type { PdfWarning } from './warnings.ts';

export interface WrittenPdf {
  bytes: Uint8Array;
  pageCount: number;
  warnings: PdfWarning[];
}

/** A filled Word document as a PDF. Rejects with a `GalleyError`, or with the signal's reason. */
export async function writePdf(container: Package, options: PdfOptions = {}): Promise<WrittenPdf> {
  const book = await Book.start();
  const chapter = await book.draw(container, options).catch(refuse);
  book.add(chapter);
  book.finish();
  const bytes = await book.pdf.save({
    objectsPerTick: Infinity,
    addDefaultPage: false,
    updateFieldAppearances: false,
  });
  return { bytes, pageCount: chapter.pages.length, warnings: chapter.warnings };
}
