/** Warnings of what runs here, and may mean something else in Oracle. */
import type { Span } from '../../../syntax/span.ts';
import type { Term, Translation } from './translation.ts';

const PADDED_NUMBER_MASK = /^[L$]?[09][09GD.,]*$/i;

/** For a value that is taken apart as text. */
export function warnOfSpelling(translation: Translation, { type, mask }: Term, span: Span): void {
  if (type === 'date') {
    translation.warn(
      'This reads a date as text, which is 2027-03-09 here and often 09-MAR-27 in Oracle. Use to_char with a mask.',
      span,
    );
  } else if (typeof mask === 'string' && PADDED_NUMBER_MASK.test(mask)) {
    translation.warn(
      `Oracle puts spaces before a number with the mask ${mask}, and Galley doesn't, so positions differ. Start the mask with FM.`,
      span,
    );
  }
}

export function warnOfSubstitution(translation: Translation, text: string, span: Span): void {
  const [found, item] = /&((?:P\d+|APP)_\w+)\./.exec(text) ?? [];
  if (!item) return;
  translation.warn(
    `APEX would fill in ${found}, and here it stays as typed. Write :${item}, outside the quotes.`,
    span,
  );
}
