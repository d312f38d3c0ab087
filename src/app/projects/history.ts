import { downloadProject } from '../download/download.ts';
import { announce, notify } from '../workspace/store.ts';
import { replaceProject } from '../workspace/open-project.ts';
import { askAboutFiles, whenIdle } from '../workspace/sync.ts';
import { scheduleSave, unsavedState, whenSaved } from './autosave.ts';
import type { Project } from './project.ts';
import type { Occasion, Version } from './storage/database.ts';
import type { Content } from './storage/parts.ts';
import { readChangedPart, readVersion, type ListedVersion } from './storage/versions.ts';
import { findProject } from './switching.ts';
import { inTurn } from './turns.ts';
import { wordChange } from './word-change.ts';

const TEXT_PARTS = ['template', 'data', 'schema', 'query'] as const;

const TIME = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
  second: '2-digit',
});

export function formatTime(time: number): string {
  return new Date(time).getFullYear() === new Date().getFullYear()
    ? TIME.format(time)
    : new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });
}

async function textsAround(version: ListedVersion): Promise<(string | undefined)[]> {
  const name = TEXT_PARTS.find((part) => version.changes.includes(part));
  if (name !== 'template') return name ? readChangedPart(version, name) : [];
  const files = await readChangedPart(version, name);
  return Promise.all(
    files.map(
      async (file) => file && askAboutFiles(({ projectFiles }) => projectFiles.textOf(file)),
    ),
  );
}

/** The first thing that was changed after a version, to tell it from the others. */
export async function firstChangeAfter(version: ListedVersion): Promise<string | undefined> {
  const [before = '', after = ''] = await textsAround(version);
  return wordChange(before, after);
}

/** Changes the open project, and keeps its present state as a version. See `replaceProject`. */
export function replaceKeepingVersion(
  id: string,
  occasion: Occasion,
  next: (current: Project) => Project | undefined,
): Promise<boolean> {
  return replaceProject(
    (current) => {
      const project = current.id === id ? next(current) : undefined;
      return project && { ...project, isUntouched: false };
    },
    (project) => scheduleSave(project, occasion),
  );
}

/** Whether the present state is stored, so that a version of it can be kept. If not, it says so. */
export async function canKeepVersion(id: string): Promise<boolean> {
  await whenIdle();
  await whenSaved();
  if (!unsavedState(id)) return true;
  notify(
    "Nothing was replaced, because your latest changes could not be saved and would be lost. Download the project, or make room in the browser's storage.",
    { label: 'Download project', run: downloadProject },
  );
  return false;
}

/** The name stays, and so does the user's present answer about remote files. */
function withContent({ id, name, origin, settings }: Project, content: Content): Project {
  const { allowRemote } = settings;
  const identity = { id, name, origin, isUntouched: false };
  return { ...content, ...identity, settings: { ...content.settings, allowRemote } };
}

export function restoreVersion(version: Version): Promise<void> {
  return inTurn(async () => {
    if (!(await canKeepVersion(version.id))) return;
    const content = await readVersion(version);
    const next = (current: Project): Project => withContent(current, content);
    if (await replaceKeepingVersion(version.id, 'restore', next)) {
      announce(
        `The version of ${formatTime(version.changedAt)} is back. What it replaced is in the history.`,
      );
    } else notify('The project changed just now, so nothing was restored. Try again.');
  });
}

export function downloadVersion(version: Version): Promise<void> {
  return inTurn(async () =>
    downloadProject(withContent(await findProject(version.id), await readVersion(version))),
  );
}
