import { IdPool } from '../compile/id-pool.ts';
import { Additions } from '../finish/additions.ts';
import type { Package, Part } from '../package/package.ts';
import { MergedHeaders } from './headers.ts';
import { MergedLists } from './lists.ts';
import { MergedNotes } from './notes.ts';
import { skeletonOf } from './skeleton.ts';
import { MergedStyles } from './styles.ts';

/** All of a merged document but its body. */
export class Shared {
  readonly ids = new IdPool();
  readonly additions: Additions;
  readonly headers: MergedHeaders;
  readonly lists: MergedLists;
  readonly notes: MergedNotes;
  readonly styles: MergedStyles;

  /** It starts from the first letter. */
  constructor(container: Package, main: Part) {
    const additions = (this.additions = new Additions(skeletonOf(container, main), main));
    this.headers = new MergedHeaders(additions);
    this.lists = new MergedLists(additions, container.related(main.path, 'numbering')[0]?.root);
    this.notes = new MergedNotes(additions);
    this.styles = new MergedStyles(additions);
  }

  /** Its main part is still that of the first letter. */
  toPackage(): Package {
    const { additions } = this;
    const parts = [...this.headers.parts, ...this.notes.parts(), ...this.styles.parts()];
    return additions.applyTo(additions.container).plus(parts);
  }
}
