import type { PDFContext, PDFRef } from '@cantoo/pdf-lib';
import type { FormField } from '../../../content/forms/model.ts';
import type { Mark } from '../marks.ts';
import type { Painter } from '../paint/painter.ts';
import { frameMarks } from './look.ts';

/** The drawings that a reader shows for the fields of one PDF until they are changed. */
export class Appearances {
  private readonly context: PDFContext;
  private readonly painter: Painter;
  private readonly frames = new Map<string, PDFRef>();

  constructor(context: PDFContext, painter: Painter) {
    this.context = context;
    this.painter = painter;
  }

  /** Of a button in one of its states. Those that look alike share it. */
  async ofButton(field: FormField, isOn: boolean): Promise<PDFRef> {
    const key = [field.type, field.width, field.height, isOn].join();
    const ref = this.frames.get(key) ?? (await this.draw({ ...field, isOn }, []));
    this.frames.set(key, ref);
    return ref;
  }

  async draw(field: FormField, value: Mark[]): Promise<PDFRef> {
    const { context, painter } = this;
    const { width, height, type } = field;
    const frame = await painter.paint({ width, height, marks: frameMarks(field) });
    const text = await painter.paint({ width, height, marks: value });
    // A reader replaces what is marked like this when the value changes.
    const variable = type === 'text' ? `\n/Tx BMC\n${text.operators}\nEMC` : '';
    const stream = context.flateStream(frame.operators + variable, {
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [0, 0, width, height],
      Resources: text.resources,
    });
    return context.register(stream);
  }
}
