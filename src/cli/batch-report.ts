import { RecordProblems } from '../engine/batch/check/record-problems.ts';
import type { Watcher } from '../engine/batch/check/watcher.ts';
import { recordName } from '../engine/batch/record-names.ts';
import type { DataRecord, DataSet } from '../engine/data/records.ts';
import { enumerate } from '../engine/data/schema/describe.ts';
import { readSchema } from '../engine/data/schema/schema-file.ts';
import type { Regional } from '../engine/evaluate/interpreter.ts';
import { Evidence } from '../engine/lint/evidence.ts';
import type { Diagnostic } from '../engine/types.ts';
import type { Job } from './job.ts';

/** What went wrong in a run over many records: each error with its record, and each warning once. */
export class BatchReport {
  private readonly job: Job;
  private readonly data: DataSet;
  /** Only where there is a schema to hold the records to. */
  private readonly evidence: Evidence | undefined;
  private readonly errors: string[] = [];
  /** By code and place, with the line for the first record that had it. */
  private readonly warnings = new Map<string, { line: string; records: Set<DataRecord> }>();
  /** Explaining a missing field takes the linter, so records that lack the same share its answer. */
  private readonly explained = new Map<string, Diagnostic[]>();

  constructor(job: Job, data: DataSet, regional: Regional) {
    this.job = job;
    this.data = data;
    this.evidence = job.schema ? new Evidence(data, readSchema(job.schema), regional) : undefined;
  }

  /** Notes what a record's run found, and gives whether that includes a warning. */
  note(record: DataRecord, watcher: Watcher): boolean {
    const diagnostics = this.diagnose(record, watcher);
    for (const diagnostic of diagnostics) {
      const { severity, code, location } = diagnostic;
      const line = this.job.describe(diagnostic);
      if (severity === 'error') this.noteError(record, line);
      if (severity === 'warning') this.noteWarning(record, `${code} ${location.start}`, line);
    }
    const violations = this.evidence
      ? new RecordProblems(this.evidence).addViolations(record).sentences
      : [];
    for (const sentence of violations)
      this.noteWarning(
        record,
        sentence.replace(/“.*?”/, ''),
        `warning: ${sentence} [invalid-data]\n`,
      );
    return violations.length > 0 || diagnostics.some(({ severity }) => severity === 'warning');
  }

  noteError(record: DataRecord, line: string): void {
    this.errors.push(`${this.nameOf(record)}: ${line}`);
  }

  toString(): string {
    const warnings = Array.from(this.warnings.values(), ({ line, records }) => {
      const [first = '', ...others] = Array.from(records, (record) => this.nameOf(record));
      const named = enumerate(
        others.slice(0, 5).map((name) => name.toLowerCase()),
        others.length,
        5,
      );
      return `${first}: ${line}${named && `  Likewise ${named}.\n`}`;
    });
    return [...warnings, ...this.errors].join('');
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

  private noteWarning(record: DataRecord, key: string, line: string): void {
    const warning = this.warnings.get(key) ?? { line, records: new Set() };
    this.warnings.set(key, warning);
    warning.records.add(record);
  }

  private nameOf({ number = 1 }: DataRecord): string {
    return recordName(number - 1, this.data.records.length, this.job.rows);
  }
}
