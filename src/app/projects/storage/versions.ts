import {
  keysOf,
  reading,
  type Occasion,
  type PartList,
  type ProjectSummary,
  type Version,
  type Writing,
} from './database.ts';
import { changedParts, dropUnusedParts, readParts, type Content } from './parts.ts';
import { versionsToKeep } from './retention.ts';

const EDITING_INTERVAL = 5 * 60_000;

export interface ListedVersion extends Version {
  /** The parts that changed between it and the next. */
  changes: string[];
  nextParts: PartList;
}

/**
 * To be called when the stored state gives way to `parts`. Keeps it as a version if there is an occasion or the
 * last one is old, and drops what nothing needs any more.
 */
export async function retire(
  transaction: Writing,
  stored: ProjectSummary,
  parts: PartList,
  occasion: Occasion | undefined,
): Promise<void> {
  const store = transaction.objectStore('versions');
  const { id, revision, changedAt } = stored;
  const keptAt = Date.now();
  const versions = await store.getAll(keysOf(id));
  if (occasion ?? keptAt - (versions.at(-1)?.keptAt ?? 0) >= EDITING_INTERVAL) {
    const version: Version = {
      id,
      revision,
      changedAt,
      keptAt,
      parts: stored.parts,
      occasion: occasion ?? 'editing',
    };
    await store.put(version);
    versions.push(version);
  }
  const kept = versionsToKeep(versions, parts);
  for (const version of versions) {
    if (!kept.includes(version)) await store.delete([id, version.revision]);
  }
  await dropUnusedParts(transaction, id, [parts, ...kept.map((version) => version.parts)]);
}

/** The newest first. */
export function listVersions(id: string): Promise<ListedVersion[]> {
  return reading(async (transaction) => {
    const versions = await transaction.objectStore('versions').getAll(keysOf(id));
    const current = await transaction.objectStore('projects').get(id);
    return versions
      .map((version, index) => {
        const next = versions[index + 1] ?? current ?? version;
        return {
          ...version,
          changes: changedParts(version.parts, next.parts),
          nextParts: next.parts,
        };
      })
      .reverse();
  });
}

export function readVersion({ id, revision }: Version): Promise<Content> {
  return reading(async (transaction) => {
    const version = await transaction.objectStore('versions').get([id, revision]);
    if (!version) throw new Error('That version has made room for newer ones. Choose another.');
    return readParts(transaction, id, version.parts);
  });
}

/** One part of a version, and that of the next. Either may be absent. */
export function readChangedPart<Name extends keyof Content>(
  { id, parts, nextParts }: ListedVersion,
  name: Name,
): Promise<(Content[Name] | undefined)[]> {
  return reading((transaction) =>
    Promise.all(
      [parts[name], nextParts[name]].map(
        async (part) => part && (await readParts(transaction, id, { [name]: part }))[name],
      ),
    ),
  );
}
