import {
  PDFDict,
  PDFHexString,
  PDFName,
  PDFString,
  type PDFDocument,
  type PDFRef,
} from '@cantoo/pdf-lib';

/** The fields of a whole PDF. */
export class AcroForm {
  private readonly pdf: PDFDocument;
  private readonly fields: PDFRef[] = [];
  /** Set for another PDF's fields that leave their drawing to the reader. */
  needsAppearances = false;
  /** The fonts that a reader sets typed text in, by their names. Every reader has these two. */
  private readonly fonts: PDFDict;

  constructor(pdf: PDFDocument) {
    const font = { Type: 'Font', Subtype: 'Type1' };
    this.pdf = pdf;
    this.fonts = pdf.context.obj({
      Helv: { ...font, BaseFont: 'Helvetica', Encoding: 'WinAnsiEncoding' },
      ZaDb: { ...font, BaseFont: 'ZapfDingbats' },
    });
  }

  /** With a `prefix`, their full names start with that and a dot. Gives those that are now outermost. */
  add(fields: PDFRef[], prefix?: string): PDFRef[] {
    const { context } = this.pdf;
    let outermost = fields;
    if (prefix !== undefined && fields.length > 0) {
      const parent = context.register(
        context.obj({ T: PDFHexString.fromText(prefix), Kids: fields }),
      );
      for (const field of fields) context.lookup(field, PDFDict).set(PDFName.of('Parent'), parent);
      outermost = [parent];
    }
    for (const field of outermost) this.fields.push(field);
    return outermost;
  }

  /** For the fields of another PDF. The first font of a name stays. */
  addFonts(fonts: PDFDict): void {
    for (const [name, font] of fonts.entries())
      if (!this.fonts.has(name)) this.fonts.set(name, font);
  }

  finish(): void {
    const { context, catalog } = this.pdf;
    if (this.fields.length === 0) return;
    const fonts = context.obj({});
    // Some readers look for these by reference only.
    for (const [name, font] of this.fonts.entries())
      fonts.set(name, font instanceof PDFDict ? context.register(font) : font);
    const form = { Fields: this.fields, DR: { Font: fonts }, DA: PDFString.of('/Helv 0 Tf 0 g') };
    const NeedAppearances = this.needsAppearances || undefined;
    catalog.set(
      PDFName.of('AcroForm'),
      context.register(context.obj({ ...form, NeedAppearances })),
    );
  }
}
