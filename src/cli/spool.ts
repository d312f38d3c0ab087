import { randomUUID } from 'node:crypto';
import { appendFileSync, closeSync, createReadStream, openSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../engine/message-of.ts';
import { UsageError } from './arguments.ts';

const MOST_IN_MEMORY = 16 * 1024 * 1024;

/** A file with no name is gone when the process ends, however it ends. */
function openNameless(): number {
  const path = join(tmpdir(), `galley-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}

/** Holds a batch's file until it is whole, so that a run that fails leaves an older file as it was. A large one waits on disk. */
export class Spool {
  private readonly mostInMemory: number;
  private chunks: Uint8Array[] = [];
  private size = 0;
  private file: number | undefined;

  constructor(mostInMemory = MOST_IN_MEMORY) {
    this.mostInMemory = mostInMemory;
  }

  add(chunk: Uint8Array): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
  }

  /** To be called between records. */
  relieve(): void {
    if (this.size <= this.mostInMemory) return;
    try {
      this.file ??= openNameless();
      appendFileSync(this.file, Buffer.concat(this.chunks));
    } catch (error) {
      const reason = messageOf(error);
      throw new UsageError(
        `Can't keep the documents in ${tmpdir()}: ${reason}. Make room there, or set TMPDIR to another folder.`,
      );
    }
    this.chunks = [];
    this.size = 0;
  }

  async *read(): AsyncGenerator<Uint8Array> {
    const { file: fd } = this;
    if (fd !== undefined)
      yield* createReadStream('', { fd, start: 0, autoClose: false }) as AsyncIterable<Buffer>;
    yield Buffer.concat(this.chunks);
  }

  discard(): void {
    if (this.file !== undefined) closeSync(this.file);
  }
}
