import { findPath } from '../evaluate/data-path.ts';
import { printPath } from '../data/json-document.ts';
import type { DataRecord } from '../data/records.ts';
import { enumerate } from '../data/schema/describe.ts';
import type { Finding } from '../diagnostics/finding.ts';
import { Deadline } from '../evaluate/deadline.ts';
import type { Occasions } from '../evaluate/field-log.ts';
import { Interpreter, type Regional } from '../evaluate/interpreter.ts';
import { Output, Run, type Action } from '../evaluate/program.ts';
import { recordOf, type Scope } from '../evaluate/scope.ts';
import { sectionStep } from '../evaluate/section-step.ts';
import { slotStep } from '../evaluate/slot-step.ts';
import { isObject } from '../evaluate/values.ts';
import { limits, LimitError } from '../limits.ts';
import type { Span } from '../syntax/span.ts';
import type { Tag } from '../syntax/tag.ts';
import type { Block } from './blocks.ts';

/** How many passes of one section are tried, over all records. */
const MOST_SCOPES = 200_000;

/** What happened when a tag ran on all the data. Offsets count from the start of the tag. */
export interface Trial {
  /** By the end of the field's name: where it is missing, in words. */
  missing: Map<number, string>;
  /** Likewise: which items took an outer scope's value while others had their own. */
  borrowing: Map<number, string>;
  findings: Finding[];
}

/** Keeps what was used since the last sweep but one, so that typing leaves nothing behind. */
class SweptCache<T> {
  private current = new Map<string, T>();
  private previous = new Map<string, T>();

  get(key: string, compute: () => T): T {
    const value = this.current.get(key) ?? this.previous.get(key) ?? compute();
    this.current.set(key, value);
    return value;
  }

  sweep(): void {
    if (this.current.size === 0) return;
    this.previous = this.current;
    this.current = new Map();
  }
}

/** Blocks with the same key get the same scopes, wherever they stand and whatever else was edited. */
export function keyOf(block: Block): string {
  return block.parent && block.open ? `${keyOf(block.parent)}\n${block.open.text}` : '';
}

export function shifted({ start, end }: Span, by: number): Span {
  return { start: start + by, end: end + by };
}

/**
 * Runs single tags on the data, where a shape can't say whether there is a mistake: a field that only
 * some items have is fine under a condition that only they meet. Results outlive edits of other tags.
 */
export class Trials {
  private readonly records: Map<unknown, DataRecord>;
  private readonly regional: Regional;
  private readonly scopes = new SweptCache<Scope[]>();
  private readonly trials = new SweptCache<Trial>();
  private readonly others = new SweptCache<Finding[]>();
  /** Of the lint that is under way. */
  private deadline: Deadline | undefined;

  constructor(records: readonly DataRecord[], regional: Regional) {
    this.records = new Map(records.map((record) => [record.values, record]));
    this.regional = regional;
  }

  /** Every lint runs its rules through this. Their trials share the time that a document has. */
  during<T>(lint: () => T): T {
    for (const cache of [this.scopes, this.trials, this.others]) cache.sweep();
    this.deadline = new Deadline(limits.fillSeconds.file);
    try {
      return lint();
    } finally {
      this.deadline = undefined;
    }
  }

  /** Findings that depend on nothing but the data and the key. */
  remember(key: string, compute: () => Finding[]): Finding[] {
    return this.others.get(key, compute);
  }

  /** Every scope in which the block runs, in the order of the output. */
  scopesOf(block: Block): Scope[] {
    const { parent, open } = block;
    return this.scopes.get(keyOf(block), () => {
      if (!parent || !open) return Array.from(this.records.keys(), (value) => ({ value }));
      const scopes: Scope[] = [];
      if (!open.expression) return scopes;
      const run = new Run(this.interpreter());
      const collect = (_out: Output, scope: Scope): void => {
        if (scopes.push(scope) > MOST_SCOPES) run.isAborted = true;
      };
      const step = sectionStep(open, [collect]);
      for (const scope of this.scopesOf(parent)) {
        if (run.isAborted) break;
        step(new Output(), scope, run);
      }
      return scopes;
    });
  }

  recordAt(scope: Scope): DataRecord | undefined {
    return this.records.get(recordOf(scope));
  }

  /** Each value that a tag gets, with the first record that gives it. */
  valuesOf({ expression }: Tag, block: Block): Map<unknown, DataRecord> {
    const values = new Map<unknown, DataRecord>();
    if (!expression) return values;
    const interpreter = this.interpreter();
    try {
      for (const scope of this.scopesOf(block)) {
        const value = interpreter.evaluate(expression, scope, true);
        const record = this.recordAt(scope);
        if (record && !values.has(value)) values.set(value, record);
      }
    } catch (error) {
      // The run reports it.
      if (!(error instanceof LimitError)) throw error;
    }
    return values;
  }

  of(tag: Tag, block: Block): Trial {
    return this.trials.get(`${keyOf(block)}\n${tag.text}`, () =>
      this.run(tag, this.scopesOf(block)),
    );
  }

  private interpreter(): Interpreter {
    const interpreter = new Interpreter(this.regional);
    interpreter.deadline = this.deadline;
    return interpreter;
  }

  /** An object of the data in words: `items[2] of record 7`. */
  private placeOf(scope: Scope, holder: unknown): string {
    const record = this.recordAt(scope);
    const path = isObject(holder)
      ? findPath(record?.values, (value) => value === holder)
      : undefined;
    const parts = [printPath(path ?? []), record?.number ? `record ${record.number}` : ''];
    return parts.filter(Boolean).join(' of ') || 'part of the data';
  }

  private describe({ count, first }: Occasions): string {
    const places = new Set(first.map(({ scope, holder }) => this.placeOf(scope, holder)));
    return enumerate([...places], places.size < first.length ? places.size : count);
  }

  private run(tag: Tag, scopes: Scope[]): Trial {
    const interpreter = this.interpreter();
    const run = new Run(interpreter);
    const step = stepOf(tag);
    const out = new Output();
    const findings: Finding[] = [];
    for (const scope of scopes) {
      if (run.isAborted) break;
      step(out, scope, run);
      if (interpreter.findingCount === findings.length) continue;
      const place = this.placeOf(scope, scope.value);
      for (const finding of interpreter.findings().slice(findings.length)) {
        const message =
          place === 'part of the data' ? finding.message : `In ${place}: ${finding.message}`;
        findings.push({ ...finding, message, span: shifted(finding.span, -tag.start) });
      }
    }

    const { missed, foundOutside, found } = interpreter.fields;
    const inWords = ([field, occasions]: [Span, Occasions]): [number, string] => [
      field.end - tag.start,
      this.describe(occasions),
    ];
    const borrowing = [...foundOutside].filter(([field]) => found.has(field));
    return {
      missing: new Map([...missed].map(inWords)),
      borrowing: new Map(borrowing.map(inWords)),
      findings,
    };
  }
}

/** Works out a tag and writes nothing. */
function stepOf(tag: Tag): Action<Output> {
  if (tag.role === 'content' && !tag.problem) return slotStep(tag, () => undefined);
  return (_out, scope, run) => {
    try {
      // What a tag that is not text does with a missing value is its own affair.
      if (tag.expression) run.interpreter.evaluate(tag.expression, scope, true);
    } catch (error) {
      run.abort(error, tag);
    }
  };
}
