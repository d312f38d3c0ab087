import { parseDateTime } from '../../evaluate/dates/date-time.ts';
import { isNumeric, isNumericText } from '../../evaluate/decimal.ts';
import { isList } from '../../evaluate/values.ts';
import type { JsonPath } from '../json-document.ts';

/** The first two are the strict formats of JSON Schema; `loose-date` is any other that Galley reads. */
export const DATE_KINDS = ['date', 'date-time', 'loose-date'] as const;

/** Texts are told apart by what a template can do with them. */
export const TEXT_KINDS = [
  'text',
  'empty-text',
  'number-text',
  'false-text',
  ...DATE_KINDS,
] as const;

const STRICT_DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/;

export type Kind = (typeof TEXT_KINDS)[number] | 'number' | 'boolean' | 'object' | 'list';

/** What is known of the values at one place of the data, over all records and all items. */
export interface Shape {
  /** Each kind that occurs, with its first value in the data if it has one. Empty means unknown. */
  kinds: Map<Kind, unknown>;
  isNullable: boolean;
  readonly fields: Map<string, Field>;
  /** Absent where nothing is known of a list's items. */
  item?: Shape;
  /** An object that may have any other field too. */
  isOpen?: boolean;
  /** Set if a schema declares it. `sample` is what the data has in its place. */
  declared?: { sample?: Shape };
  /** The only values that a schema allows. */
  choices?: unknown[];
  /** For a shape learnt from a template: less likely kinds, which the template would work with too. */
  mayAlsoBe?: Kind[];
  /** What a schema says of the fields that it doesn't name. */
  readonly otherField?: Shape;
  /** Values that a template compares it with. */
  examples?: unknown[];
  /** A schema's `format`. */
  format?: string;
  title?: string;
  description?: string;
}

export interface Field {
  name: string;
  shape: Shape;
  /** The same wherever one declaration applies. Absent for what a filter or a tag makes up. */
  id?: string;
  isOptional?: boolean;
  /** Some objects of the data have it and some don't. */
  isPatchy?: boolean;
  /** Where it first stands in the data. */
  dataPath?: JsonPath;
  /** Where the schema names it: first where it is declared. */
  schemaPaths?: JsonPath[];
}

export function shapeOf(...kinds: Kind[]): Shape {
  const shape: Shape = { kinds: new Map(), isNullable: false, fields: new Map() };
  for (const kind of kinds) shape.kinds.set(kind, undefined);
  return shape;
}

export function listShape(item: Shape | undefined): Shape {
  return { ...shapeOf('list'), item };
}

export function objectShape(shapes: Record<string, Shape>): Shape {
  const entries = Object.entries(shapes).map(([name, shape]) => [name, { name, shape }] as const);
  return { ...shapeOf('object'), fields: new Map(entries) };
}

export function isUnknown(shape: Shape): boolean {
  return shape.kinds.size === 0;
}

/** A list, or a report with its settings. */
export function isTableShape({ kinds, fields }: Shape): boolean {
  return kinds.has('list') || fields.has('rows');
}

export function isTextKind(kind: Kind): boolean {
  return (TEXT_KINDS as readonly Kind[]).includes(kind);
}

/** Whether it is known to be of these kinds and no other. */
export function isOnly(shape: Shape, ...kinds: readonly Kind[]): boolean {
  return !isUnknown(shape) && [...shape.kinds.keys()].every((kind) => kinds.includes(kind));
}

/** What the data itself has in this place, whatever a schema says. */
export function sampleOf(shape: Shape): Shape | undefined {
  return shape.declared ? shape.declared.sample : shape;
}

/** The shape that has the fields: of a list, even a list of lists, its items. */
export function innermostItem(shape: Shape): Shape {
  let inner = shape;
  // A schema can declare a list of itself.
  for (let depth = 0; inner.item && depth < 10; depth++) inner = inner.item;
  return inner;
}

function kindOfText(text: string): Kind {
  if (text === '') return 'empty-text';
  if (text === 'false') return 'false-text';
  if (!/^[\d\s+.-]/.test(text)) return 'text';
  if (isNumericText(text)) return 'number-text';
  if (!parseDateTime(text)) return 'text';
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return 'date';
  return STRICT_DATE_TIME.test(text) ? 'date-time' : 'loose-date';
}

/** `value` is neither null nor missing. */
export function kindOf(value: unknown): Kind {
  if (typeof value === 'string') return kindOfText(value);
  if (isNumeric(value)) return 'number';
  if (typeof value === 'boolean') return 'boolean';
  return isList(value) ? 'list' : 'object';
}

export function shapeAt(root: Shape, path: JsonPath): Shape | undefined {
  return path.reduce<Shape | undefined>(
    (shape, key) => (typeof key === 'number' ? shape?.item : shape?.fields.get(key)?.shape),
    root,
  );
}
