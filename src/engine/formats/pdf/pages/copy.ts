import {
  PDFBool,
  PDFDict,
  PDFName,
  PDFObjectCopier,
  PDFPage,
  PDFRef,
  type PDFDocument,
  type PDFObject,
} from '@cantoo/pdf-lib';
import type { AcroForm } from '../forms/form.ts';
import { AnnotationCopier, dictAt, itemsAt } from './copy-annotations.ts';

const INHERITED = ['Resources', 'MediaBox', 'CropBox', 'Rotate'].map((name) => PDFName.of(name));
const OWN = ['Contents', 'Group', 'UserUnit', 'BleedBox', 'TrimBox', 'ArtBox'].map((name) =>
  PDFName.of(name),
);

export interface CopiedPages {
  pages: PDFPage[];
  /** The outermost fields of the source's form, which still have their names. */
  fields: PDFRef[];
}

/** Copies the pages of other PDFs into one. What a file's pages show is stored once, however often it is used. */
export class PageCopier {
  private readonly pdf: PDFDocument;
  private readonly form: AcroForm;
  private readonly copiers = new WeakMap<PDFDocument, PDFObjectCopier>();
  private readonly layers: { all: PDFObject[]; hidden: PDFObject[] } = { all: [], hidden: [] };

  constructor(pdf: PDFDocument, form: AcroForm) {
    this.pdf = pdf;
    this.form = form;
  }

  copy(source: PDFDocument): CopiedPages {
    const { context } = this.pdf;
    const shared = this.copiers.get(source) ?? this.start(source);
    const pairs = source.getPages().map((from) => ({ from, to: PDFPage.create(this.pdf) }));
    const refs = new Map(pairs.map(({ from, to }) => [from.ref, to.ref]));
    const annotations = new AnnotationCopier(source, context, shared, refs);
    for (const { from, to } of pairs) {
      for (const name of [...INHERITED, ...OWN]) {
        const value = OWN.includes(name)
          ? from.node.get(name)
          : from.node.getInheritableAttribute(name);
        if (value) to.node.set(name, shared.copy(value));
      }
      const own = itemsAt(from.node, 'Annots').map((annotation) => annotations.copy(annotation));
      if (own.length > 0) to.node.set(PDFName.of('Annots'), context.obj(own));
    }

    const form = dictAt(source.catalog, 'AcroForm');
    const look = form?.lookup(PDFName.of('DA'));
    if (form?.lookup(PDFName.of('NeedAppearances')) === PDFBool.True)
      this.form.needsAppearances = true;
    const fields = itemsAt(form, 'Fields').flatMap((original) => {
      const ref = annotations.copy(original);
      const field = context.lookup(ref);
      if (!(ref instanceof PDFRef && field instanceof PDFDict)) return [];
      if (look && !field.has(PDFName.of('DA'))) field.set(PDFName.of('DA'), look);
      return ref;
    });
    return { pages: pairs.map(({ to }) => to), fields };
  }

  /** Without this list, a reader would show the layers that their files hide. */
  finish(): void {
    const { context, catalog } = this.pdf;
    const { all, hidden } = this.layers;
    if (all.length > 0)
      catalog.set(PDFName.of('OCProperties'), context.obj({ OCGs: all, D: { OFF: hidden } }));
  }

  private start(source: PDFDocument): PDFObjectCopier {
    const copier = PDFObjectCopier.for(source.context, this.pdf.context);
    this.copiers.set(source, copier);
    const fonts = dictAt(dictAt(dictAt(source.catalog, 'AcroForm'), 'DR'), 'Font');
    if (fonts) this.form.addFonts(copier.copy(fonts));
    const layers = dictAt(source.catalog, 'OCProperties');
    const copy = (layer: PDFObject): PDFObject => copier.copy(layer);
    this.layers.all.push(...itemsAt(layers, 'OCGs').map(copy));
    this.layers.hidden.push(...itemsAt(dictAt(layers, 'D'), 'OFF').map(copy));
    return copier;
  }
}
