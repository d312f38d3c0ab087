import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Project } from './project.ts';

/** The layout of the database, described in docs/storage.md. A change needs a new version and a migration. */
const VERSION = 1;

export interface ProjectSummary extends Pick<Project, 'id' | 'name' | 'isUntouched'> {
  fileName: string;
  /** When it was last opened or saved, in milliseconds since 1970. */
  usedAt: number;
  /** Counts the saves, so that one tab notices another's. */
  revision: number;
}

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectSummary };
  contents: { key: string; value: Omit<Project, 'name' | 'isUntouched'> };
}

let database: Promise<IDBPDatabase<Schema>> | undefined;
/** The revision of each project as this tab last saw it. */
const revisions = new Map<string, number>();

function connect(): Promise<IDBPDatabase<Schema>> {
  return (database ??= openDB<Schema>('galley', VERSION, {
    upgrade(created) {
      created.createObjectStore('projects', { keyPath: 'id' });
      created.createObjectStore('contents', { keyPath: 'id' });
    },
    // A newer release in another tab has to be able to migrate.
    blocking() {
      void database?.then((open) => open.close());
    },
  }));
}

/** The most recently used first. */
export async function listProjects(): Promise<ProjectSummary[]> {
  const summaries = await (await connect()).getAll('projects');
  return summaries.sort((a, b) => b.usedAt - a.usedAt);
}

export async function loadProject(id: string): Promise<Project | undefined> {
  const transaction = (await connect()).transaction(['projects', 'contents'], 'readwrite');
  const summary = await transaction.objectStore('projects').get(id);
  const contents = await transaction.objectStore('contents').get(id);
  if (!summary || !contents) return undefined;
  revisions.set(id, summary.revision);
  await transaction.objectStore('projects').put({ ...summary, usedAt: Date.now() });
  return { ...contents, name: summary.name, isUntouched: summary.isUntouched };
}

/** Gives false, and writes nothing, if another tab has saved the project since this one read it. */
export async function saveProject({ name, isUntouched, ...contents }: Project): Promise<boolean> {
  const { id, template } = contents;
  const transaction = (await connect()).transaction(['projects', 'contents'], 'readwrite');
  const stored = await transaction.objectStore('projects').get(id);
  if (stored && stored.revision !== revisions.get(id)) return false;
  const revision = (revisions.get(id) ?? 0) + 1;
  await Promise.all([
    transaction
      .objectStore('projects')
      .put({ id, name, isUntouched, fileName: template.name, usedAt: Date.now(), revision }),
    transaction.objectStore('contents').put(contents),
    transaction.done,
  ]);
  revisions.set(id, revision);
  return true;
}

export async function deleteProject(id: string, onlyIfUntouched = false): Promise<void> {
  const transaction = (await connect()).transaction(['projects', 'contents'], 'readwrite');
  const stored = await transaction.objectStore('projects').get(id);
  if (onlyIfUntouched && !stored?.isUntouched) return;
  await Promise.all([
    transaction.objectStore('projects').delete(id),
    transaction.objectStore('contents').delete(id),
    transaction.done,
  ]);
}
