import { notify, useWorkspace } from '../workspace/store.ts';
import { newProjectId, type Project } from './project.ts';
import { saveProject } from './storage.ts';

/** The newest state of each project that is still to be written. */
const waiting = new Map<string, Project>();
let saving: Promise<void> | undefined;

/** Keeps both tabs' work when they have changed the same project. */
function continueAsCopy(project: Project): void {
  const current = useWorkspace.getState().project;
  const newest = current?.id === project.id ? current : (waiting.get(project.id) ?? project);
  const copy = { ...newest, id: newProjectId(), name: `${project.name} (copy)` };
  waiting.delete(project.id);
  waiting.set(copy.id, copy);
  if (newest === current) useWorkspace.setState({ project: copy });
  notify(
    `"${project.name}" was changed in another tab, so your changes here are saved as "${copy.name}".`,
  );
}

async function saveWaiting(): Promise<void> {
  const hadFailed = useWorkspace.getState().saveState === 'failed';
  try {
    for (const [id, project] of waiting) {
      waiting.delete(id);
      if (!(await saveProject(project))) continueAsCopy(project);
    }
    useWorkspace.setState({ saveState: 'saved' });
  } catch {
    useWorkspace.setState({ saveState: 'failed' });
    if (!hadFailed)
      notify(
        "The browser's storage is full or switched off, so your work is not being saved. Download the template and the data to keep them.",
      );
  } finally {
    saving = undefined;
  }
}

/** Saves at once. What changes during a write is written right after it. */
export function scheduleSave(project: Project): void {
  waiting.set(project.id, project);
  if (useWorkspace.getState().saveState === 'saved') useWorkspace.setState({ saveState: 'saving' });
  saving ??= saveWaiting();
}

export async function whenSaved(): Promise<void> {
  await saving;
}
