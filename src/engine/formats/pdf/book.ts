import { PDFDocument, PDFName, type PDFPage, type PDFRef } from '@cantoo/pdf-lib';
import { Extras } from '../../content/pages/extras.ts';
import type { Resources } from '../../content/resources.ts';
import type { NamedFile } from '../../types.ts';
import type { Package } from '../docx/package/package.ts';
import type { Paging } from '../format.ts';
import { Appearances } from './forms/appearances.ts';
import { AcroForm } from './forms/form.ts';
import { Placements } from './forms/placements.ts';
import type { Heading } from './marks.ts';
import { PageCopier } from './pages/copy.ts';
import { takeExtras } from './pages/extras-on-page.ts';
import { Inserts } from './pages/inserts.ts';
import { paginate } from './paginate.ts';
import { Navigation, type PageTarget } from './paint/navigation.ts';
import { Painter, type Link } from './paint/painter.ts';
import { setProperties } from './properties.ts';
import { Warnings, type PdfWarning } from './warnings.ts';

export interface PdfOptions extends Paging {
  /** The project's files. Those that are fonts are used. */
  files?: readonly NamedFile[];
  /** For the numbers and dates of charts, and the language of a document that names none. */
  locale?: string;
  /** The form fields and included pages whose places the document keeps. */
  extras?: Extras;
  /** For the files that go before and after the document. */
  resources?: Resources;
}

/** One document's part of a PDF. */
export interface Chapter {
  pages: PDFPage[];
  fields: PDFRef[];
  /** Their places count among `pages`. */
  headings: Heading[];
  warnings: PdfWarning[];
  /** Gives the PDF this document's title, author and language. */
  lendProperties: () => void;
}

/** A PDF of one document or of many, which share its fonts and pictures. */
export class Book {
  readonly pdf: PDFDocument;
  /** The parent of all pages, which is whole only at the end. */
  readonly pageTree: PDFRef;
  private readonly warnings = new Warnings();
  private readonly painter: Painter;
  private readonly form: AcroForm;
  private readonly appearances: Appearances;
  private readonly copier: PageCopier;
  private readonly pages: PageTarget[] = [];
  private readonly headings: Heading[] = [];

  private constructor(pdf: PDFDocument) {
    this.pdf = pdf;
    this.pageTree = pdf.catalog.get(PDFName.of('Pages')) as PDFRef;
    this.painter = new Painter(pdf, this.warnings);
    this.form = new AcroForm(pdf);
    this.appearances = new Appearances(pdf.context, this.painter);
    this.copier = new PageCopier(pdf, this.form);
  }

  static async start(): Promise<Book> {
    return new Book(await PDFDocument.create({ updateMetadata: false }));
  }

  /** The chapter is not part of the PDF until it is added. */
  async draw(container: Package, options: PdfOptions): Promise<Chapter> {
    const { pdf, painter, warnings } = this;
    const { files = [], extras = new Extras(), locale, signal, onPage } = options;
    signal?.throwIfAborted();
    warnings.clear();
    const inserts = new Inserts(this.copier, painter, warnings, options);
    const { layout, fonts } = await paginate(
      await inserts.makeRoom(container),
      files,
      locale ?? 'en-US',
      warnings,
    );
    const placements = new Placements(extras);
    const drawn: { page: PDFPage; links: Link[] }[] = [];
    for (let index = 0; index < layout.pageCount; index++) {
      signal?.throwIfAborted();
      const { page, placed } = takeExtras(await layout.page(index), extras);
      const included = await inserts.pageFor(page, placed);
      const own = included ? { page: included, links: [] } : await painter.makePage(page);
      if (!included) placements.note(own.page, placed);
      drawn.push(own);
      await onPage?.(index + 1, layout.pageCount);
    }
    signal?.throwIfAborted();

    const body = drawn.map(({ page }) => page);
    const navigation = new Navigation(pdf, body);
    for (const { page, links } of drawn) navigation.addLinks(page, links, layout.bookmarks);
    const before = await inserts.added('prependFiles', body[0]);
    const after = await inserts.added('appendFiles', body.at(-1));
    const fields = await placements.write(
      pdf.context,
      this.appearances,
      fonts,
      warnings,
      inserts.fields,
    );
    return {
      pages: [...before, ...body, ...after],
      fields,
      headings: layout.headings.map((heading) => movedOn(heading, before.length)),
      warnings: warnings.list(),
      lendProperties: () => setProperties(pdf, container, layout, locale),
    };
  }

  /** `fieldPrefix` keeps its fields apart from those of other chapters. Gives the objects that are now final. */
  add({ pages, fields, headings, lendProperties }: Chapter, fieldPrefix?: string): PDFRef[] {
    if (this.pages.length === 0) lendProperties();
    for (const heading of headings) this.headings.push(movedOn(heading, this.pages.length));
    for (const page of pages) {
      page.node.setParent(this.pageTree);
      this.pages.push(targetOf(page.ref, page.getHeight()));
    }
    return [...pages.map(({ ref }) => ref), ...this.form.add(fields, fieldPrefix)];
  }

  /** To be called once, after the last chapter. */
  finish(): void {
    const { pdf, pages } = this;
    const tree = pdf.catalog.Pages();
    tree.set(PDFName.of('Kids'), pdf.context.obj(pages.map(({ ref }) => ref)));
    tree.set(PDFName.of('Count'), pdf.context.obj(pages.length));
    new Navigation(pdf, pages).addOutline(this.headings);
    this.form.finish();
    this.copier.finish();
    this.painter.finish();
  }
}

function movedOn(heading: Heading, pages: number): Heading {
  return { ...heading, place: { ...heading.place, page: heading.place.page + pages } };
}

/** It holds on to nothing of the page, which may be written and freed long before the end. */
function targetOf(ref: PDFRef, height: number): PageTarget {
  return { ref, getHeight: () => height };
}
