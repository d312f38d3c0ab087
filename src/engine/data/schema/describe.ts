import { shorten } from '../../diagnostics/finding.ts';
import { describe, isList, isObject, textOf } from '../../evaluate/values.ts';
import { printJson } from '../json-document.ts';
import { DATE_KINDS, isOnly, isTextKind, isUnknown, type Kind, type Shape } from './shape.ts';

export type TypeName = 'text' | 'date' | 'number' | 'yes/no' | 'object' | 'list' | 'unknown';

const NOUNS: Record<TypeName, string> = {
  text: 'text',
  date: 'a date',
  number: 'a number',
  'yes/no': 'true or false',
  object: 'an object',
  list: 'a list',
  unknown: 'unknown',
};

/** The types that a person would say it has. */
export function typeNames(shape: Shape): TypeName[] {
  if (isUnknown(shape)) return ['unknown'];
  const isDate = isOnly(shape, ...DATE_KINDS, 'empty-text') && !isOnly(shape, 'empty-text');
  const nameOf = (kind: Kind): TypeName => {
    if (isTextKind(kind)) return isDate ? 'date' : 'text';
    return kind === 'boolean' ? 'yes/no' : (kind as TypeName);
  };
  return [...new Set(Array.from(shape.kinds.keys(), nameOf))];
}

export function describeType(shape: Shape): string {
  const items = shape.item && !isUnknown(shape.item) ? typeNames(shape.item) : [];
  const plurals = items.map((name) => (name === 'yes/no' ? name : `${name}s`));
  const list = plurals.length > 0 ? `list of ${plurals.join(' or ')}` : 'list';
  return typeNames(shape)
    .map((name) => (name === 'list' ? list : name))
    .join(' or ');
}

/** For a message: a value from the data if there is one, else the type. */
export function describeShape(shape: Shape): string {
  const example = exampleOf(shape);
  if (example !== undefined) return describe(example);
  return typeNames(shape)
    .map((name) => NOUNS[name])
    .join(' or ');
}

export function exampleOf(shape: Shape): unknown {
  const examples = [...shape.kinds.values()];
  return examples.find((value) => value !== undefined && value !== '') ?? examples[0];
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
}

/** A value in a few characters, as JSON would show it. */
export function glimpse(value: unknown, length = 40): string {
  if (value === undefined) return '';
  if (isList(value)) return count(value.length, 'item');
  if (isObject(value)) return count(Object.keys(value).length, 'field');
  if (typeof value === 'string') return `"${shorten(value, length)}"`;
  return value === null ? 'null' : shorten(textOf(value) ?? '', length);
}

/** `a, b and c`, with no more than `most` of them named. */
export function enumerate(names: string[], total = names.length, most = 3): string {
  const named = names.slice(0, most);
  const rest = total - named.length;
  const last = rest > 0 ? `${rest.toLocaleString('en-US')} more` : named.pop();
  return named.length > 0 ? `${named.join(', ')} and ${last ?? ''}` : (last ?? '');
}

export function describeChoices(choices: unknown[]): string {
  return enumerate(
    choices.map((choice) => shorten(printJson(choice), 30)),
    choices.length,
    8,
  );
}
