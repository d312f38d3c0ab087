import { createReadStream } from 'node:fs';
import { readdir, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { joinBytes } from '../engine/bytes.ts';
import { checkFileSize } from '../engine/file-size.ts';
import { GalleyError } from '../engine/galley-error.ts';
import type { NamedFile } from '../engine/types.ts';
import { UsageError } from './arguments.ts';

const READ_FAILURES: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission is denied. Check who may read it.',
};

const WRITE_FAILURES: Record<string, string> = {
  ENOENT: "its folder doesn't exist. Create the folder first.",
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission is denied. Choose another place.',
  EBUSY: 'another program has it open. Close it there.',
  ENOSPC: 'the disk is full. Make room and try again.',
};

function explain(error: unknown, failures: Record<string, string>): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return failures[code] ?? `${message}. Check the path.`;
}

/** A pipe has no size to ask for, and may have no end. */
async function readStream(name: string, stream: AsyncIterable<Buffer>): Promise<NamedFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkFileSize(name, (size += chunk.length));
    chunks.push(chunk);
  }
  return { name, bytes: joinBytes(chunks) };
}

export async function readInput(path: string): Promise<NamedFile> {
  try {
    if (path === '-') return await readStream('standard input', process.stdin);
    checkFileSize(path, (await stat(path)).size);
    return await readStream(path, createReadStream(path));
  } catch (error) {
    if (error instanceof GalleyError) throw error;
    throw new UsageError(`Can't read ${path}: ${explain(error, READ_FAILURES)}`);
  }
}

/** A file, or the files directly in a folder. */
export async function readIncluded(path: string): Promise<NamedFile[]> {
  const entries = await readdir(path, { withFileTypes: true }).catch(() => undefined);
  if (!entries) return [await readInput(path)];
  const names = entries
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map(({ name }) => name);
  const files: NamedFile[] = [];
  for (const name of names.sort()) files.push(await readInput(join(path, name)));
  return files;
}

export async function writeOutput(
  path: string,
  blocks: Uint8Array[] | AsyncIterable<Uint8Array>,
): Promise<void> {
  try {
    if (path === '-') for await (const block of blocks) process.stdout.write(block);
    else await writeFile(path, blocks);
  } catch (error) {
    throw new UsageError(`Can't write ${path}: ${explain(error, WRITE_FAILURES)}`);
  }
}

export async function isSameFile(first: string, second: string): Promise<boolean> {
  const [one, other] = await Promise.all(
    [first, second].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  return one !== undefined && one.ino === other?.ino && one.dev === other.dev;
}
