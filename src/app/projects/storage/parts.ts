/** A project is stored field by field, so that a keystroke writes only what it changed. */
import type { Project } from '../project.ts';
import { keysOf, type PartList, type Reading, type Writing } from './database.ts';

const IN_SUMMARY = ['id', 'name', 'isUntouched', 'origin'] as const;

export type Content = Omit<Project, (typeof IN_SUMMARY)[number]>;

/** Content in memory, and where it is stored. */
export interface KnownContent {
  content: Content;
  parts: PartList;
}

export function contentOf(project: Project): Content {
  const entries = Object.entries(project).filter(
    ([name, value]) => value !== undefined && !IN_SUMMARY.some((other) => other === name),
  );
  return Object.fromEntries(entries) as Content;
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string' || value instanceof Uint8Array) return value.length;
  if (typeof value !== 'object' || value === null) return 8;
  return Object.values(value).reduce((sum: number, inner) => sum + sizeOf(inner), 0);
}

function valueOf(known: KnownContent | undefined, name: string): unknown {
  return known?.content[name as keyof Content];
}

/** The parts of `content`: those that `known` has keep their place, and the others belong to `revision`. */
export function listParts(content: Content, revision: number, known?: KnownContent): PartList {
  const entries = Object.entries(content).map(([name, value]) => {
    const kept = value === valueOf(known, name) ? known?.parts[name] : undefined;
    return [name, kept ?? { revision, size: sizeOf(value) }] as const;
  });
  return Object.fromEntries(entries);
}

export function changedParts(before: PartList, after: PartList): string[] {
  return Object.keys({ ...before, ...after }).filter(
    (name) => before[name]?.revision !== after[name]?.revision,
  );
}

export async function writeParts(
  transaction: Writing,
  id: string,
  revision: number,
  { content, parts }: KnownContent,
): Promise<void> {
  for (const [name, value] of Object.entries(content)) {
    if (parts[name]?.revision === revision)
      await transaction.objectStore('parts').put(value, [id, name, revision]);
  }
}

/** A part that `known` has is not read again, and so stays the same object. */
export async function readParts(
  transaction: Reading,
  id: string,
  parts: PartList,
  known?: KnownContent,
): Promise<Content> {
  const entries = Object.entries(parts).map(async ([name, { revision }]) => [
    name,
    known?.parts[name]?.revision === revision
      ? valueOf(known, name)
      : await transaction.objectStore('parts').get([id, name, revision]),
  ]);
  return Object.fromEntries(await Promise.all(entries)) as Content;
}

export async function dropUnusedParts(
  transaction: Writing,
  id: string,
  used: PartList[],
): Promise<void> {
  const store = transaction.objectStore('parts');
  for (const key of await store.getAllKeys(keysOf(id))) {
    const [, name, revision] = key;
    if (!used.some((parts) => parts[name]?.revision === revision)) await store.delete(key);
  }
}
