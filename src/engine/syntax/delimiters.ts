import { GalleyError } from '../galley-error.ts';
import type { Delimiters } from '../types.ts';

export interface DelimiterPair {
  open: string;
  close: string;
  /** They hold plain names, and no other tag. */
  isPlaceholder?: boolean;
}

export const placeholderStyles: readonly Delimiters[] = ['# #', '& .'];

export const delimiterChoices: readonly Delimiters[] = [
  '{ }',
  '{{ }}',
  '< >',
  '<< >>',
  ...placeholderStyles,
];

export function parseDelimiters(text = '{ }'): Delimiters {
  const choice = delimiterChoices.find((known) => known === text);
  if (choice) return choice;
  const known = delimiterChoices.map((pair) => `'${pair}'`).join(', ');
  throw new GalleyError('bad-option', `'${text}' is not a delimiter pair. Use one of ${known}.`);
}

export function delimiterPair(choice?: Delimiters): DelimiterPair {
  const delimiters = parseDelimiters(choice);
  const [open = '', close = ''] = delimiters.split(' ');
  return { open, close, isPlaceholder: placeholderStyles.includes(delimiters) };
}
