import type { DataSet } from '../engine/data/records.ts';
import type { SchemaFile } from '../engine/data/schema/schema-file.ts';
import type { Evidence } from '../engine/lint/evidence.ts';
import type { CompiledTemplate, Options } from '../engine/template.ts';
import type { Diagnostic } from '../engine/types.ts';

/** What the session holds just now, for the features that work on it. */
export interface Workbench {
  readonly template: CompiledTemplate;
  readonly data: DataSet;
  /** The user's own, or else the query's. */
  readonly schema: SchemaFile | undefined;
  /** Present while a query gives the data. */
  readonly queried: { schema?: SchemaFile; remarks: Diagnostic[] } | undefined;
  readonly evidence: Evidence;
  /** For a run of one record that may take so long. */
  options(record: number, seconds: number): Options;
}
