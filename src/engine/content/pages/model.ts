import type { PDFDocument } from '@cantoo/pdf-lib';
import type { Package } from '../../formats/docx/package/package.ts';
import type { PictureFile } from '../pictures/picture.ts';

/** A file that gives a PDF whole pages. */
export type PagesFile = { name: string } & (
  | { kind: 'pdf'; document: PDFDocument }
  | { kind: 'word'; container: Package }
  | { kind: 'picture'; picture: PictureFile }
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
export function describePages({ name }: PagesFile): string {
  return `In a PDF, ${name} goes here, on pages of its own.`;
}
