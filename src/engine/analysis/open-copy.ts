import { shapeOf, type Field, type Shape } from '../data/schema/shape.ts';

/**
 * A copy of a shape that may be added to. `onCopy` is told of each part and its name. Parts are copied
 * when they are first read, since a schema may contain itself.
 */
export function openCopy(
  shape: Shape,
  name: string,
  onCopy: (copy: Shape, name: string) => void,
): Shape {
  const { isNullable, declared, choices, format, title, description } = shape;
  let fields: Map<string, Field> | undefined;
  let item: Shape | undefined;
  const copyField = (field: Field): [string, Field] => [
    field.name,
    { ...field, shape: openCopy(field.shape, field.name, onCopy) },
  ];
  const copy: Shape = {
    // An empty text says no more of a field than null does.
    kinds: new Map([...shape.kinds].filter(([kind]) => declared ?? kind !== 'empty-text')),
    isNullable,
    declared,
    choices,
    format,
    title,
    description,
    get fields() {
      return (fields ??= new Map(Array.from(shape.fields.values(), copyField)));
    },
    get item() {
      if (!shape.kinds.has('list')) return item;
      return (item ??= openCopy(shape.item ?? shapeOf(), name, onCopy));
    },
    set item(learnt) {
      item = learnt;
    },
  };
  onCopy(copy, name);
  return copy;
}
