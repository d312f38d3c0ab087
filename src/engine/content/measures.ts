import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { textOf } from '../evaluate/values.ts';

// Node's and the bundler's module rules disagree on the type of this default export.
const plugin: unknown = names;
extend([plugin as Parameters<typeof extend>[0][number]]);

export const POINTS_PER_PIXEL = 0.75;

/** An em is that of a 12-point font, as in a browser. */
const POINTS: Record<string, number> = {
  px: POINTS_PER_PIXEL,
  pt: 1,
  in: 72,
  cm: 72 / 2.54,
  mm: 72 / 25.4,
  em: 12,
};

/** A length such as `"4cm"` in points. A bare number counts pixels, unless `usualUnit` is another. */
export function toPoints(value: unknown, usualUnit = 'px'): number | undefined {
  const [, digits, unit = usualUnit] =
    /^(\d{0,6}\.?\d{1,20}) ?([a-z]{2})?$/.exec(textOf(value)?.trim().toLowerCase() ?? '') ?? [];
  const factor = POINTS[unit];
  return digits && factor ? Number(digits) * factor : undefined;
}

/** A CSS colour, or hexadecimal digits with no `#`, as six such digits and an opacity from 0 to 1. */
export function toColour(value: unknown): { hex: string; alpha: number } | undefined {
  const text = textOf(value)?.trim() ?? '';
  const colour = colord(/^([\da-f]{3}){1,2}$/i.test(text) ? `#${text}` : text);
  return colour.isValid()
    ? { hex: colour.alpha(1).toHex().slice(1).toUpperCase(), alpha: colour.alpha() }
    : undefined;
}
