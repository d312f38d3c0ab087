/** The ranges of Hebrew, Arabic and their kin, for a character class. */
export const RIGHT_TO_LEFT = '\\u0590-\\u08FF\\uFB1D-\\uFDCF\\uFDF0-\\uFDFF\\uFE70-\\uFEFC';

export const HAS_RIGHT_TO_LEFT = new RegExp(`[${RIGHT_TO_LEFT}]`);

/** As browsers decide: by the first letter. */
export function startsRightToLeft(text: string): boolean {
  return HAS_RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? '');
}
