import type { Size } from '../pictures/picture.ts';

export const FIELD_TYPES = ['text', 'radio', 'checkbox'] as const;

/** Its size is that of the box, in points. */
export interface FormField extends Size {
  type: (typeof FIELD_TYPES)[number];
  /** As the data gives it. The PDF makes it unique. */
  name: string;
  /** What a text box holds, or what a radio button stands for. */
  value: string;
  isOn: boolean;
  isMultiline: boolean;
  /** It follows the box, as text of the document. */
  label: string;
  /** The least width of box and label together. */
  span?: number;
}

/** Fields that stand one below another. */
export interface Form {
  kind: 'form';
  fields: FormField[];
}

/** How a field looks, in every format. Lengths are in points. */
export const FIELD_LOOK = {
  paper: 'F1F4FA',
  line: '7D8896',
  ink: '1F2630',
  lineWidth: 0.75,
  padding: 2.5,
  lineSpacing: 1.2,
};

const TEXT_SIZE = 10;

export function textSizeOf({ height }: Size): number {
  return Math.min(TEXT_SIZE, height * 0.8);
}

/** The corners of a check mark, as shares of the box from its top left. */
export const CHECK_MARK = [
  [0.22, 0.53],
  [0.42, 0.74],
  [0.79, 0.28],
] as const;

/** The width of the check mark's stroke and the radius of a radio button's dot, as shares of the box. */
export const MARK_SIZES = { stroke: 0.12, dot: 0.25 };

/** For where only text may stand. */
export function fieldAsText({ type, value, isOn, label }: FormField): string {
  if (type === 'text') return `[${value.padEnd(12, '_')}]`;
  const mark = isOn ? 'x' : ' ';
  return `${type === 'radio' ? `(${mark})` : `[${mark}]`} ${label}`.trimEnd();
}
