import {
  PDFDict,
  PDFHexString,
  PDFName,
  type PDFContext,
  type PDFPage,
  type PDFRef,
} from '@cantoo/pdf-lib';
import type { Extra, Extras } from '../../../content/pages/extras.ts';
import type { FontSet } from '../fonts/font-set.ts';
import type { Box } from '../geometry.ts';
import { textOf } from '../pages/copy-annotations.ts';
import type { PlacedExtra } from '../pages/extras-on-page.ts';
import type { Warnings } from '../warnings.ts';
import type { Appearances } from './appearances.ts';
import { FieldWriter, type PlacedField } from './fields.ts';
import { FieldNames, groupFields } from './names.ts';

const NAME = PDFName.of('T');

/** Where the fields of one document have come to stand. */
export class Placements {
  private readonly extras: Extras;
  private readonly fields = new Map<Extra, PlacedField>();
  /** In reading order, which is the order in which the Tab key visits them. */
  private readonly places: { page: PDFPage; box: Box }[] = [];

  constructor(extras: Extras) {
    this.extras = extras;
  }

  note(page: PDFPage, placed: readonly PlacedExtra[]): void {
    for (const { extra, box } of placed) {
      if (!('field' in extra)) continue;
      const field = this.fields.get(extra) ?? {
        field: { ...extra.field, width: box.width, height: box.height },
        quote: extra.quote,
        places: [],
      };
      this.fields.set(extra, field);
      const place = { page, box: { ...box, y: box.y + extra.drop } };
      field.places.push(place);
      this.places.push(place);
    }
  }

  /** Gives the document's outermost fields. The `copied` ones of other PDFs keep their names where those are free. */
  async write(
    context: PDFContext,
    appearances: Appearances,
    fonts: FontSet,
    warnings: Warnings,
    copied: readonly PDFRef[],
  ): Promise<PDFRef[]> {
    const placed = this.extras.all.flatMap((extra) => this.fields.get(extra) ?? []);
    const others = copied.map((ref) => context.lookup(ref, PDFDict));
    const nameOf = (field: PDFDict): string => textOf(field.lookup(NAME)) ?? 'field';
    const names = new FieldNames([...placed.map(({ field }) => field.name), ...others.map(nameOf)]);

    const writer = new FieldWriter(context, appearances, fonts, warnings);
    const written: PDFRef[] = [];
    for (const group of groupFields(placed))
      written.push(await writer.write(group, names.claim(group[0].field.name)));
    for (const { page, box } of this.places) {
      const widget = writer.widgets.get(box);
      if (widget) page.node.addAnnot(widget);
    }
    for (const field of others) field.set(NAME, PDFHexString.fromText(names.claim(nameOf(field))));
    return [...written, ...copied];
  }
}
