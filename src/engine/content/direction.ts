/** The ranges of Hebrew, Arabic and their kin, for a character class. */
const RIGHT_TO_LEFT = '\\u0590-\\u08FF\\uFB1D-\\uFDCF\\uFDF0-\\uFDFF\\uFE70-\\uFEFC';

export const HAS_RIGHT_TO_LEFT = new RegExp(`[${RIGHT_TO_LEFT}]`);

const HAS_OTHER_LETTER = new RegExp(`(?![${RIGHT_TO_LEFT}])\\p{L}`, 'u');
/** From a right-to-left letter, over digits and punctuation, to the last such letter or digit. */
const RIGHT_TO_LEFT_STRETCH = new RegExp(
  `([${RIGHT_TO_LEFT}](?:[\\P{L}${RIGHT_TO_LEFT}]*[${RIGHT_TO_LEFT}\\d])?)`,
  'u',
);

/** Cuts a text that has right-to-left letters. The pieces at odd indexes run from the right. */
export function splitByDirection(text: string): string[] {
  return HAS_OTHER_LETTER.test(text) ? text.split(RIGHT_TO_LEFT_STRETCH) : ['', text];
}

/** As browsers decide: by the first letter. */
export function startsRightToLeft(text: string): boolean {
  return HAS_RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? '');
}
