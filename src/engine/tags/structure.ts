import type { TagOption } from './options.ts';

/** What a tag's value holds, where that is more than a text. Reading, lint, completion and the manual follow it. */
export type Structure = TagOption | KeysStructure | ListStructure;

export interface KeysStructure {
  keys: Readonly<Record<string, Structure>>;
  help?: string;
  /** Its other keys are the user's own, so none of them is a misspelling. */
  isOpen?: boolean;
  /** The key that a list stands for, if one is given in the place of the object. */
  listKey?: string;
}

export interface ListStructure {
  items: Structure;
  help?: string;
}

export function keysOf(keys: KeysStructure['keys'], help?: string): KeysStructure {
  return { keys, help };
}

export function listOf(items: Structure, help?: string): ListStructure {
  return { items, help };
}

export function hasKeys(structure: Structure | undefined): structure is KeysStructure {
  return structure !== undefined && 'keys' in structure;
}

export function hasItems(structure: Structure | undefined): structure is ListStructure {
  return structure !== undefined && 'items' in structure;
}

export function isLeaf(structure: Structure | undefined): structure is TagOption {
  return structure !== undefined && 'accepts' in structure;
}

export function structureAt(structure: Structure | undefined, key: string): Structure | undefined {
  return hasKeys(structure) && Object.hasOwn(structure.keys, key) ? structure.keys[key] : undefined;
}

/** Like a `ValueReader`, it lets any level be a list of one, and a lone object stand for a list. */
export function descend(
  structure: Structure | undefined,
  step: string | number,
): Structure | undefined {
  if (hasItems(structure))
    return typeof step === 'number' ? structure.items : descend(structure.items, step);
  if (!hasKeys(structure)) return undefined;
  return typeof step === 'number' ? structure : structureAt(structure, step);
}
