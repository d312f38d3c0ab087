import type { ValueReader } from '../../evaluate/value-reader.ts';
import { isObject } from '../../evaluate/values.ts';
import { flag, type TagOption } from '../../tags/options.ts';
import { toPoints } from '../measures.ts';
import { LONGEST_SIDE } from '../pictures/size.ts';
import { ContentError } from '../resources.ts';
import { FIELD_TYPES, type FormField } from './model.ts';

const USUAL = { width: 144, height: 15, multilineHeight: 54, side: 11 };
const SHORTEST_SIDE = 4;

/** Unlike a picture's, a field's bare number counts points. */
function toSide(value: unknown): number | undefined {
  const points = toPoints(value, 'pt') ?? 0;
  return points >= SHORTEST_SIDE && points <= LONGEST_SIDE ? points : undefined;
}

export const side: TagOption = {
  expects: `a length from ${SHORTEST_SIDE} to ${LONGEST_SIDE} points, such as 20 or "4cm"`,
  accepts: (value) => toSide(value) !== undefined,
};

function readSide(reader: ValueReader): number | undefined {
  return toSide(reader.text());
}

/** Nothing for an unknown one, which the reader has reported. */
function readType(field: ValueReader): FormField['type'] | undefined {
  const reader = field.key('type');
  if (!reader.isGiven) field.refuse('has no "type". Add one of "text", "radio" and "checkbox".');
  const given = reader.text();
  return FIELD_TYPES.find((known) => known === given);
}

function readField(field: ValueReader, print: (text: string) => string): FormField | undefined {
  if (!isObject(field.value))
    field.refuse('has to be an object such as {"type": "text", "name": "surname"}.');
  const type = readType(field);
  if (!type) return undefined;
  const textAt = (key: string): string => print(field.key(key).text() ?? '');
  const name = textAt('name').trim();
  if (name === '') field.refuse('has no "name". Add the name by which its answer is read.');
  const [width, height] = [readSide(field.key('width')), readSide(field.key('height'))];

  if (type === 'text') {
    const value = textAt('value').replace(/\r\n?/g, '\n').replaceAll('\t', ' ');
    const isMultiline = field.key('multiline').flag() ?? value.includes('\n');
    return {
      type,
      name,
      value: isMultiline ? value : value.replaceAll('\n', ' '),
      isOn: false,
      isMultiline,
      label: '',
      width: width ?? USUAL.width,
      height: height ?? (isMultiline ? USUAL.multilineHeight : USUAL.height),
    };
  }
  const label = textAt('text');
  const isChecked = type === 'checkbox' ? field.key('value').as(flag).flag() : undefined;
  const length = Math.min(height ?? USUAL.side, width ?? Infinity);
  return {
    type,
    name,
    value: type === 'radio' ? textAt('value') || label : '',
    isOn: isChecked ?? field.key('selected').flag() ?? false,
    isMultiline: false,
    label,
    width: length,
    height: length,
    span: width,
  };
}

/** Of the radio buttons of one name, the last that is selected stays so. */
function withOneSelected(fields: FormField[]): FormField[] {
  const selected = fields.filter(({ type, isOn }) => type === 'radio' && isOn);
  const last = new Map(selected.map((field) => [field.name, field]));
  return fields.map((field) =>
    field.type === 'radio' ? { ...field, isOn: last.get(field.name) === field } : field,
  );
}

/** A field that can't be made is reported, and the others stay. `print` drops what a document can't hold. */
export function readFields(reader: ValueReader, print: (text: string) => string): FormField[] {
  const isPlain = reader.isGiven && typeof reader.value !== 'object';
  const fields = (isPlain ? [reader] : reader.items()).flatMap((item) => {
    try {
      return readField(item, print) ?? [];
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      item.excuse(error);
      return [];
    }
  });
  return withOneSelected(fields);
}
