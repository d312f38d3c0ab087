import type { DataSet } from '../engine/data/records.ts';
import type { Evidence } from '../engine/lint/evidence.ts';
import type { CompiledTemplate, Options } from '../engine/template.ts';

/** What the session holds just now, for the features that work on it. */
export interface Workbench {
  readonly template: CompiledTemplate;
  readonly data: DataSet;
  readonly evidence: Evidence;
  /** For a run of one record that may take so long. */
  options(record: number, seconds: number): Options;
}
