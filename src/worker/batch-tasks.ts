import { isError, OF_WHOLE_FILE, RecordProblems } from '../engine/batch/check/record-problems.ts';
import type { FileNames } from '../engine/batch/file-names.ts';
import { Filler } from '../engine/batch/filler.ts';
import { captionOf, nameParts } from '../engine/batch/name-fields.ts';
import { BatchRun } from '../engine/batch/run.ts';
import { joinBytes } from '../engine/bytes.ts';
import type { DataRecord } from '../engine/data/records.ts';
import { limits } from '../engine/limits.ts';
import type { CheckResult, RecordReport, RunPlan, RunResult } from './batch-protocol.ts';
import type { Workbench } from './workbench.ts';

const OF_FILES = ['bad-content', 'missing-file', 'remote-file', 'missing-glyph'];
const MOST_NOTES = 8;
const CRASHED = "The document couldn't be made from these values.";

/** Work on many records, one at a time. */
export interface Task<Result> {
  readonly total: number;
  done: number;
  next(): Promise<void>;
  finish(): Result;
  /** What was written since the last call. */
  takeBytes?(): Uint8Array<ArrayBuffer>;
}

function taskOver<Result>(
  records: readonly DataRecord[],
  work: (record: DataRecord) => Promise<void>,
  finish: () => Result,
): Task<Result> {
  return {
    total: records.length,
    done: 0,
    finish,
    async next() {
      const record = records[this.done++];
      if (record) await work(record);
    },
  };
}

function reporter({
  data,
  evidence,
}: Workbench): (record: DataRecord, problems: string[]) => RecordReport {
  const { proposed } = nameParts(evidence.shape, data.records);
  return (record, problems) => ({
    problems,
    index: (record.number ?? 1) - 1,
    caption: captionOf(record, proposed),
  });
}

/** Takes what all records have in common out of their reports. */
function withCommonOnce(
  reports: RecordReport[],
  count: number,
): Omit<CheckResult, 'templateErrors'> {
  const candidates = reports.length === count ? (reports[0]?.problems ?? []) : [];
  const common = candidates.filter((problem) =>
    reports.every(({ problems }) => problems.includes(problem)),
  );
  const records = reports
    .map((report) => ({
      ...report,
      problems: report.problems.filter((problem) => !common.includes(problem)),
    }))
    .filter(({ problems }) => problems.length > 0);
  return { common, records };
}

export async function startCheck(bench: Workbench): Promise<Task<CheckResult>> {
  const { template, data, evidence } = bench;
  const options = bench.options(0, limits.fillSeconds.file);
  // Fetching is left to the run, so that nothing is fetched twice.
  const filler = await Filler.start(template, data, { ...options, allowRemote: false });
  const report = reporter(bench);
  const reports: RecordReport[] = [];

  async function problemsOf(record: DataRecord): Promise<string[]> {
    const { watcher } = await filler.fill(record);
    const findings = filler
      .findingsOf(watcher)
      .filter(({ code }) => code !== 'remote-file' || !options.allowRemote);
    return new RecordProblems(evidence)
      .addViolations(record)
      .addBlanks(watcher)
      .addFindings(findings, watcher)
      .addOddAnswers(watcher).sentences;
  }

  return taskOver(
    data.records,
    async (record) => {
      const problems = await problemsOf(record).catch(() => [CRASHED]);
      if (problems.length > 0) reports.push(report(record, problems));
    },
    () => ({
      templateErrors: filler.templateErrors.length,
      ...withCommonOnce(reports, data.records.length),
    }),
  );
}

/** Without `names`, the documents are merged. */
export async function startRun(
  bench: Workbench,
  plan: RunPlan,
  names: FileNames | undefined,
): Promise<Task<RunResult>> {
  const { template, data, evidence } = bench;
  const filler = await Filler.start(template, data, {
    ...bench.options(0, limits.fillSeconds.file),
    output: plan.output,
  });
  const skipped = new Set(plan.skipped);
  const records = data.records.filter((_record, index) => !skipped.has(index));
  const chunks: Uint8Array[] = [];
  const write = (chunk: Uint8Array): void => void chunks.push(chunk);
  const run = await (names
    ? BatchRun.zip(filler, names, records.length, write)
    : BatchRun.merged(filler, write));
  const report = reporter(bench);
  const failed: RecordReport[] = [];
  const incomplete: RecordReport[] = [];
  const notes = new Set<string>();

  async function add(record: DataRecord): Promise<void> {
    const { isWritten, watcher } = await run.add(record);
    const findings = watcher ? filler.findingsOf(watcher) : [];
    for (const { code, message } of isWritten ? findings : [])
      if (OF_WHOLE_FILE.includes(code) && notes.size < MOST_NOTES) notes.add(message);
    const causes = findings.filter((finding) =>
      isWritten ? OF_FILES.includes(finding.code) : isError(finding),
    );
    if (isWritten && causes.length === 0) return;
    const problems = watcher
      ? new RecordProblems(evidence).addFindings(causes, watcher).sentences
      : [CRASHED];
    (isWritten ? incomplete : failed).push(report(record, problems));
  }

  function finish(): RunResult {
    if (run.count > 0) run.finish();
    return { count: run.count, failed, incomplete, notes: [...notes] };
  }

  return { ...taskOver(records, add, finish), takeBytes: () => joinBytes(chunks.splice(0)) };
}
