/**
 * Keeps the worker in step with the user's changes, and the store in step with the worker. There is
 * no debounce: work starts at once, and what arrives meanwhile is taken together in the next round.
 */
import type { Remote } from 'comlink';
import { TaskHung, WorkerDied, WorkerLost } from '../../worker/client.ts';
import type { EditCommand, Preview } from '../../worker/protocol.ts';
import type { Session } from '../../worker/session.ts';
import { hasWaitingWork } from '../projects/autosave.ts';
import { useMode } from '../shell/mode.ts';
import { missingMarks, useViewOptions } from '../shell/view-options.ts';
import { held, type HeldEdit } from './held-edit.ts';
import { sendChanges } from './send-changes.ts';
import type { SentData } from './send-data.ts';
import { reportFailure, useWorkspace } from './store.ts';
import { client, enqueue, link, TIMEOUT_FOR_FILES } from './worker-link.ts';

const TIMEOUT_WITH_FETCHING = 90_000;

const { getState, setState } = useWorkspace;

let isRoundScheduled = false;
/** Goes up with every change by the user. */
let changeCount = 0;
/** What the list of fields was last made from. */
let dataOfFields: SentData | undefined;

export function startWorker(): void {
  client.connect();
  useMode.subscribe(scheduleRound);
  useViewOptions.subscribe(({ marksMissing }, previous) => {
    if (marksMissing !== previous.marksMissing) scheduleRound();
  });
}

async function runRound(): Promise<void> {
  isRoundScheduled = false;
  const isStale = (): boolean => isRoundScheduled || held.edit !== undefined;
  const startedAt = performance.now();
  await sendChanges();

  const { data, record, preview, openCount, project } = getState();
  const timeout = project?.settings.allowRemote ? TIMEOUT_WITH_FETCHING : undefined;
  if (!data.isBroken || preview?.openCount !== openCount) {
    const content = await client.call<Preview>(
      (session) => session.preview(record, missingMarks()),
      timeout,
    );
    setState({ preview: { content, startedAt, openCount } });
  }
  if (isStale()) return;
  const diagnostics = await client.call((session) => session.check(record), timeout);
  if (isStale()) return;
  setState({ diagnostics, isUnchecked: false });
  if (dataOfFields === link.sent?.data) return;
  dataOfFields = link.sent?.data;
  const fields = await client.call((session) => session.assisting.fields());
  // While the data is being typed, the fields that it had stay.
  if (fields.length > 0 || !data.isBroken) setState({ fields });
}

export function scheduleRound(): void {
  changeCount++;
  requestRound();
}

function recover(error: unknown): void {
  const isWorthRepeating = error instanceof WorkerDied || link.commands.length > 0;
  link.isSecondTry = error instanceof WorkerLost && isWorthRepeating && !link.isSecondTry;
  if (link.isSecondTry || error instanceof TaskHung) {
    scheduleRound();
    return;
  }
  setState({ isUnchecked: true });
  reportFailure(error);
}

/** Also sends a held edit. */
export function requestRound(): void {
  if (isRoundScheduled) return;
  isRoundScheduled = true;
  void enqueue(() => runRound().then(() => (link.isSecondTry = false), recover));
}

export function editTemplate(command: EditCommand): void {
  link.commands.push(command);
  if (getState().saveState === 'saved') setState({ saveState: 'saving' });
  scheduleRound();
}

/** Takes the place of the edit that was held. It is sent with the next round or question. */
export function holdEdit(edit: HeldEdit): void {
  held.edit = edit;
  // A command that still waits has offsets from before this edit.
  link.commands = [];
  changeCount++;
  if (getState().saveState === 'saved') setState({ saveState: 'saving' });
}

/** Asks the worker something once it has every change made so far. */
export function ask<T>(
  question: (session: Remote<Session>) => Promise<T>,
  timeout?: number,
): Promise<T> {
  return enqueue(async () => {
    await sendChanges(requestRound);
    return client.call(question, timeout);
  });
}

/** For what needs nothing of the open project, and has to work even where that can't be opened. */
export function askAboutFiles<T>(question: (session: Remote<Session>) => Promise<T>): Promise<T> {
  return enqueue(() => client.call(question, TIMEOUT_FOR_FILES));
}

/** Acts on an answer, unless the user has changed something since the question. */
export async function askAndAct<Answer, Result>(
  question: (session: Remote<Session>) => Promise<Answer>,
  act: (answer: Answer) => Result,
): Promise<Result | undefined> {
  const countThen = changeCount;
  const answer = await ask(question);
  return changeCount === countThen ? act(answer) : undefined;
}

/** Whether the worker is making a change that the editor doesn't show yet, such as an undo. */
export function isRewriting(): boolean {
  return [...link.commandsUnderWay, ...link.commands].some(({ kind }) => kind !== 'edit');
}

export function whenIdle(): Promise<void> {
  return enqueue(() => sendChanges(requestRound));
}

export function hasUnsavedWork(): boolean {
  return (
    link.commands.length > 0 || held.edit !== undefined || link.isEditUnderWay || hasWaitingWork()
  );
}
