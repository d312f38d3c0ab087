import { nameOf, type Group, type Word } from '../read/tree.ts';

/** Comments with their ends and authors, and the ids of shapes. A reader numbers a shape that has none. */
const UNIQUE_GROUP = /^(atrf(start|end)|atn(id|author|time)|annotation)$/;
const UNIQUE_WORD = /^(chatn|shplid)$/;

export function isUnique(node: Group | Word): boolean {
  return node.kind === 'group' ? UNIQUE_GROUP.test(nameOf(node)) : UNIQUE_WORD.test(node.name);
}

/** What a document may hold only once, however often a section repeats it. Groups that start at `skipped` are not searched. */
export function uniqueNodesIn(group: Group, skipped: ReadonlySet<number>): (Group | Word)[] {
  return group.children.flatMap((node) => {
    if ((node.kind !== 'group' && node.kind !== 'word') || skipped.has(node.start)) return [];
    if (isUnique(node)) return node;
    return node.kind === 'group' ? uniqueNodesIn(node, skipped) : [];
  });
}
