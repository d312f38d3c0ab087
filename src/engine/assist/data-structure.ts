import type { Analysis } from '../analysis/analysis.ts';
import type { JsonPath } from '../data/json-document.ts';
import type { Shape } from '../data/schema/shape.ts';
import { descend, hasItems, hasKeys, isLeaf, type Structure } from '../tags/structure.ts';

/** What a tag reads at a path from the record, if that lies within its value. */
export function structureIn({ root, facts }: Analysis, steps: JsonPath): Structure | undefined {
  let shape: Shape | undefined = root;
  for (const [index, step] of steps.entries()) {
    shape = typeof step === 'number' ? shape?.item : shape?.fields.get(step)?.shape;
    const reader = facts.find((other) => other.shape === shape && other.tag.definition?.structure);
    const structure = reader?.tag.definition?.structure;
    if (!structure) continue;
    const inner = steps.slice(index + 1);
    const listKey = hasKeys(structure) ? structure.listKey : undefined;
    const isBareList = listKey !== undefined && typeof inner[0] === 'number';
    const path = isBareList && inner[1] !== listKey ? [listKey, ...inner] : inner;
    return path.reduce(descend, structure);
  }
  return undefined;
}

export function describeStructure(structure: Structure): string {
  if (isLeaf(structure)) return structure.expects;
  return hasItems(structure) ? 'a list' : 'an object';
}
