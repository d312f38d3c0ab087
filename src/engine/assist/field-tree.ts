import {
  describeType,
  exampleOf,
  glimpse,
  typeNames,
  type TypeName,
} from '../data/schema/describe.ts';
import { innermostItem, type Field, type Shape } from '../data/schema/shape.ts';
import { helpOf } from './completion.ts';

const MOST_FIELDS = 3_000;

/** A field as the Fields panel shows it. The fields of a list's items are the list's children. */
export interface FieldNode {
  path: string[];
  kind: TypeName;
  type: string;
  sample: string;
  help?: string;
  children: FieldNode[];
}

function toNode({ name, shape }: Field, parent: string[]): FieldNode {
  const [kind = 'unknown'] = shape.kinds.has('list') ? ['list' as const] : typeNames(shape);
  const sample = kind === 'object' ? '' : glimpse(exampleOf(shape));
  return {
    path: [...parent, name],
    kind,
    type: describeType(shape),
    sample,
    help: helpOf(shape),
    children: [],
  };
}

/** Breadth first, so that a huge or endless schema loses its deepest fields only. */
export function fieldTree(root: Shape): FieldNode[] {
  const top: FieldNode[] = [];
  const queue = [{ shape: root, path: [] as string[], ids: [] as unknown[], children: top }];
  for (const { shape, path, ids, children } of queue) {
    for (const field of innermostItem(shape).fields.values()) {
      if (queue.length > MOST_FIELDS) return top;
      const node = toNode(field, path);
      children.push(node);
      if (!ids.includes(field.id))
        queue.push({
          shape: field.shape,
          path: node.path,
          ids: [...ids, field.id],
          children: node.children,
        });
    }
  }
  return top;
}
