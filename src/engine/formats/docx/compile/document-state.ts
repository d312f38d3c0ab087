import type { Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import { Additions } from '../finish/additions.ts';
import type { WordSource } from './plan.ts';
import { IdPool } from './id-pool.ts';
import { ListCopies } from './lists.ts';
import { PartOutput } from './part-output.ts';

/** What one render keeps track of across all parts. */
export class DocumentState extends IdPool {
  readonly source: WordSource;
  readonly additions: Additions;
  readonly lists: ListCopies;
  private readonly features = new Map<object, unknown>();
  /** The header and footer references in force, by kind. */
  readonly headers = new Map<string, string>();
  /** The newest id of each VML shape, for the embedded object that points at it. */
  readonly shapeIds = new Map<string, string>();
  readonly outputs = new Map<Part, PartOutput>();
  private readonly uses = new Map<XmlElement | Part, number>();

  /** `takenIds` holds every id and bookmark name in the template. */
  constructor(source: WordSource, takenIds: ReadonlySet<string>) {
    super(takenIds);
    this.source = source;
    this.additions = new Additions(source.container, source.main);
    this.lists = new ListCopies(this.additions);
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
}
