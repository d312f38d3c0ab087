import type { Project } from '../project.ts';
import {
  keysOf,
  reading,
  writing,
  type Occasion,
  type ProjectSummary,
  type Writing,
} from './database.ts';
import {
  changedParts,
  contentOf,
  listParts,
  readParts,
  writeParts,
  type KnownContent,
} from './parts.ts';
import { retire } from './versions.ts';

export const DAYS_IN_BIN = 30;

export interface StoredProject extends KnownContent {
  project: Project;
  revision: number;
}

/** Each project as this tab last read or wrote it, and whether the tab has changed it since reading. */
const seen = new Map<string, StoredProject & { wasChanged: boolean }>();

/** Carries the id of each project that a tab has saved or deleted. */
export const otherTabs = new BroadcastChannel('galley.projects');

/** The most recently used first, deleted ones included. */
export async function listProjects(): Promise<ProjectSummary[]> {
  const summaries = await reading((transaction) => transaction.objectStore('projects').getAll());
  return summaries.sort((a, b) => b.usedAt - a.usedAt);
}

export function readSummary(id: string): Promise<ProjectSummary | undefined> {
  return reading((transaction) => transaction.objectStore('projects').get(id));
}

export function readProject(id: string): Promise<StoredProject | undefined> {
  return reading(async (transaction) => {
    const summary = await transaction.objectStore('projects').get(id);
    if (!summary) return undefined;
    const { name, isUntouched, origin, revision, parts } = summary;
    const content = await readParts(transaction, id, parts, seen.get(id));
    return { project: { ...content, id, name, isUntouched, origin }, content, parts, revision };
  });
}

/** Makes a stored state the one that this tab's next save builds on. */
export function buildOn(stored: StoredProject): void {
  seen.set(stored.project.id, { ...stored, wasChanged: false });
}

export function isNews({ project, revision }: StoredProject): boolean {
  return revision > (seen.get(project.id)?.revision ?? 0);
}

/** A project's data as this tab last read or wrote it. */
export function storedData(id: string): string | undefined {
  return seen.get(id)?.content.data;
}

/** Frees the memory of a project that this tab has left. */
export function forget(id: string): void {
  seen.delete(id);
}

/** Gives false, and writes nothing, if another tab has saved the project since this one read it. */
export async function saveProject(project: Project, occasion?: Occasion): Promise<boolean> {
  const { id, name, isUntouched, origin } = project;
  const known = seen.get(id);
  const content = contentOf(project);
  const saved = await writing(async (transaction) => {
    const stored = await transaction.objectStore('projects').get(id);
    if (stored && stored.revision !== known?.revision) return undefined;
    // One that was erased under this tab starts beyond any revision that a third tab may still hold.
    const revision = known && !stored ? Date.now() : (known?.revision ?? 0) + 1;
    const parts = listParts(content, revision, stored && known);
    const isChanged = stored !== undefined && changedParts(stored.parts, parts).length > 0;
    if (isChanged)
      await retire(
        transaction,
        stored,
        parts,
        occasion ?? (known?.wasChanged ? undefined : 'opened'),
      );
    await writeParts(transaction, id, revision, { content, parts });
    const usedAt = Date.now();
    await transaction.objectStore('projects').put({
      ...{ id, name, isUntouched, origin, usedAt, revision, parts },
      fileName: project.template.name,
      changedAt: stored && !isChanged ? stored.changedAt : usedAt,
    });
    return { revision, parts, wasChanged: isChanged || (known?.wasChanged ?? false) };
  });
  if (!saved) return false;
  seen.set(id, { ...saved, project, content });
  otherTabs.postMessage(id);
  return true;
}

/** A new name counts as a save, so that a tab with the old one can't put that back. */
export async function changeSummary(
  id: string,
  changes: Partial<Pick<ProjectSummary, 'name' | 'usedAt' | 'deletedAt' | 'isUntouched'>>,
): Promise<void> {
  await writing(async (transaction) => {
    const store = transaction.objectStore('projects');
    const stored = await store.get(id);
    if (stored)
      await store.put({
        ...stored,
        ...changes,
        revision: stored.revision + Number('name' in changes),
      });
  });
  otherTabs.postMessage(id);
}

async function erase(transaction: Writing, id: string): Promise<void> {
  await transaction.objectStore('projects').delete(id);
  await transaction.objectStore('parts').delete(keysOf(id));
  await transaction.objectStore('versions').delete(keysOf(id));
  await transaction.objectStore('watched').delete(id);
}

/** Deletes projects for good, with their versions. */
export function eraseProjects(isMeant: (summary: ProjectSummary) => boolean): Promise<void> {
  return writing(async (transaction) => {
    const summaries = await transaction.objectStore('projects').getAll();
    for (const { id } of summaries.filter(isMeant)) await erase(transaction, id);
  });
}

export function eraseLongDeleted(): Promise<void> {
  const limit = Date.now() - DAYS_IN_BIN * 24 * 3_600_000;
  return eraseProjects(({ deletedAt = Infinity }) => deletedAt < limit);
}
