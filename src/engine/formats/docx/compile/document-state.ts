import type { Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import { Additions } from '../finish/additions.ts';
import type { WordSource } from './plan.ts';
import { ListCopies } from './lists.ts';
import { PartOutput } from './part-output.ts';

/** What one render keeps track of across all parts. */
export class DocumentState {
  readonly source: WordSource;
  readonly additions: Additions;
  readonly lists: ListCopies;
  private readonly features = new Map<object, unknown>();
  /** The header and footer references in force, by kind. */
  readonly headers = new Map<string, string>();
  /** The newest id of each VML shape, for the embedded object that points at it. */
  readonly shapeIds = new Map<string, string>();
  readonly outputs = new Map<Part, PartOutput>();
  private readonly takenIds: ReadonlySet<string>;
  private readonly claimed = new Set<string>();
  private readonly uses = new Map<XmlElement | Part, number>();
  private lastId = 0;

  /** `takenIds` holds every id and bookmark name in the template. */
  constructor(source: WordSource, takenIds: ReadonlySet<string>) {
    this.source = source;
    this.additions = new Additions(source.container, source.main);
    this.lists = new ListCopies(this.additions);
    this.takenIds = takenIds;
  }

  outputFor(part: Part): PartOutput {
    const output = this.outputs.get(part) ?? new PartOutput(this, part.path);
    this.outputs.set(part, output);
    return output;
  }

  /** This render's one instance of a class that holds what a kind of content keeps track of. */
  feature<T>(Feature: new (document: DocumentState) => T): T {
    if (!this.features.has(Feature)) this.features.set(Feature, new Feature(this));
    return this.features.get(Feature) as T;
  }

  /** Likewise, but only if something has asked for it. */
  usedFeature<T>(Feature: new (document: DocumentState) => T): T | undefined {
    return this.features.get(Feature) as T | undefined;
  }

  /** Counts a use of an element or part, and gives how many came before it. */
  countUse(subject: XmlElement | Part): number {
    const before = this.uses.get(subject) ?? 0;
    this.uses.set(subject, before + 1);
    return before;
  }

  /** Takes a bookmark's name, unless the template or other content has it already. */
  claim(name: string): boolean {
    if (this.takenIds.has(name) || this.claimed.has(name)) return false;
    this.claimed.add(name);
    return true;
  }

  /** A number, after `prefix`, that is used nowhere else in the document. */
  freshId(prefix = ''): string {
    do this.lastId++;
    while (!this.claim(prefix + String(this.lastId)));
    return prefix + String(this.lastId);
  }
}
