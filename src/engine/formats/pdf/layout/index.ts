/** The adapter over @docx-editor.dev's layout. Nothing outside this folder knows its records. */
import { openDocumentForExport, type ExportSemanticLayout } from '@docx-editor.dev/core/export';
import { formatPageNumber } from '@docx-editor.dev/core/layout';
import { GalleyError } from '../../../galley-error.ts';
import { messageOf } from '../../../message-of.ts';
import { limits } from '../../../limits.ts';
import { findMainPart } from '../../docx/package/open.ts';
import type { Package } from '../../docx/package/package.ts';
import type { FontSet } from '../fonts/font-set.ts';
import type { Heading, Page, Place } from '../marks.ts';
import type { Warnings } from '../warnings.ts';
import { Measurer } from './measurer.ts';
import { warnOfOmissions } from './omissions.ts';
import { readPage } from './page.ts';
import { readBookmarks, readHeadings } from './places.ts';
import { prepare } from './prepare.ts';

export interface Layout {
  pageCount: number;
  /** The number that each page shows, such as `iv`. */
  pageLabels: string[];
  /** Where each bookmark starts, by its name. */
  bookmarks: Map<string, Place>;
  headings: Heading[];
  properties: { title?: string; creator?: string; subject?: string; keywords?: string };
  /** Counted from 0. What can't be drawn goes to the warnings. */
  page(index: number): Promise<Page>;
}

function cannotLayOut(reason: string): GalleyError {
  return new GalleyError(
    'no-pdf',
    `The pages of this document can't be laid out (${reason}). Download it as .docx, and make the PDF in Word.`,
  );
}

function tooLong(): GalleyError {
  return new GalleyError(
    'no-pdf',
    `This document is too long for one PDF: it has more than ${limits.pdfLength / 2 ** 20} MB of Word's XML. Split the data over several documents.`,
  );
}

function refusal(reason: string, part: string | undefined): GalleyError {
  if (/^too-(large|many)/.test(reason)) return tooLong();
  return cannotLayOut(part ? `${reason} in ${part}` : reason);
}

async function paginate(bytes: Uint8Array, measurer: Measurer): Promise<ExportSemanticLayout> {
  const opened = openDocumentForExport(bytes, {
    measurer,
    producer: 'galley',
    displayMode: 'proposed',
    // No picture comes from the network, and a slow machine must get the same pages.
    resourceTimeoutMs: 2 ** 31 - 1,
  });
  if (!opened.ok) throw refusal(opened.reason, opened.detail);
  try {
    return await opened.session.layout();
  } catch (error) {
    throw cannotLayOut(messageOf(error));
  } finally {
    opened.session.dispose();
  }
}

/** The fonts that the text, its styles and its theme name for Latin letters. */
function namedFamilies(container: Package): Set<string> {
  const parts = container.parts.filter(({ path }) => /(document|styles|theme)\d*\.xml$/.test(path));
  const names = parts.flatMap(({ text }) => [
    ...text.matchAll(/(?:w:ascii|a:latin typeface)="([^"+]+)"/g),
  ]);
  return new Set(names.map(([, name = '']) => name));
}

function pageColour(container: Package): string | undefined {
  const colour = findMainPart(container)?.root.child('w:background')?.attribute('w:color');
  return colour && /^(?!f{6})[\da-f]{6}$/i.test(colour) ? colour : undefined;
}

/** Breaks a Word document into lines and pages, with tracked changes accepted. */
export async function layOut(
  original: Package,
  fonts: FontSet,
  warnings: Warnings,
  locale: string,
): Promise<Layout> {
  // Preparing so much would hold up the layout's own refusal.
  if ((findMainPart(original)?.text.length ?? 0) > limits.pdfLength) throw tooLong();
  const [{ container, standIns }] = await Promise.all([
    prepare(original, locale),
    fonts.preload(namedFamilies(original)),
  ]);
  const bytes = container.toBytes(false);
  const measurer = new Measurer(fonts);
  const layout = await fonts.complete(() => paginate(bytes, measurer));
  const { pages } = layout;
  warnOfOmissions(layout, container, warnings);
  const context = {
    container,
    fonts,
    measurer,
    standIns,
    warnings,
    firstPages: new Map<string, number>(),
    background: pageColour(container),
  };
  return {
    pageCount: pages.length,
    pageLabels: pages.map(({ pageFieldSource: source }, index) =>
      formatPageNumber(source?.pageNumber ?? index + 1, source?.format),
    ),
    bookmarks: readBookmarks(layout),
    headings: readHeadings(layout),
    properties: layout.documentMetadata ?? {},
    page: (index) =>
      fonts.complete(() => {
        const page = pages[index];
        if (!page) throw new RangeError(`There is no page ${index + 1}.`);
        return readPage(page, { ...context, pageNumber: index + 1 });
      }),
  };
}
