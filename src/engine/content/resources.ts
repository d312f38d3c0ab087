import type { JsonPath } from '../data/json-document.ts';
import type { Code } from '../diagnostics/finding.ts';
import type { CompileOptions, Severity } from '../types.ts';
import type { AddedPages } from './pages/model.ts';

/** A value that a tag can't use. The message goes on from the value's path, with cause and remedy: "is not a picture. Give …". */
export class ContentError extends Error {
  readonly code: Code;
  /** Where it differs from the code's usual one. */
  severity: Severity | undefined;
  /** The option at fault, if it is not the tag's own value. */
  option: string | undefined;
  /** The place at fault, inside the value. */
  readonly path: JsonPath;
  /** The text that was likely meant there. */
  readonly meant: string | undefined;

  constructor(
    message: string,
    { code = 'bad-content', severity, option, path = [], meant }: ContentErrorDetails = {},
  ) {
    super(message);
    this.code = code;
    this.severity = severity;
    this.option = option;
    this.path = path;
    this.meant = meant;
  }
}

interface ContentErrorDetails {
  code?: Code;
  severity?: Severity;
  option?: string;
  path?: JsonPath;
  meant?: string;
}

/** A failure that holds for one render only. The next one tries again. */
export class PassingError extends ContentError {}

/** Thrown in place of something that is still to be loaded. The pass goes on without it, and is then run again. */
export const PENDING = new Error('A resource is not loaded yet.');

type Outcome = { value: unknown } | { error: ContentError };
type Loaded = Map<string, Map<string, Outcome>>;

/** What a render may reach beyond its template and data. */
export interface Surroundings extends CompileOptions, AddedPages {
  allowRemote?: boolean;
  /** How long the designer waits for a pass. */
  seconds?: number;
}

function isLasting(outcome: Outcome | undefined): boolean {
  return outcome !== undefined && !('error' in outcome && outcome.error instanceof PassingError);
}

function baseName(path: string): string {
  return path.replace(/^.*[\\/]/, '').toLowerCase();
}

/**
 * What takes time to get: libraries, pictures, barcodes, sub-templates. Programs run without waiting,
 * so a pass only asks for these, and `ResourceCache.complete` repeats it once they are there.
 */
export class Resources {
  readonly surroundings: Surroundings;
  readonly loaded: Loaded = new Map();
  private readonly earlier: readonly Loaded[];
  private wanted: (() => Promise<void>)[] = [];
  private hasGivenUp = false;
  private readonly asked = new Map<string, Set<string>>();

  constructor(surroundings: Surroundings = {}, earlier: readonly Loaded[] = []) {
    this.surroundings = surroundings;
    this.earlier = earlier;
  }

  /** Gives what `load` gave for this key, or throws the `ContentError` that it threw, or throws `PENDING`. */
  get<T>(kind: string, key: string, load: () => Promise<T>): T {
    const ofKind = this.loaded.get(kind) ?? new Map<string, Outcome>();
    this.loaded.set(kind, ofKind);
    const outcome =
      ofKind.get(key) ?? this.earlier.map((loaded) => loaded.get(kind)?.get(key)).find(isLasting);
    if (outcome) {
      ofKind.set(key, outcome);
      if ('error' in outcome) throw outcome.error;
      return outcome.value as T;
    }
    const asked = this.asked.get(kind) ?? new Set();
    if (!asked.has(key)) this.wanted.push(async () => void ofKind.set(key, await attempt(load)));
    this.asked.set(kind, asked.add(key));
    throw PENDING;
  }

  /** A module that is imported on first use. */
  module<T>(name: string, load: () => Promise<T>): T {
    return this.get('module', name, load);
  }

  /** One of the project's files, by its name with or without folders and ending, in any case. */
  file(name: string): { name: string; bytes: Uint8Array } | undefined {
    const files = this.surroundings.files ?? [];
    const wanted = baseName(name.trim());
    return (
      files.find((file) => file.name === name) ??
      files.find((file) => baseName(file.name) === wanted) ??
      files.find((file) => baseName(file.name).replace(/\.[^.]*$/, '') === wanted)
    );
  }

  get isPending(): boolean {
    return this.wanted.length > 0 && !this.hasGivenUp;
  }

  get wantedCount(): number {
    return this.wanted.length;
  }

  /** Nothing more is loaded, so the pass that is running is the last. */
  giveUp(): void {
    this.hasGivenUp = true;
  }

  /** Loads all that was asked for, a few at a time. */
  async settle(): Promise<void> {
    const queue = this.wanted.values();
    this.wanted = [];
    const work = async (): Promise<void> => {
      for (const load of queue) await load();
    };
    await Promise.all(Array.from({ length: 6 }, work));
  }
}

async function attempt(load: () => Promise<unknown>): Promise<Outcome> {
  try {
    return { value: await load() };
  } catch (error) {
    if (error instanceof ContentError) return { error };
    throw error;
  }
}

/** Keeps what the last two renders used, so that a keystroke or the next letter loads nothing again. */
export class ResourceCache {
  private recent: Loaded[] = [];
  private surroundings: Surroundings = {};

  /** Runs a pass until it lacks nothing. */
  async complete<T>(surroundings: Surroundings, pass: (resources: Resources) => T): Promise<T> {
    const keys = ['files', 'allowRemote', 'delimiters', 'dropTagLines'] as const;
    if (keys.some((key) => surroundings[key] !== this.surroundings[key])) this.recent = [];
    this.surroundings = surroundings;

    const resources = new Resources(surroundings, this.recent);
    let result = pass(resources);
    while (resources.isPending) {
      await resources.settle();
      result = pass(resources);
    }
    if (this.surroundings === surroundings)
      this.recent = [resources.loaded, ...this.recent.slice(0, 1)];
    return result;
  }
}
