import { WorkerLost } from '../../worker/client.ts';
import { saveFile } from '../download/save-file.ts';
import { withQueryResult } from '../query/effective-data.ts';
import { notify, useWorkspace } from '../workspace/store.ts';
import { ask } from '../workspace/sync.ts';
import { Runner, type Progress } from './runner.ts';
import { useBatch, type Batch, type Choices } from './store.ts';

const LOST =
  'The browser stopped the work, perhaps for lack of memory. Try again, or split the list into shorter ones.';

/** The one whose answers count. Closing and cancelling replace it. */
let runner: Runner | undefined;
/** By project, for a dialog that is opened again after a record was put right. */
const lastChoices = new Map<string, Choices>();

function change(changes: Partial<Batch>): void {
  useBatch.setState(({ batch }) => ({ batch: batch && { ...batch, ...changes } }));
}

function replaceRunner(next?: Runner): void {
  runner?.stop();
  runner = next;
}

/** Shows the progress of some work and then what it gives, unless it is cancelled first. */
async function follow(
  kind: 'checking' | 'running',
  work: (runner: Runner, onProgress: (progress: Progress) => void) => Promise<Partial<Batch>>,
): Promise<Partial<Batch> | undefined> {
  const own = runner;
  if (!own) return undefined;
  change({ stage: { kind } });
  const changes = await work(own, (progress) => change({ stage: { kind, progress } })).catch(
    (error: unknown): Partial<Batch> => {
      own.stop();
      const failure =
        error instanceof Error && !(error instanceof WorkerLost) ? error.message : LOST;
      return { stage: { kind: 'ready', failure } };
    },
  );
  if (runner !== own) return undefined;
  change(changes);
  return changes;
}

export async function openBatch(): Promise<void> {
  const name = useWorkspace.getState().project?.name ?? '';
  const { parts, proposed } = await ask((session) => session.batch.namingChoices(name));
  const { project: open, data, view } = useWorkspace.getState();
  if (!open || !view) return;
  const project = withQueryResult(open);
  if (data.isBroken) {
    notify(
      "The data has a mistake and can't be read, so no documents can be made. Correct it under Design, or open other data.",
    );
    return;
  }
  const { outputs } = view;
  const last = lastChoices.get(project.id);
  const fits =
    last &&
    outputs.includes(last.output) &&
    last.naming.parts.every(({ label }) => parts.some((part) => part.label === label));
  const choices = fits
    ? { ...last, skipsFaulty: false }
    : { merges: false, output: outputs[0] ?? '', naming: proposed, skipsFaulty: false };
  const count = data.recordNames.length;
  replaceRunner(new Runner(project));
  useBatch.setState({
    batch: { project, count, outputs, choices, nameParts: parts, stage: { kind: 'checking' } },
  });
  await follow('checking', async (own, onProgress) => ({
    check: await own.check(onProgress),
    stage: { kind: 'ready' },
  }));
}

export function closeBatch(): void {
  replaceRunner();
  useBatch.setState({ batch: undefined });
}

export function choose(changes: Partial<Choices>): void {
  const { batch } = useBatch.getState();
  if (!batch) return;
  const choices = { ...batch.choices, ...changes };
  lastChoices.set(batch.project.id, choices);
  change({ choices });
}

export function skippedIn({ choices, check }: Batch): number[] {
  return choices.skipsFaulty ? (check?.records.map(({ index }) => index) ?? []) : [];
}

export async function startRun(batch: Batch): Promise<void> {
  const { merges, output, naming } = batch.choices;
  const stem = batch.project.name;
  const plan = { output, stem, naming: merges ? undefined : naming, skipped: skippedIn(batch) };
  const name = merges ? `${stem} (all).${output}` : `${stem}.zip`;
  const changes = await follow('running', async (own, onProgress) => {
    const { file, ...result } = await own.run(plan, onProgress);
    own.stop();
    return { stage: { kind: 'done', result, name, file } };
  });
  const stage = changes?.stage;
  if (stage?.kind === 'done' && stage.result.count > 0) saveFile(name, stage.file);
}

export function cancelRun({ project }: Batch): void {
  replaceRunner(new Runner(project));
  change({ stage: { kind: 'ready' } });
}
