import { getNodeValue } from 'jsonc-parser';
import type { Analysis } from '../analysis/analysis.ts';
import type { JsonDocument } from '../data/json-document.ts';
import type { Shape } from '../data/schema/shape.ts';
import { descend, hasItems, hasKeys, isLeaf, type Structure } from '../tags/structure.ts';
import type { DataCaret } from './data-caret.ts';

/** What a tag reads at a place in the data, if that lies within its value. */
export function structureIn(
  { root, facts }: Analysis,
  json: JsonDocument,
  { path: fromTop, steps }: Pick<DataCaret, 'path' | 'steps'>,
): Structure | undefined {
  let shape: Shape | undefined = root;
  for (const [index, step] of steps.entries()) {
    shape = typeof step === 'number' ? shape?.item : shape?.fields.get(step)?.shape;
    const reader = facts.find((other) => other.shape === shape && other.tag.definition?.structure);
    const definition = reader?.tag.definition;
    if (!definition) continue;
    const inner = steps.slice(index + 1);
    const node = json.nodeAt(fromTop.slice(0, fromTop.length - inner.length));
    const structure =
      (node && definition.otherStructure?.(getNodeValue(node))) ?? definition.structure;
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
