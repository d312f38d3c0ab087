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
  contents: { key: string; value: Omit<Project, 'name' | 'isUntouched' | 'files'> };
  /** Apart from the rest, so that a keystroke doesn't write them again. */
  files: { key: string; value: Pick<Project, 'id' | 'files'> };
}

const STORES = ['projects', 'contents', 'files'] as const;

let database: Promise<IDBPDatabase<Schema>> | undefined;
/** The revision of each project as this tab last saw it. */
const revisions = new Map<string, number>();
/** The project under which each list of files is stored. */
const storedFiles = new WeakMap<Project['files'], string>();

function connect(): Promise<IDBPDatabase<Schema>> {
  return (database ??= openDB<Schema>('galley', VERSION, {
    upgrade(created) {
      for (const store of STORES) created.createObjectStore(store, { keyPath: 'id' });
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
  const transaction = (await connect()).transaction(STORES, 'readwrite');
  const summary = await transaction.objectStore('projects').get(id);
  const contents = await transaction.objectStore('contents').get(id);
  if (!summary || !contents) return undefined;
  const { files = [] } = (await transaction.objectStore('files').get(id)) ?? {};
  revisions.set(id, summary.revision);
  storedFiles.set(files, id);
  await transaction.objectStore('projects').put({ ...summary, usedAt: Date.now() });
  return { ...contents, files, name: summary.name, isUntouched: summary.isUntouched };
}

/** Gives false, and writes nothing, if another tab has saved the project since this one read it. */
export async function saveProject({
  name,
  isUntouched,
  files,
  ...contents
}: Project): Promise<boolean> {
  const { id, template } = contents;
  const transaction = (await connect()).transaction(STORES, 'readwrite');
  const stored = await transaction.objectStore('projects').get(id);
  if (stored && stored.revision !== revisions.get(id)) return false;
  const revision = (revisions.get(id) ?? 0) + 1;
  await Promise.all([
    transaction
      .objectStore('projects')
      .put({ id, name, isUntouched, fileName: template.name, usedAt: Date.now(), revision }),
    transaction.objectStore('contents').put(contents),
    stored && storedFiles.get(files) === id
      ? undefined
      : transaction.objectStore('files').put({ id, files }),
    transaction.done,
  ]);
  revisions.set(id, revision);
  storedFiles.set(files, id);
  return true;
}

export async function deleteProject(id: string, onlyIfUntouched = false): Promise<void> {
  const transaction = (await connect()).transaction(STORES, 'readwrite');
  const stored = await transaction.objectStore('projects').get(id);
  if (onlyIfUntouched && !stored?.isUntouched) return;
  await Promise.all([
    ...STORES.map((store) => transaction.objectStore(store).delete(id)),
    transaction.done,
  ]);
}
