import { appendTo, type Additions } from '../finish/additions.ts';
import { rewrite } from '../import/rewrite.ts';
import type { Part } from '../package/package.ts';
import { Styles } from '../styles.ts';

/** How many different style sheets are remembered. */
const MOST_KNOWN = 8;

function idsIn(part: Part | undefined): (string | undefined)[] {
  return part?.root.children.map((style) => style.attribute('w:styleId')) ?? [];
}

/** The first letter's styles, and those that rich text or sub-templates bring in a later one. */
export class MergedStyles {
  private readonly additions: Additions;
  private readonly ids: Set<string | undefined>;
  private readonly added: string[] = [];
  private known: { part: Part | undefined; styles: Styles }[] = [];

  constructor(additions: Additions) {
    this.additions = additions;
    this.ids = new Set([
      undefined,
      ...idsIn(additions.container.related(additions.main.path, 'styles')[0]),
    ]);
  }

  /** Takes in the styles of a letter, and gives them for looking up. */
  take(part: Part | undefined, listId: (id: string) => string): Styles {
    const same = this.known.find((other) => other.part === part);
    const text = same ? undefined : part?.text;
    const known = same ?? this.known.find((other) => other.part?.text === text);
    if (known) return known.styles;

    for (const style of part?.root.children ?? []) {
      const id = style.attribute('w:styleId');
      if (this.ids.has(id)) continue;
      this.ids.add(id);
      this.added.push(
        rewrite(style, {
          replace: () => undefined,
          change: (element) =>
            element.name === 'w:numId' ? { 'w:val': listId(element.attribute('w:val') ?? '') } : {},
        }),
      );
    }
    const styles = new Styles(part);
    this.known = [{ part, styles }, ...this.known.slice(0, MOST_KNOWN - 1)];
    return styles;
  }

  parts(): Part[] {
    return this.added.length > 0
      ? [appendTo(this.additions.wordPart('styles'), this.added.join(''))]
      : [];
  }
}
