/** The shapes of what expressions make. */
import { shapeOf, type Shape } from '../data/schema/shape.ts';

/** Text that an expression makes. It may well spell a number or a date. */
export const MADE_TEXT = shapeOf('text', 'number-text', 'loose-date');
export const NUMBER = shapeOf('number');

/** One of two values. Only where both are plain is anything known of it. */
export function either(first: Shape, second: Shape): Shape {
  const kinds = [...first.kinds.keys(), ...second.kinds.keys()];
  const isPlain =
    first.kinds.size > 0 &&
    second.kinds.size > 0 &&
    !kinds.includes('list') &&
    !kinds.includes('object');
  return isPlain ? shapeOf(...kinds) : shapeOf();
}
