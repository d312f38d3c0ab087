/** The text of PDF's drawing operators. */
import type { Path } from '../geometry.ts';
import type { Stroke } from '../marks.ts';

const PATH_OPERATORS = { M: 'm', L: 'l', C: 'c', Z: 'h' };
const CAPS = { butt: 0, round: 1, square: 2 };
const JOINS = { miter: 0, round: 1, bevel: 2 };
const LARGEST = 1e9;

/** PDF has no exponents, and no word for what is not a number. */
export function number(value: number, digits = 3): string {
  const factor = 10 ** digits;
  return String(Math.round(Math.max(-LARGEST, Math.min(LARGEST, value)) * factor) / factor || 0);
}

export function numbers(values: readonly number[], digits = 3): string {
  return values.map((value) => number(value, digits)).join(' ');
}

export function channels(colour: string): number[] {
  const value = parseInt(colour, 16);
  return [16, 8, 0].map((shift) => Math.round(((value >> shift) & 255) / 0.255) / 1000);
}

export function pathOperators(path: Path): string {
  return path.map(([kind, ...points]) => `${numbers(points)} ${PATH_OPERATORS[kind]}`).join(' ');
}

export function strokeOperators({
  colour,
  width,
  dashes = [],
  cap = 'butt',
  join = 'miter',
}: Stroke): string {
  const pattern = dashes.some((length) => length > 0) ? numbers(dashes) : '';
  return `${numbers(channels(colour))} RG ${number(width)} w ${CAPS[cap]} J ${JOINS[join]} j [${pattern}] 0 d`;
}

export function hex(code: number): string {
  return code.toString(16).padStart(4, '0');
}

/** As UTF-16. */
export function hexText(text: string): string {
  return Array.from({ length: text.length }, (_, index) => hex(text.charCodeAt(index))).join('');
}
