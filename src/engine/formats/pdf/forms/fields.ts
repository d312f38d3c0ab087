import {
  AcroButtonFlags,
  AcroTextFlags,
  AnnotationFlags,
  PDFHexString,
  PDFName,
  PDFString,
  type PDFContext,
  type PDFObject,
  type PDFPage,
  type PDFRef,
} from '@cantoo/pdf-lib';
import { FIELD_LOOK, textSizeOf, type FormField } from '../../../content/forms/model.ts';
import { shorten } from '../../../diagnostics/finding.ts';
import type { FontSet } from '../fonts/font-set.ts';
import type { Box } from '../geometry.ts';
import { channels, number, numbers } from '../paint/operators.ts';
import type { Warnings } from '../warnings.ts';
import type { Appearances } from './appearances.ts';
import { isRightToLeft, valueMarks } from './look.ts';

/** A field with all the places that show it: one in a header is on every page. */
export interface PlacedField {
  field: FormField;
  /** Its tag, as typed. */
  quote: string;
  places: { page: PDFPage; box: Box }[];
}

type Entries = Record<string, PDFObject | string | number | undefined>;

/** The letters that ZapfDingbats has for a check mark and a dot. */
const SYMBOLS = { checkbox: '4', radio: 'l' };
const RIGHT_ALIGNED = 2;
/** Values that can be the names of a button's states. Others go in a list beside the states. */
const PLAIN_VALUE = /^(?!Off$)[ -"$-~]{1,100}$/;

function defaultAppearance(font: string, size: number): PDFString {
  return PDFString.of(`/${font} ${number(size)} Tf ${numbers(channels(FIELD_LOOK.ink))} rg`);
}

/** Writes the fields of one document, and puts their widgets on its pages. */
export class FieldWriter {
  private readonly context: PDFContext;
  private readonly appearances: Appearances;
  private readonly fonts: FontSet;
  private readonly warnings: Warnings;
  /** By the box that each takes the place of. */
  readonly widgets = new Map<Box, PDFRef>();

  constructor(context: PDFContext, appearances: Appearances, fonts: FontSet, warnings: Warnings) {
    this.context = context;
    this.appearances = appearances;
    this.fonts = fonts;
    this.warnings = warnings;
  }

  async write(group: [PlacedField, ...PlacedField[]], name: string): Promise<PDFRef> {
    const [first] = group;
    const { type, label } = first.field;
    const ref = this.context.nextRef();
    const entries =
      type === 'text' ? await this.textBox(first, ref) : await this.buttons(group, ref);
    const description = (type === 'checkbox' && label) || first.field.name;
    const names = { T: PDFHexString.fromText(name), TU: PDFHexString.fromText(description) };
    this.context.assign(ref, this.context.obj({ ...names, ...entries }));
    return ref;
  }

  private async textBox(placed: PlacedField, parent: PDFRef): Promise<Entries> {
    const { context, fonts } = this;
    const { field, quote } = placed;
    const { marks, size, isCut } = await fonts.complete(() => valueMarks(field, fonts));
    if (isCut) {
      this.warnings.notDrawn(
        `the room to show all of the field "${shorten(field.name)}"`,
        'The field holds its whole value, but a print would cut it off. Give it a larger width or height.',
        quote,
      );
    }
    const value = PDFHexString.fromText(field.value);
    const look = {
      DA: defaultAppearance('Helv', field.value === '' ? textSizeOf(field) : size),
      Q: isRightToLeft(field.value) ? RIGHT_ALIGNED : undefined,
    };
    const shown = context.obj({ N: await this.appearances.draw(field, marks) });
    return {
      ...look,
      FT: 'Tx',
      Ff: field.isMultiline ? AcroTextFlags.Multiline : 0,
      V: value,
      DV: value,
      Kids: context.obj(this.addWidgets(placed, parent, { ...look, AP: shown })),
    };
  }

  private async buttons(group: PlacedField[], parent: PDFRef): Promise<Entries> {
    const { context, appearances } = this;
    const isRadio = group.some(({ field }) => field.type === 'radio');
    const values = group.map(({ field }, index) =>
      isRadio ? field.value || `${index + 1}` : 'Yes',
    );
    const isPlain =
      values.every((value) => PLAIN_VALUE.test(value)) && new Set(values).size === values.length;
    const chosen = group.findLastIndex(({ field }) => field.isOn);
    const kids: PDFRef[] = [];
    const options: PDFHexString[] = [];
    let answer = 'Off';
    for (const [index, placed] of group.entries()) {
      const { field, places } = placed;
      const value = values[index] ?? '';
      const state = isPlain ? value : String(kids.length);
      if (index === chosen) answer = state;
      const states = context.obj({ Off: await appearances.ofButton(field, false) });
      states.set(PDFName.of(state), await appearances.ofButton(field, true));
      const widget = {
        AP: context.obj({ N: states }),
        AS: index === chosen ? state : 'Off',
        DA: defaultAppearance('ZaDb', 0),
      };
      kids.push(...this.addWidgets(placed, parent, widget));
      options.push(...places.map(() => PDFHexString.fromText(value)));
    }
    const { Radio, NoToggleToOff, RadiosInUnison } = AcroButtonFlags;
    return {
      FT: 'Btn',
      Ff: isRadio ? Radio | NoToggleToOff | (kids.length > group.length ? RadiosInUnison : 0) : 0,
      V: answer,
      DV: answer,
      Opt: isPlain ? undefined : context.obj(options),
      Kids: context.obj(kids),
    };
  }

  private addWidgets({ field, places }: PlacedField, parent: PDFRef, entries: Entries): PDFRef[] {
    const { context } = this;
    const { paper, line, lineWidth } = FIELD_LOOK;
    const symbol = field.type === 'text' ? undefined : PDFString.of(SYMBOLS[field.type]);
    return places.map(({ page, box }) => {
      const bottom = page.getHeight() - box.y - box.height;
      const corners = [box.x, bottom, box.x + box.width, bottom + box.height];
      const widget = context.obj({
        Type: 'Annot',
        Subtype: 'Widget',
        Parent: parent,
        P: page.ref,
        F: AnnotationFlags.Print,
        Rect: corners.map((length) => Number(number(length))),
        MK: { BC: channels(line), BG: channels(paper), CA: symbol },
        BS: { W: lineWidth, S: 'S' },
        ...entries,
      });
      const ref = context.register(widget);
      this.widgets.set(box, ref);
      return ref;
    });
  }
}
