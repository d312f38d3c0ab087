import type { NamedFile } from '../../../types.ts';
import { WordDocument } from '../document.ts';
import { openWordPackage } from '../package/open.ts';
import { Package } from '../package/package.ts';
import { readQrTags } from '../view/qr-placeholders.ts';
import { Resaving } from './resaving.ts';

/** The time that a template spends open in a word processor. Turns what that saves into templates. */
export class Visit {
  readonly original: WordDocument;
  private readonly name: string;
  private readonly resaving: Resaving;
  private last: WordDocument;

  private constructor(name: string, original: WordDocument, baseline: Package) {
    this.name = name;
    this.original = this.last = original;
    this.resaving = new Resaving(original.container, baseline);
  }

  /** `baseline` is what the word processor saves of `file` before any edit. */
  static async begin(file: NamedFile, baseline: Uint8Array): Promise<Visit> {
    const container = await openWordPackage(file);
    const original = new WordDocument(container, await readQrTags(container), file.bytes);
    return new Visit(file.name, original, await openWordPackage({ ...file, bytes: baseline }));
  }

  get losses(): string[] {
    return this.resaving.losses;
  }

  /** Gives `original` itself where every edit was undone. */
  async read(bytes: Uint8Array): Promise<WordDocument> {
    const container = this.resaving.merge(await openWordPackage({ name: this.name, bytes }));
    if (!container) return this.original;
    const { last } = this;
    const isKnown = (path: string): boolean => container.part(path) === last.container.part(path);
    const qrTags = new Map([
      ...[...last.qrTags].filter(([path]) => isKnown(path)),
      ...(await readQrTags(new Package(container.parts.filter(({ path }) => !isKnown(path))))),
    ]);
    return (this.last = new WordDocument(container, qrTags));
  }
}
