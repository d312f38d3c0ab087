/**
 * Keeps the worker in step with the user's changes, and the store in step with the worker. There is
 * no debounce: work starts at once, and what arrives meanwhile is taken together in the next round.
 */
import type { Remote } from 'comlink';
import { SessionClient, TaskHung, WorkerDied, WorkerLost } from '../../worker/client.ts';
import {
  usesQuery,
  type EditCommand,
  type NamedFile,
  type Preview,
  type Settings,
  type TemplateView,
} from '../../worker/protocol.ts';
import type { Session } from '../../worker/session.ts';
import { hasWaitingWork, scheduleSave } from '../projects/autosave.ts';
import type { Project } from '../projects/project.ts';
import { useMode } from '../shell/mode.ts';
import { missingMarks, useViewOptions } from '../shell/view-options.ts';
import type { Occasion } from '../projects/storage/database.ts';
import { held, type HeldEdit } from './held-edit.ts';
import { lastRecordOf } from './last-record.ts';
import { sendData, type SentData } from './send-data.ts';
import { reportFailure, useWorkspace } from './store.ts';

const TIMEOUT_WITH_FETCHING = 90_000;
const TIMEOUT_FOR_FILES = 60_000;

const { getState, setState } = useWorkspace;
const client = new SessionClient(() => (sent = undefined));

let commands: EditCommand[] = [];
let isEditUnderWay = false;
/** A lost worker's work is being repeated. What ends a second worker too is not tried a third time. */
let isSecondTry = false;
let commandsUnderWay: EditCommand[] = [];
/** What the worker holds, or nothing for a new worker. */
let sent: { settings: Settings; files: NamedFile[]; data?: SentData } | undefined;
let isRoundScheduled = false;
/** Goes up with every change by the user. */
let changeCount = 0;
let areFieldsStale = true;
let queue: Promise<unknown> = Promise.resolve();

export function startWorker(): void {
  client.connect();
  useMode.subscribe(scheduleRound);
  useViewOptions.subscribe(({ marksMissing }, previous) => {
    if (marksMissing !== previous.marksMissing) scheduleRound();
  });
}

/** Runs a task when all earlier ones are done. */
function enqueue<T>(task: () => Promise<T>): Promise<T> {
  const result = queue.then(task);
  queue = result.catch(() => undefined);
  return result;
}

/** With an `occasion`, the state before the change is kept as a version. */
export function changeProject(changes: Partial<Project>, occasion?: Occasion): void {
  const { project } = getState();
  if (!project) return;
  const changed = { ...project, ...changes, isUntouched: false };
  setState({ project: changed });
  scheduleSave(changed, occasion);
}

async function sendEdits(): Promise<void> {
  const batch = commands;
  commands = [];
  commandsUnderWay = batch;
  isEditUnderWay = true;
  try {
    const { view, bytes, isOutOfStep, refusal } = await client.call((session) =>
      session.edit(batch),
    );
    // Edits typed since were made on a text that the file doesn't have.
    if (isOutOfStep) commands = commands.filter(({ kind }) => kind !== 'edit');
    const { project } = getState();
    if (project) changeProject({ template: { ...project.template, bytes } });
    if (isOutOfStep || commands.length === 0)
      setState({ view, refusal: refusal ? { reason: refusal } : undefined });
  } catch (error) {
    // Start again from the file as it was last saved. Without the edits, that also puts the editor back.
    commands = error instanceof WorkerLost && !isSecondTry ? [...batch, ...commands] : [];
    sent = undefined;
    throw error;
  } finally {
    commandsUnderWay = [];
    isEditUnderWay = false;
  }
}

async function sendHeldEdit(edit: HeldEdit): Promise<void> {
  held.edit = undefined;
  isEditUnderWay = true;
  try {
    const { view, bytes } = await client.call((session) => edit.send(session), TIMEOUT_FOR_FILES);
    const { project } = getState();
    if (project) changeProject({ template: { ...project.template, bytes } }, edit.occasion);
    setState({ view });
  } catch (error) {
    // It goes with the next round, so that a download or a switch never passes it by.
    held.edit ??= edit;
    throw error;
  } finally {
    isEditUnderWay = false;
  }
}

async function sendChanges(isRound = false): Promise<void> {
  const { project } = getState();
  if (!project) return;
  const { template, settings, files } = project;
  if (sent?.settings !== settings || sent.files !== files) {
    const { view } = await client.call((session) =>
      sent ? session.configure(settings, files) : session.open(template, settings, files),
    );
    sent = { ...sent, settings, files };
    if (commands.length === 0) setState({ view });
  }
  if (held.edit) {
    await sendHeldEdit(held.edit);
    if (!isRound) requestRound();
  }
  if (commands.length > 0) await sendEdits();
  const data = await sendData(client, project, sent.data);
  areFieldsStale ||= data !== sent.data;
  sent = { settings, files, data };
}

async function runRound(): Promise<void> {
  isRoundScheduled = false;
  const isStale = (): boolean => isRoundScheduled || held.edit !== undefined;
  const startedAt = performance.now();
  await sendChanges(true);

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
  if (!areFieldsStale) return;
  areFieldsStale = false;
  const fields = await client.call((session) => session.fields());
  // While the data is being typed, the fields that it had stay.
  if (fields.length > 0 || !data.isBroken) setState({ fields });
}

export function scheduleRound(): void {
  changeCount++;
  requestRound();
}

function recover(error: unknown): void {
  const isWorthRepeating = error instanceof WorkerDied || commands.length > 0;
  isSecondTry = error instanceof WorkerLost && isWorthRepeating && !isSecondTry;
  if (isSecondTry || error instanceof TaskHung) {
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
  void enqueue(() => runRound().then(() => (isSecondTry = false), recover));
}

/**
 * Rejects if the template is refused, and then changes nothing. Gives the project that was open.
 * `mayInventData` lets sample data take the place of data that doesn't serve the template.
 */
export function openProject(project: Project, mayInventData = false): Promise<Project | undefined> {
  return enqueue(async () => {
    if (commands.length > 0) await sendChanges();
    // An edit that the worker refuses must not keep the user in this project.
    if (held.edit) await sendChanges().catch(reportFailure);
    const { view } = await client.call(
      (session) => session.open(project.template, project.settings, project.files),
      TIMEOUT_FOR_FILES,
    );
    const sample = mayInventData
      ? await client.call((session) => session.sampleInsteadOf(project.data))
      : undefined;
    const { project: previous, openCount } = getState();
    commands = [];
    held.edit = undefined;
    sent = { settings: project.settings, files: project.files };
    setState({
      project:
        sample === undefined
          ? project
          : { ...project, data: sample, dataRows: undefined, schema: '', hasSampleData: true },
      view,
      fields: [],
      queried: undefined,
      jsonTab: usesQuery(project) ? 'query' : 'data',
      atCaret: undefined,
      openCount: openCount + 1,
      record: lastRecordOf(project.id),
      diagnostics: [],
      notice: undefined,
      refusal: undefined,
    });
    scheduleRound();
    return previous;
  });
}

/** An editor is made for one format and one kind of line break. */
function needsNewEditor(before: TemplateView | undefined, after: TemplateView): boolean {
  return (
    before?.format !== after.format || before.text.includes('\r\n') !== after.text.includes('\r\n')
  );
}

/**
 * Puts another state of the open project in its place, and keeps the caret, the record and the scroll position.
 * `next` may decline; `onReplaced` is to save it. Gives false, and changes nothing, if the user changed something
 * meanwhile. Rejects if the template is refused.
 */
export function replaceProject(
  next: (current: Project) => Project | undefined,
  onReplaced: (project: Project) => void,
): Promise<boolean> {
  return enqueue(async () => {
    await sendChanges();
    const current = getState().project;
    const project = current && next(current);
    if (!project) return false;
    const { template, settings, files } = project;
    if (template === current.template) setState({ project });
    else {
      const { view } = await client.call(
        (session) => session.open(template, settings, files),
        TIMEOUT_FOR_FILES,
      );
      const { project: newest, view: before, openCount } = getState();
      const isOvertaken = newest !== current || commands.length > 0 || held.edit !== undefined;
      sent = isOvertaken ? undefined : { settings, files };
      if (isOvertaken) return false;
      setState({ project, view, openCount: openCount + Number(needsNewEditor(before, view)) });
    }
    onReplaced(project);
    scheduleRound();
    return true;
  });
}

export function editTemplate(command: EditCommand): void {
  commands.push(command);
  if (getState().saveState === 'saved') setState({ saveState: 'saving' });
  scheduleRound();
}

/** Takes the place of the edit that was held. It is sent with the next round or question. */
export function holdEdit(edit: HeldEdit): void {
  held.edit = edit;
  // A command that still waits has offsets from before this edit.
  commands = [];
  changeCount++;
  if (getState().saveState === 'saved') setState({ saveState: 'saving' });
}

/** Asks the worker something once it has every change made so far. */
export function ask<T>(
  question: (session: Remote<Session>) => Promise<T>,
  timeout?: number,
): Promise<T> {
  return enqueue(async () => {
    await sendChanges();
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
  return [...commandsUnderWay, ...commands].some(({ kind }) => kind !== 'edit');
}

export function whenIdle(): Promise<void> {
  return enqueue(() => sendChanges());
}

export function hasUnsavedWork(): boolean {
  return commands.length > 0 || held.edit !== undefined || isEditUnderWay || hasWaitingWork();
}
