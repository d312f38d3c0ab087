import { transfer } from 'comlink';
import { FileNames } from '../engine/batch/file-names.ts';
import { nameParts, partsNamer } from '../engine/batch/name-fields.ts';
import type {
  CheckResult,
  Naming,
  NamingChoices,
  RunPlan,
  RunResult,
  Step,
} from './batch-protocol.ts';
import type { Task } from './batch-tasks.ts';
import type { Workbench } from './workbench.ts';

/** How long a step works before it reports, in milliseconds. */
const STEP_TIME = 100;
const EXAMPLES = 3;

async function advance<Result>(task: Task<Result> | undefined): Promise<Step<Result>> {
  if (!task) throw new Error('Nothing was started.');
  const deadline = performance.now() + STEP_TIME;
  while (task.done < task.total && performance.now() < deadline) await task.next();
  const { done, total } = task;
  const result = done === total ? task.finish() : undefined;
  const bytes = task.takeBytes?.();
  return transfer({ done, total, result, bytes }, bytes ? [bytes.buffer] : []);
}

/** Checks and renders all records. The page asks for one step after another, and so sets the pace. */
export class Batch {
  private readonly bench: Workbench;
  private check: Task<CheckResult> | undefined;
  private run: Task<RunResult> | undefined;

  constructor(bench: Workbench) {
    this.bench = bench;
  }

  namingChoices(stem: string): NamingChoices {
    const { data, evidence } = this.bench;
    const { all, proposed } = nameParts(evidence.shape, data.records);
    const hasOwnNames = data.records.some(({ filename }) => filename);
    return {
      parts: all,
      proposed: hasOwnNames ? { text: '', parts: [] } : { text: stem, parts: proposed },
    };
  }

  /** The names of the first few files, without an ending. */
  exampleNames(naming: Naming, stem: string): string[] {
    const names = this.fileNames(naming, stem);
    return this.bench.data.records.slice(0, EXAMPLES).map((record) => names.next(record));
  }

  async startCheck(): Promise<void> {
    this.check = await (await import('./batch-tasks.ts')).startCheck(this.bench);
  }

  stepCheck(): Promise<Step<CheckResult>> {
    return advance(this.check);
  }

  async startRun(plan: RunPlan): Promise<void> {
    const names = plan.naming && this.fileNames(plan.naming, plan.stem);
    this.run = await (await import('./batch-tasks.ts')).startRun(this.bench, plan, names);
  }

  stepRun(): Promise<Step<RunResult>> {
    return advance(this.run);
  }

  private fileNames({ text, parts }: Naming, stem: string): FileNames {
    return new FileNames(partsNamer(text, parts), stem, this.bench.data.records.length);
  }
}
