import { PDFName, type PDFDict, type PDFDocument, type PDFRef } from '@cantoo/pdf-lib';
import type { Face } from '../fonts/face.ts';
import type { Gradient } from '../marks.ts';
import { EmbeddedFont } from './embedded-font.ts';
import { channels } from './operators.ts';

type Kind = 'Font' | 'XObject' | 'ExtGState' | 'Shading';

/** What drawing operators refer to by name. Each thing is in the file once, however many pages use it. */
export class PdfResources {
  private readonly pdf: PDFDocument;
  private readonly fonts = new Map<Face, EmbeddedFont>();
  private readonly opacities = new Map<string, PDFRef>();
  private used = new Map<PDFRef, Kind>();

  constructor(pdf: PDFDocument) {
    this.pdf = pdf;
  }

  name(kind: Kind, ref: PDFRef): string {
    this.used.set(ref, kind);
    return `/R${ref.objectNumber}`;
  }

  font(face: Face): EmbeddedFont {
    const font = this.fonts.get(face) ?? new EmbeddedFont(face, this.pdf.context);
    this.fonts.set(face, font);
    return font;
  }

  fontName(face: Face): string {
    return this.name('Font', this.font(face).ref);
  }

  /** The operators, with these opacities for filling and stroking. */
  faded(operators: string, fill = 1, stroke = 1): string {
    if (fill >= 1 && stroke >= 1) return operators;
    const [ca, CA] = [fill, stroke].map((opacity) => Math.round(opacity * 1000) / 1000);
    const { context } = this.pdf;
    const key = [ca, CA].join();
    const state = this.opacities.get(key) ?? context.register(context.obj({ ca, CA }));
    this.opacities.set(key, state);
    return `q ${this.name('ExtGState', state)} gs ${operators} Q`;
  }

  shadingName({ coordinates, stops }: Gradient): string {
    const { context } = this.pdf;
    const colours = [stops[0], ...stops, stops.at(-1)].map((stop) => channels(stop?.colour ?? ''));
    const steps = colours
      .slice(1)
      .map((C1, index) => ({ FunctionType: 2, Domain: [0, 1], C0: colours[index], C1, N: 1 }));
    const [x = 0, y = 0, radius = 0] = coordinates;
    const isRound = coordinates.length === 3;
    const shading = context.obj({
      ShadingType: isRound ? 3 : 2,
      ColorSpace: 'DeviceRGB',
      Coords: isRound ? [x, y, 0, x, y, radius] : [...coordinates],
      Extend: [true, true],
      Function: {
        FunctionType: 3,
        Domain: [0, 1],
        Functions: steps,
        Bounds: stops.map(({ offset }) => Math.min(0.9999, Math.max(0.0001, offset))),
        Encode: steps.flatMap(() => [0, 1]),
      },
    });
    return this.name('Shading', context.register(shading));
  }

  /** The dictionary of what was named since the last call. */
  takeUsed(): PDFDict {
    const { context } = this.pdf;
    const byKind: Record<string, PDFDict> = {};
    for (const [ref, kind] of this.used)
      (byKind[kind] ??= context.obj({})).set(PDFName.of(`R${ref.objectNumber}`), ref);
    this.used = new Map();
    return context.obj(byKind);
  }

  writeFonts(): void {
    for (const font of this.fonts.values()) font.write();
  }
}
