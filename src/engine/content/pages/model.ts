import type { PDFDocument } from '@cantoo/pdf-lib';
import type { PictureFile } from '../pictures/picture.ts';

/** A file that gives a PDF whole pages. */
export type PagesFile = { name: string; pageCount: number } & (
  { kind: 'pdf'; document: PDFDocument } | { kind: 'picture'; picture: PictureFile }
);

/** Pages that interrupt the document. */
export interface IncludedPages {
  kind: 'pages';
  files: PagesFile[];
}

/** The names of the project's files whose pages go before and after each PDF. */
export interface AddedPages {
  prependFiles?: string[];
  appendFiles?: string[];
}

/** What stands for the pages where they can't be. */
export function describePages({ name, pageCount }: PagesFile): string {
  return pageCount === 1
    ? `In a PDF, ${name} is a page of its own here.`
    : `In a PDF, the ${pageCount} pages of ${name} go here.`;
}
