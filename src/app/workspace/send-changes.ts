/** Brings the user's changes to the worker, and the template that they make back to the project. */
import { WorkerLost } from '../../worker/client.ts';
import { scheduleSave } from '../projects/autosave.ts';
import type { Project } from '../projects/project.ts';
import type { Occasion } from '../projects/storage/database.ts';
import { held, type HeldEdit } from './held-edit.ts';
import { sendData } from './send-data.ts';
import { useWorkspace } from './store.ts';
import { client, link, TIMEOUT_FOR_FILES } from './worker-link.ts';

const { getState, setState } = useWorkspace;

/** With an `occasion`, the state before the change is kept as a version. */
export function changeProject(changes: Partial<Project>, occasion?: Occasion): void {
  const { project } = getState();
  if (!project) return;
  const changed = { ...project, ...changes, isUntouched: false };
  setState({ project: changed });
  scheduleSave(changed, occasion);
}

async function sendEdits(): Promise<void> {
  const batch = link.commands;
  link.commands = [];
  link.commandsUnderWay = batch;
  link.isEditUnderWay = true;
  try {
    const { view, bytes, isOutOfStep, refusal } = await client.call((session) =>
      session.edit(batch),
    );
    // Edits typed since were made on a text that the file doesn't have.
    if (isOutOfStep) link.commands = link.commands.filter(({ kind }) => kind !== 'edit');
    const { project } = getState();
    if (project) changeProject({ template: { ...project.template, bytes } });
    if (isOutOfStep || link.commands.length === 0)
      setState({ view, refusal: refusal ? { reason: refusal } : undefined });
  } catch (error) {
    // Start again from the file as it was last saved. Without the edits, that also puts the editor back.
    link.commands =
      error instanceof WorkerLost && !link.isSecondTry ? [...batch, ...link.commands] : [];
    link.sent = undefined;
    throw error;
  } finally {
    link.commandsUnderWay = [];
    link.isEditUnderWay = false;
  }
}

async function sendHeldEdit(edit: HeldEdit): Promise<void> {
  held.edit = undefined;
  link.isEditUnderWay = true;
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
    link.isEditUnderWay = false;
  }
}

/** `onHeldEditSent` is for a caller that is no round, since that edit has asked for none. */
export async function sendChanges(onHeldEditSent?: () => void): Promise<void> {
  const { project } = getState();
  if (!project) return;
  const { template, settings, files } = project;
  if (link.sent?.settings !== settings || link.sent.files !== files) {
    const { view } = await client.call((session) =>
      link.sent ? session.configure(settings, files) : session.open(template, settings, files),
    );
    link.sent = { ...link.sent, settings, files };
    if (link.commands.length === 0) setState({ view });
  }
  if (held.edit) {
    await sendHeldEdit(held.edit);
    onHeldEditSent?.();
  }
  if (link.commands.length > 0) await sendEdits();
  const data = await sendData(client, project, link.sent.data);
  link.sent = { settings, files, data };
}
