import { FileNames } from '../engine/batch/file-names.ts';
import { Filler } from '../engine/batch/filler.ts';
import { patternNamer } from '../engine/batch/name-pattern.ts';
import { BatchRun } from '../engine/batch/run.ts';
import { readData } from '../engine/data/records.ts';
import { count } from '../engine/data/schema/describe.ts';
import { regionalOf } from '../engine/template.ts';
import { BatchReport } from './batch-report.ts';
import { writeOutput } from './files.ts';
import type { Job } from './job.ts';
import { Progress } from './progress.ts';
import { Spool } from './spool.ts';
import { tell } from './terminal.ts';

export interface BatchPlan {
  path: string;
  /** The ending of the documents; by default the template's own. */
  output: string | undefined;
  merges: boolean;
  /** What the files of a ZIP are named by. */
  pattern: string | undefined;
  stem: string;
  isStrict: boolean;
}

async function renderInto(spool: Spool, job: Job, plan: BatchPlan): Promise<number> {
  const { compiled } = job;
  const options = { ...job.options, output: compiled.outputFor({ output: plan.output }) };
  const regional = regionalOf(options);
  const data = readData(job.data ?? {});
  const { records } = data;
  const filler = await Filler.start(compiled, data, options);
  const errors = [...filler.templateErrors, ...data.errors];
  for (const error of errors) tell(job.describe(error));
  if (errors.length > 0) return 1;

  const write = (chunk: Uint8Array): void => spool.add(chunk);
  const namer =
    plan.pattern === undefined
      ? undefined
      : patternNamer(plan.pattern, records, compiled.parsed.delimiters, regional);
  const run = plan.merges
    ? await BatchRun.merged(filler, write)
    : await BatchRun.zip(
        filler,
        new FileNames(namer, plan.stem, records.length),
        records.length,
        write,
      );

  const report = new BatchReport(job, data, regional, plan.isStrict);
  const progress = new Progress(records.length);
  try {
    for (const [index, record] of records.entries()) {
      progress.show(index);
      spool.relieve();
      const { crash } = await run.add(record, (watcher) => report.accepts(record, watcher));
      if (crash !== undefined)
        report.noteError(
          record,
          `error: Its document can't be written (${crash}). Check its values.\n`,
        );
    }
    if (run.count > 0) run.finish();
  } finally {
    progress.clear();
  }

  tell(report.toText());
  if (run.count > 0) await writeOutput(plan.path, spool.read());
  const failed = records.length - run.count;
  if (failed === 0) return 0;
  const rest =
    run.count > 0
      ? `The rest are in ${plan.path === '-' ? 'the output' : plan.path}.`
      : 'Nothing was written.';
  tell(
    `galley: ${failed.toLocaleString('en-US')} of ${count(records.length, 'record')} failed. ${rest}\n`,
  );
  return 1;
}

/** Renders every record into one file, and gives the exit code. */
export async function renderBatch(job: Job, plan: BatchPlan): Promise<number> {
  const spool = new Spool();
  try {
    return await renderInto(spool, job, plan);
  } finally {
    spool.discard();
  }
}
