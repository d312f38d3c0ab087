import type { JsonPath } from '../data/json-document.ts';

export type Control =
  | 'text'
  | 'long-text'
  | 'rich-text'
  | 'email'
  | 'url'
  | 'tel'
  | 'number'
  | 'date'
  | 'date-time'
  | 'yes-no'
  | 'choice'
  | 'picture'
  | 'file'
  | 'group'
  | 'list';

export interface Choice {
  label: string;
  json: string;
}

export interface FormField {
  /** Its key in the data; empty for the item of a list. */
  name: string;
  label: string;
  control: Control;
  help?: string;
  isRequired: boolean;
  /** The template doesn't name it, and no schema requires it. */
  isExtra: boolean;
  /** The JSON that stands for no value. Absent where the key is to be left out. */
  blank?: string;
  /** A number that the data keeps in quotes. */
  isQuoted?: boolean;
  /** All that a `choice` may be; for a text, what the template compares it with. */
  choices?: Choice[];
  /** Of a group, in the order of the document. */
  fields?: FormField[];
  item?: FormField;
}

/** What is wrong with a value, for the person who fills it in. */
export interface FieldProblem {
  /** From the record. */
  path: JsonPath;
  message: string;
}

/** Where a value is printed: by the tag at an offset of the template, in some of its passes. */
export interface Appearance {
  origin: number;
  /** Counted from 0. Absent where it is not known which. */
  passes?: number[];
  /** How many passes print anything. */
  passCount: number;
}
