/** Leaving one project for another. */
import { downloadProject } from '../download/download.ts';
import { messageOf, notify, reportFailure, useWorkspace } from '../workspace/store.ts';
import { openProject } from '../workspace/open-project.ts';
import { discardSaves, scheduleSave, unsavedState, whenSaved } from './autosave.ts';
import type { Project } from './project.ts';
import { firstExample, loadStarter, type Starter } from './starters.ts';
import {
  buildOn,
  changeSummary,
  eraseProjects,
  forget,
  listProjects,
  readProject,
} from './storage/projects.ts';
import { inTurn } from './turns.ts';

/** The project stays among the user's, unless it is an example that nobody changed. */
async function leave({ id, isUntouched }: Project): Promise<void> {
  await whenSaved();
  if (isUntouched) {
    discardSaves(id);
    await eraseProjects((stored) => stored.id === id && stored.isUntouched).catch(() => undefined);
  }
  if (!unsavedState(id)) forget(id);
}

/** Rejects if the template is refused, and then changes nothing. */
export async function switchToNew(project: Project, mayInventData = false): Promise<void> {
  const previous = await openProject(project, mayInventData);
  scheduleSave(useWorkspace.getState().project ?? project);
  if (previous) await leave(previous);
}

/** A project of the user's in its newest state, whether that could be stored or not. */
export async function findProject(id: string): Promise<Project> {
  const { project: open } = useWorkspace.getState();
  const project = open?.id === id ? open : (unsavedState(id) ?? (await readProject(id))?.project);
  if (!project) throw new Error('That project was deleted in another tab.');
  return project;
}

/** Gives false, and says why, if its template is refused. */
export async function switchToKept(id: string): Promise<boolean> {
  if (useWorkspace.getState().project?.id === id) return true;
  await whenSaved();
  const stored = unsavedState(id) ? undefined : await readProject(id);
  if (stored) buildOn(stored);
  const project = stored?.project ?? (await findProject(id));
  let previous: Project | undefined;
  try {
    previous = await openProject(project);
  } catch (error) {
    notify(`"${project.name}" can't be opened. ${messageOf(error)}`, {
      label: 'Download project',
      run: () => downloadProject(project),
    });
    return false;
  }
  // Storage that fails is reported when saving.
  await changeSummary(id, { usedAt: Date.now() }).catch(() => undefined);
  if (previous) await leave(previous);
  return true;
}

export async function switchToLastUsed(exceptId?: string): Promise<void> {
  const summaries = await listProjects().catch(() => []);
  const last = summaries.find(({ id, deletedAt }) => deletedAt === undefined && id !== exceptId);
  if (last && (await switchToKept(last.id).catch(reportFailure))) return;
  const { notice } = useWorkspace.getState();
  await switchToNew(await loadStarter(firstExample));
  if (last) useWorkspace.setState({ notice });
}

export function openStarter(starter: Starter): Promise<void> {
  return inTurn(async () => switchToNew(await loadStarter(starter)));
}

export function openKept(id: string): Promise<void> {
  return inTurn(async () => {
    await switchToKept(id);
  });
}
