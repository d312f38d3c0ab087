import { notify, useWorkspace } from '../workspace/store.ts';
import { replaceProject } from '../workspace/open-project.ts';
import { unsavedState } from './autosave.ts';
import { buildOn, isNews, otherTabs, readProject, readSummary } from './storage/projects.ts';

let isWanted = false;
let following: Promise<void> | undefined;

async function takeStoredState(): Promise<void> {
  const id = useWorkspace.getState().project?.id;
  const stored = id === undefined ? undefined : await readProject(id);
  if (!stored || !isNews(stored)) return;
  await replaceProject(
    // With changes of its own the tab stays as it is, and saving them makes a copy.
    (current) =>
      current.id === id && !unsavedState(id) && isNews(stored) ? stored.project : undefined,
    () => buildOn(stored),
  );
}

async function followWhileWanted(): Promise<void> {
  while (isWanted) {
    isWanted = false;
    // If this fails, the tab is merely behind, and its next save can't overwrite anything.
    await takeStoredState().catch(() => undefined);
  }
  following = undefined;
}

/** Takes over what another tab has saved of the open project. */
export function catchUp(): Promise<void> {
  isWanted = true;
  return (following ??= followWhileWanted());
}

async function warnIfDeleted(id: string): Promise<void> {
  const summary = await readSummary(id).catch(() => undefined);
  if (summary?.deletedAt !== undefined && useWorkspace.getState().project?.id === id)
    notify(`"${summary.name}" was deleted in another tab. If you change it here, it is kept.`);
}

export function followOtherTabs(): void {
  otherTabs.addEventListener('message', ({ data: id }: MessageEvent<string>) => {
    if (id !== useWorkspace.getState().project?.id) return;
    void warnIfDeleted(id);
    // A tab that nobody sees doesn't render each keystroke of another.
    if (!document.hidden) void catchUp();
  });
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) void catchUp();
  });
}
