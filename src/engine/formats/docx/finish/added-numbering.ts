import { Part, type Package } from '../package/package.ts';
import { declareWordPrefix, splice, withContent } from '../package/xml.ts';
import type { Additions } from './additions.ts';

/** The lists that content adds. A definition says how its levels look; a list counts with one. */
export class AddedNumbering {
  private readonly additions: Additions;
  private readonly definitions = new Map<string, number>();
  private readonly lists: string[] = [];
  private firstIds: { definition: number; list: number } | undefined;

  constructor(additions: Additions) {
    this.additions = additions;
  }

  /** Takes the inside of a `w:abstractNum`, and gives its id. The same one is added once. */
  addDefinition(inside: string): number {
    const id = this.definitions.get(inside) ?? this.first().definition + this.definitions.size;
    this.definitions.set(inside, id);
    return id;
  }

  /** Takes the inside of a `w:num`, and gives its id. */
  addList(inside: string): number {
    const id = this.first().list + this.lists.length;
    this.lists.push(`<w:num w:numId="${id}">${inside}</w:num>`);
    return id;
  }

  applyTo(container: Package): Package {
    if (!this.firstIds) return container;
    const { root, text, path } = this.additions.wordPart('numbering');
    const named = (...names: string[]): string =>
      root.children
        .filter(({ name }) => names.includes(name))
        .map(({ xml }) => xml)
        .join('');
    const definitions = Array.from(
      this.definitions,
      ([inside, id]) => `<w:abstractNum w:abstractNumId="${id}">${inside}</w:abstractNum>`,
    );
    // The schema wants all definitions before all lists.
    const inside =
      named('w:numPicBullet', 'w:abstractNum') +
      definitions.join('') +
      named('w:num') +
      this.lists.join('') +
      named('w:numIdMacAtCleanup');
    return container.plus([
      new Part(path, declareWordPrefix(splice(text, [withContent(root, inside)]), root)),
    ]);
  }

  private first(): { definition: number; list: number } {
    const { children } = this.additions.wordPart('numbering').root;
    const after = (attribute: string): number =>
      children.reduce(
        (free, child) => Math.max(free, (Number(child.attribute(attribute)) || 0) + 1),
        1,
      );
    return (this.firstIds ??= { definition: after('w:abstractNumId'), list: after('w:numId') });
  }
}
