import { subjectOf, type Analysis } from '../../analysis/analysis.ts';
import { descend, hasKeys } from '../../tags/structure.ts';
import { listShape, shapeOf, type Shape } from '../schema/shape.ts';

/**
 * Adds the rows of each report and the events of each calendar to a shape that was learnt from the template.
 * They go under their key, so that the settings beside them stay, unless the value is known to be the bare list.
 * Gives the items that may have any fields.
 */
export function addListsOfTags({ facts }: Analysis, declared: Shape | undefined): Set<Shape> {
  const open = new Set<Shape>();
  for (const one of facts) {
    const { tag, shape } = one;
    const structure = tag.definition?.structure;
    if (!hasKeys(structure) || structure.listKey === undefined) continue;
    const name = structure.listKey;
    const entry = descend(descend(structure, name), 0);
    if (!hasKeys(entry)) continue;

    const inSchema = declared?.fields.get(subjectOf(one)?.name ?? '')?.shape;
    const isBare = [shape, inSchema].some((known) => known?.kinds.has('list'));
    const list = isBare ? shape : (shape.fields.get(name)?.shape ?? listShape(undefined));
    if (!isBare) shape.fields.set(name, { name, shape: list });
    const item = (list.item ??= shapeOf('object'));
    if (entry.isOpen) open.add(item);
    for (const key of Object.keys(entry.keys))
      if (!item.fields.has(key)) item.fields.set(key, { name: key, shape: shapeOf() });
  }
  return open;
}
