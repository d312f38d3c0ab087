/** What the app may know of runs over many records. */
import type { NamePart } from '../engine/batch/name-fields.ts';

export { recordName } from '../engine/batch/record-names.ts';
export { timeLeft } from '../engine/batch/time-left.ts';
export type { NamePart };

/** How the files of a ZIP are named: by a text and fields; or, with neither, as the data or the project names them. */
export interface Naming {
  text: string;
  parts: NamePart[];
}

export interface NamingChoices {
  parts: NamePart[];
  proposed: Naming;
}

export interface RecordReport {
  index: number;
  /** A few words of the record, by which a person knows it. */
  caption: string;
  problems: string[];
}

export interface CheckResult {
  templateErrors: number;
  /** What is wrong with every record. It is not repeated in `records`. */
  common: string[];
  records: RecordReport[];
}

export interface RunPlan {
  output: string;
  /** Absent for one merged document. */
  naming: Naming | undefined;
  /** The project's name. */
  stem: string;
  /** The indexes of the records to leave out. */
  skipped: number[];
}

export interface RunResult {
  count: number;
  failed: RecordReport[];
  /** Written, but without a picture or document that they should have. */
  incomplete: RecordReport[];
  /** Where the files differ from the template, such as in a font. Each is said once. */
  notes: string[];
}

/** A short stretch of a check or a run. `result` comes with the last. */
export interface Step<Result> {
  done: number;
  total: number;
  /** The next bytes of the file. */
  bytes?: Uint8Array<ArrayBuffer>;
  result?: Result;
}
