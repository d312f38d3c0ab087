import type { PDFDocument, PDFRef } from '@cantoo/pdf-lib';

import { kindOf } from '../../../content/pictures/inspect.ts';

import { ContentError } from '../../../content/resources.ts';
import type { Mark, PictureMark } from '../marks.ts';
import type { Warnings } from '../warnings.ts';
import { embedderOf } from './images.ts';

function picturesIn(marks: readonly Mark[]): PictureMark[] {
  return marks.flatMap((mark) => {
    if (mark.kind === 'group') return picturesIn(mark.marks);
    return mark.kind === 'picture' ? mark : [];
  });
}

/** The pictures of one PDF. */
export class Pictures {
  private readonly pdf: PDFDocument;
  private readonly warnings: Warnings;
  private readonly refs = new WeakMap<Uint8Array, PDFRef | undefined>();

  constructor(pdf: PDFDocument, warnings: Warnings) {
    this.pdf = pdf;
    this.warnings = warnings;
  }

  /** Puts those that the marks show into the file, and warns of those that can't be read. */
  async load(marks: readonly Mark[]): Promise<void> {
    for (const { bytes, name } of picturesIn(marks)) {
      if (this.refs.has(bytes)) continue;
      try {
        const embed = await embedderOf(bytes);
        this.refs.set(bytes, await embed(this.pdf));
      } catch (error) {
        this.refs.set(bytes, undefined);
        const damage =
          error instanceof ContentError
            ? `It ${error.message}`
            : 'Its file is damaged. Insert it again.';
        const format =
          "Galley can't draw its format, such as EMF or WMF. Save it as PNG or SVG, and insert that.";
        this.warnings.notDrawn(name, kindOf(bytes) ? damage : format);
      }
    }
  }

  refOf({ bytes }: PictureMark): PDFRef | undefined {
    return this.refs.get(bytes);
  }
}
