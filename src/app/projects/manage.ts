/** What the user can do with their projects, open or not. */
import { announce, useWorkspace } from '../workspace/store.ts';
import { changeProject } from '../workspace/send-changes.ts';
import { whenIdle } from '../workspace/sync.ts';
import {
  discardSaves,
  retrySaving,
  scheduleSave,
  unsavedProjects,
  unsavedState,
  whenSaved,
} from './autosave.ts';
import { copyOf } from './project.ts';
import type { ProjectSummary } from './storage/database.ts';
import { changeSummary, eraseProjects, listProjects } from './storage/projects.ts';
import { findProject, switchToKept, switchToLastUsed, switchToNew } from './switching.ts';
import { inTurn } from './turns.ts';

export interface ListedProject extends Pick<
  ProjectSummary,
  'id' | 'name' | 'fileName' | 'deletedAt'
> {
  /** Absent while its newest state is only in this tab's memory. */
  changedAt?: number;
}

function isOpen(id: string): boolean {
  return useWorkspace.getState().project?.id === id;
}

async function settle(): Promise<void> {
  await whenIdle().catch(() => undefined);
  await whenSaved();
}

/** The most recently used first. Examples that nobody changed are left out. */
export async function listUserProjects(): Promise<ListedProject[]> {
  await whenSaved();
  // Storage that fails is reported when saving.
  const stored = await listProjects().catch(() => []);
  const unsaved = unsavedProjects().map(({ id, name, template, isUntouched }) => ({
    id,
    name,
    isUntouched,
    fileName: template.name,
  }));
  return [...unsaved, ...stored.filter(({ id }) => !unsavedState(id))].filter(
    ({ isUntouched }) => !isUntouched,
  );
}

export function renameProject(id: string, name: string): Promise<void> {
  return inTurn(async () => {
    const unsaved = unsavedState(id);
    if (isOpen(id)) changeProject({ name });
    else if (unsaved) scheduleSave({ ...unsaved, name });
    else await changeSummary(id, { name });
  });
}

/** Opens the copy. */
export function duplicateProject(id: string): Promise<void> {
  return inTurn(async () => {
    await settle();
    const copy = copyOf(await findProject(id));
    await switchToNew(copy);
    announce(`You are now working in "${copy.name}".`);
  });
}

export function undeleteProject(id: string): Promise<void> {
  return inTurn(async () => {
    await changeSummary(id, { deletedAt: undefined });
    useWorkspace.setState({ notice: undefined });
  });
}

/** Gives false if the store is too full even to mark the project, which is then erased to make room. */
async function moveToBin(id: string): Promise<boolean> {
  try {
    await changeSummary(id, { deletedAt: Date.now() });
    return true;
  } catch {
    await eraseProjects((stored) => stored.id === id);
    return false;
  }
}

/** What of it is not in the bin lasts only as long as the offer to undo. */
export function deleteProject(id: string): Promise<void> {
  return inTurn(async () => {
    await settle();
    const wasOpen = isOpen(id);
    const project = await findProject(id);
    if (wasOpen) await switchToLastUsed(id);
    const wasSaved = !unsavedState(id);
    discardSaves(id);
    // What was never saved is gone already, even where there is no storage at all.
    const isInBin = await (wasSaved ? moveToBin(id) : moveToBin(id).catch(() => false));
    retrySaving();

    async function undo(): Promise<void> {
      // An example that nobody changed was dropped on leaving it.
      if (project.isUntouched) return switchToNew(project);
      if (isInBin && wasSaved) await changeSummary(id, { deletedAt: undefined });
      else scheduleSave(project);
      if (wasOpen) await switchToKept(id);
    }
    announce(`"${project.name}" was deleted${isInBin ? '' : ' for good'}.`, {
      label: 'Undo',
      run: () => inTurn(undo),
    });
  });
}

/** Empties the bin, which may make room for work that could not be saved. */
export function eraseDeleted(): Promise<void> {
  return inTurn(async () => {
    await eraseProjects(({ deletedAt }) => deletedAt !== undefined);
    useWorkspace.setState({ notice: undefined });
    retrySaving();
  });
}
