import type { FieldNode } from '../../worker/protocol.ts';

export interface FieldRow {
  node: FieldNode;
  key: string;
  /** Absent for a field with nothing below it. */
  isExpanded?: boolean;
}

/** Trees with no more fields than this start fully open. */
const SMALL_TREE = 60;

function size(nodes: FieldNode[]): number {
  return nodes.reduce((sum, node) => sum + 1 + size(node.children), 0);
}

function matches({ path, sample, help = '' }: FieldNode, words: string[]): boolean {
  const text = `${path.join('.')} ${sample} ${help}`.toLowerCase();
  return words.every((word) => text.includes(word));
}

/** The rows on show: those that match the search, with the way to them; or else those in open branches. */
export function visibleRows(
  tree: FieldNode[],
  search: string,
  toggled: ReadonlySet<string>,
): FieldRow[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const startsOpen = words.length > 0 || size(tree) <= SMALL_TREE;

  function rowsOf(node: FieldNode): FieldRow[] {
    const key = JSON.stringify(node.path);
    const isOpen = startsOpen !== toggled.has(key);
    const below = isOpen || words.length > 0 ? node.children.flatMap(rowsOf) : [];
    if (below.length === 0 && !matches(node, words)) return [];
    const row = { node, key, isExpanded: node.children.length > 0 ? isOpen : undefined };
    return isOpen ? [row, ...below] : [row];
  }
  return tree.flatMap(rowsOf);
}
