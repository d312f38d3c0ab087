import { GalleyError } from '../galley-error.ts';
import type { Delimiters } from '../types.ts';

export interface DelimiterPair {
  open: string;
  close: string;
}

export const delimiterChoices: readonly Delimiters[] = ['{ }', '{{ }}', '< >', '<< >>'];

export function parseDelimiters(text = '{ }'): Delimiters {
  const choice = delimiterChoices.find((known) => known === text);
  if (choice) return choice;
  const known = delimiterChoices.map((pair) => `'${pair}'`).join(', ');
  throw new GalleyError('bad-option', `'${text}' is not a delimiter pair. Use one of ${known}.`);
}

export function delimiterPair(choice?: Delimiters): DelimiterPair {
  const [open = '', close = ''] = parseDelimiters(choice).split(' ');
  return { open, close };
}
