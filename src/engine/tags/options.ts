import { toColour, toPoints } from '../content/measures.ts';
import { isNumeric, toDouble, toNumeric } from '../evaluate/decimal.ts';

/** A key beside a tag's field that says how to show it: `logo_width` for `{%logo}`. */
export interface TagOption {
  /** What a value has to be, in words. */
  expects: string;
  /** What it does, and its default. */
  help?: string;
  /** It is part of what the document says, not of how that looks. */
  isContent?: boolean;
  /** The values to offer and to correct to. */
  choices?: readonly string[];
  /** Never asked of null or an empty text, which leave an option unset. */
  accepts(value: unknown): boolean;
}

/** By the part of the key that follows the field's name and an underscore. */
export type TagOptions = Readonly<Record<string, TagOption>>;

function isScalar(value: unknown): boolean {
  return typeof value === 'string' || isNumeric(value);
}

function matching(expects: string, pattern: RegExp): TagOption {
  return {
    expects,
    accepts: (value) =>
      isScalar(value) && pattern.test(String(isNumeric(value) ? toDouble(value) : value).trim()),
  };
}

export function between(least: number, most: number): TagOption {
  return {
    expects: `a number from ${least} to ${most}`,
    accepts(value) {
      const number = toNumeric(value);
      return number !== undefined && toDouble(number) >= least && toDouble(number) <= most;
    },
  };
}

export function oneOf(...choices: string[]): TagOption {
  return {
    expects: `one of ${choices.map((choice) => `"${choice}"`).join(', ')}`,
    choices,
    accepts: (value) => typeof value === 'string' && choices.includes(value),
  };
}

export const text: TagOption = { expects: 'text', accepts: isScalar };
export const number = matching('a number', /^-?\d*\.?\d+$/);
export const percentage = matching('a percentage such as "40%"', /^(100|\d?\d?\.?\d+) ?%?$/);
export const length: TagOption = {
  expects: 'a length in px, pt, in, cm, mm or em, such as "4cm"',
  accepts: (value) => toPoints(value) !== undefined,
};
/** The width or height of something that is to be seen. */
export const side: TagOption = {
  expects: 'a length above 0 in px, pt, in, cm, mm or em, such as "4cm"',
  accepts: (value) => (toPoints(value) ?? 0) > 0,
};
export const lengthOrShare = matching(
  'a length such as "4cm", or a share such as "25%"',
  /^\d*\.?\d+ ?(px|pt|in|cm|mm|em|%)?$/,
);
export const colour: TagOption = {
  expects: 'a colour such as "#1f5fd0" or "navy"',
  accepts: (value) => toColour(value) !== undefined,
};

export const flag: TagOption = {
  expects: 'true or false',
  choices: ['true', 'false'],
  accepts: (value) =>
    [true, false, 'true', 'false', 1, 0, '1', '0'].some((known) => known === value),
};

/** An option that holds words of the document. */
export const wording: TagOption = { ...text, isContent: true };

export function explained(option: TagOption, help: string): TagOption {
  return { ...option, help };
}
