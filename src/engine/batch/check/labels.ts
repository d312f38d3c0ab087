import type { JsonPath } from '../../data/json-document.ts';
import { labelOf } from '../../data/schema/sample-values.ts';
import { shapeAt, type Field, type Shape } from '../../data/schema/shape.ts';

/** The field at the end of a path, where the data or a schema has it. */
export function fieldAt(root: Shape, path: JsonPath): Field | undefined {
  const key = path.at(-1);
  return typeof key === 'string' ? shapeAt(root, path.slice(0, -1))?.fields.get(key) : undefined;
}

/** `Items 2 › Unit price`, with a schema's titles where it has them. */
export function labelAt(root: Shape, path: JsonPath): string {
  const steps = path.map((key, index) => {
    if (typeof key === 'number') return ` ${key + 1}`;
    const label = shapeAt(root, path.slice(0, index + 1))?.title ?? labelOf(key);
    return index === 0 ? label : ` › ${label}`;
  });
  return steps.join('');
}
