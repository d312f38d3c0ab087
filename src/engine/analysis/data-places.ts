import type { Node } from 'jsonc-parser';
import type { DataSet } from '../data/records.ts';
import type { Field, Shape } from '../data/schema/shape.ts';

/** One place where a field stands in the data's text. */
export interface Occurrence {
  field: Field;
  key: Node;
  value: Node;
}

/** Every place in the data's text that holds a field which passes the test. */
export function findInData(
  { records, json }: DataSet,
  root: Shape | undefined,
  isWanted: (field: Field) => boolean,
): Occurrence[] {
  const found: Occurrence[] = [];

  function search(node: Node | undefined, shape: Shape | undefined): void {
    if (!shape) return;
    for (const child of node?.children ?? []) {
      const [key, value] = child.children ?? [];
      if (child.type !== 'property') {
        search(child, shape.item);
      } else if (key && value) {
        const field = shape.fields.get(String(key.value));
        if (field && isWanted(field)) found.push({ field, key, value });
        search(value, field?.shape);
      }
    }
  }

  for (const { path } of records) search(json.nodeAt(path), root);
  return found;
}

export function occurrencesOf(data: DataSet, root: Shape | undefined, field: Field): Occurrence[] {
  return findInData(data, root, ({ id }) => id === field.id);
}
