import { fold } from './spelling.ts';

/** No likeness that counts takes more. */
const MOST_EDITS = 2;

interface Entry {
  name: string;
  folded: string;
  order: number;
}

/** The names that share their first `depth` letters. A branch is divided when a search first gets there. */
class Branch {
  private readonly entries: Entry[];
  private readonly depth: number;
  private children: Map<string, Branch> | undefined;

  constructor(entries: Entry[], depth: number) {
    this.entries = entries;
    this.depth = depth;
  }

  /** By their next letter. The names that end here are under the empty text. */
  private divided(): Map<string, Branch> {
    if (this.children) return this.children;
    this.children = new Map();
    for (const entry of this.entries) {
      const letter = entry.folded.charAt(this.depth);
      const child = this.children.get(letter) ?? new Branch([], this.depth + 1);
      child.entries.push(entry);
      this.children.set(letter, child);
    }
    return this.children;
  }

  /** Adds the entries whose rest is within `edits` of `wanted` from `at` on. */
  search(wanted: string, at: number, edits: number, found: Set<Entry>): void {
    const children = this.divided();
    const isEnd = at === wanted.length;
    const same = children.get(wanted.charAt(at));
    if (isEnd) same?.entries.forEach((entry) => found.add(entry));
    else same?.search(wanted, at + 1, edits, found);
    if (edits === 0) return;

    // A letter too many, and then one too few or a wrong one.
    if (!isEnd) this.search(wanted, at + 1, edits - 1, found);
    for (const [letter, child] of children) {
      if (letter === '') continue;
      child.search(wanted, at, edits - 1, found);
      if (!isEnd && child !== same) child.search(wanted, at + 1, edits - 1, found);
    }
  }
}

/** Narrows many names down to those worth giving to `closestName` or `isSlip`, without a look at each. */
export class NameIndex {
  private readonly root: Branch;

  constructor(names: Iterable<string>) {
    const entries = Array.from(names, (name, order) => ({ name, folded: fold(name), order }));
    this.root = new Branch(entries, 0);
  }

  /** In the order in which they were given. */
  near(name: string): string[] {
    const found = new Set<Entry>();
    this.root.search(fold(name), 0, MOST_EDITS, found);
    return [...found].sort((a, b) => a.order - b.order).map((entry) => entry.name);
  }
}
