import { OF_WHOLE_FILE, RecordProblems } from '../engine/batch/check/record-problems.ts';
import type { Watcher } from '../engine/batch/check/watcher.ts';
import { recordName } from '../engine/batch/record-names.ts';
import type { DataRecord, DataSet } from '../engine/data/records.ts';
import { enumerate } from '../engine/data/schema/describe.ts';
import { readSchema } from '../engine/data/schema/schema-file.ts';
import type { Regional } from '../engine/evaluate/interpreter.ts';
import { Evidence } from '../engine/lint/evidence.ts';
import type { Diagnostic } from '../engine/types.ts';
import type { Job } from './job.ts';

const MOST_WARNED_OF = 5;

/** The line for the first record that had a problem, and all that had it. */
type Problems = Map<string, { line: string; records: Set<DataRecord> }>;

function gather(problems: Problems, key: string, line: string, record: DataRecord): void {
  const problem = problems.get(key) ?? { line, records: new Set() };
  problems.set(key, problem);
  problem.records.add(record);
}

/** What went wrong in a run over many records. Each thing is said once, and every record that failed is named. */
export class BatchReport {
  private readonly job: Job;
  private readonly data: DataSet;
  /** A warning fails its record too. */
  private readonly isStrict: boolean;
  private readonly evidence: Evidence;
  private readonly errors: Problems = new Map();
  private readonly warnings: Problems = new Map();
  /** Explaining a missing field takes the linter, so records that lack the same share its answer. */
  private readonly explained = new Map<string, Diagnostic[]>();

  constructor(job: Job, data: DataSet, regional: Regional, isStrict: boolean) {
    this.isStrict = isStrict;
    this.job = job;
    this.data = data;
    this.evidence = new Evidence(data, job.schema ? readSchema(job.schema) : undefined, regional);
  }

  /** Notes what a record's run found, and gives whether its document may be written. */
  accepts(record: DataRecord, watcher: Watcher): boolean {
    const diagnostics = this.diagnose(record, watcher);
    for (const diagnostic of diagnostics) {
      const { severity, code, location, message } = diagnostic;
      const line = this.job.describe(diagnostic);
      if (severity === 'error') this.noteError(record, line);
      // Those of a whole file all stand at the template's start.
      const key = OF_WHOLE_FILE.includes(code) ? message : `${code} ${location.start}`;
      if (severity === 'warning') gather(this.warnings, key, line, record);
    }
    const problems = new RecordProblems(this.evidence).addViolations(record);
    const { sentences } = problems.addBlanks(watcher, true).addOddAnswers(watcher);
    for (const sentence of sentences) {
      const line = `warning: ${sentence} [invalid-data]\n`;
      gather(this.warnings, sentence.replace(/“.*?”/, ''), line, record);
    }
    return !this.job.fails(diagnostics) && !(this.isStrict && sentences.length > 0);
  }

  noteError(record: DataRecord, line: string): void {
    gather(this.errors, line, line, record);
  }

  toText(): string {
    return (
      this.list(this.warnings, this.isStrict ? Infinity : MOST_WARNED_OF) +
      this.list(this.errors, Infinity)
    );
  }

  private list(problems: Problems, most: number): string {
    const lines = Array.from(problems.values(), ({ line, records }) => {
      const [first = '', ...others] = Array.from(records, (record) => this.nameOf(record));
      const isAll = others.length > 1 && records.size === this.data.records.length;
      const named = isAll
        ? 'all other records'
        : enumerate(others, others.length, most).toLowerCase();
      return `${first}: ${line}${named && `  Likewise ${named}.\n`}`;
    });
    return lines.join('');
  }

  private diagnose(record: DataRecord, watcher: Watcher): Diagnostic[] {
    const diagnose = (): Diagnostic[] => this.job.compiled.diagnose(record, this.data, watcher);
    if (watcher.findingCount > 0) return diagnose();
    const { fields } = watcher;
    const key = [fields.troubled(), [...fields.missed.keys()]]
      .map((spans) => spans.map(({ start }) => start).join())
      .join(' ');
    const diagnostics = this.explained.get(key) ?? diagnose();
    this.explained.set(key, diagnostics);
    return diagnostics;
  }

  private nameOf({ number = 1 }: DataRecord): string {
    return recordName(number - 1, this.data.records.length, this.job.rows);
  }
}
