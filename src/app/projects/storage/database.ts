import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import type { Project } from '../project.ts';

/** The layout is described in docs/storage.md. A new kind of part needs no new version; other changes do. */
const VERSION = 1;

/** For each part of a project, the save that wrote it and about how many bytes it takes. */
export type PartList = Record<string, { revision: number; size: number }>;

export interface ProjectSummary extends Pick<Project, 'id' | 'name' | 'isUntouched' | 'origin'> {
  fileName: string;
  /** Times are in milliseconds since 1970. */
  usedAt: number;
  changedAt: number;
  deletedAt?: number;
  /** Counts the saves, so that one tab notices another's. */
  revision: number;
  parts: PartList;
}

/** Why a version was kept. `data`, `schema`, `query`, `tables` and `files` were about to be replaced. */
export type Occasion =
  | 'opened'
  | 'editing'
  | 'data'
  | 'schema'
  | 'query'
  | 'tables'
  | 'files'
  | 'file-changed'
  | 'link-changed'
  | 'restore'
  | 'page-view';

/** An earlier state of a project. It shares the parts that didn't change. */
export interface Version extends Pick<ProjectSummary, 'id' | 'revision' | 'changedAt' | 'parts'> {
  keptAt: number;
  occasion: Occasion;
}

/** The file on disk that a project keeps in step with. */
export interface WatchedFile {
  id: string;
  handle: FileSystemFileHandle;
  /** Of the content that was last taken from it. */
  fingerprint: string;
}

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectSummary };
  parts: { key: [id: string, name: string, revision: number]; value: unknown };
  versions: { key: [id: string, revision: number]; value: Version };
  watched: { key: string; value: WatchedFile };
}

const STORES = ['projects', 'parts', 'versions', 'watched'] as const;

export type Reading = IDBPTransaction<Schema, typeof STORES, 'readonly' | 'readwrite'>;
export type Writing = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

let database: Promise<IDBPDatabase<Schema>> | undefined;

function disconnect(): void {
  void database?.then(
    (open) => open.close(),
    () => undefined,
  );
  database = undefined;
}

async function connect(): Promise<IDBPDatabase<Schema>> {
  try {
    return await (database ??= openDB<Schema>('galley', VERSION, {
      upgrade(created) {
        created.createObjectStore('projects', { keyPath: 'id' });
        created.createObjectStore('parts');
        created.createObjectStore('versions', { keyPath: ['id', 'revision'] });
        created.createObjectStore('watched', { keyPath: 'id' });
      },
      // A newer release in another tab has to be able to migrate.
      blocking: disconnect,
      terminated: disconnect,
    }));
  } catch (error) {
    disconnect();
    throw error;
  }
}

/** The keys of one project in `parts` or `versions`. A list sorts after any text or number. */
export function keysOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}

export async function reading<T>(work: (transaction: Reading) => Promise<T>): Promise<T> {
  return work((await connect()).transaction(STORES));
}

/** All of the work is written, or none. */
export async function writing<T>(work: (transaction: Writing) => Promise<T>): Promise<T> {
  const transaction = (await connect()).transaction(STORES, 'readwrite');
  try {
    const [result] = await Promise.all([work(transaction), transaction.done]);
    return result;
  } catch (error) {
    try {
      transaction.abort();
    } catch {
      // It has ended already.
    }
    throw transaction.error ?? error;
  }
}
