import type { NamedFile } from '../../../worker/protocol.ts';

/** Word saves under another name and then renames, so for a moment there is no file. */
const MISSES_UNTIL_GONE = 6;

export type Sighting =
  { kind: 'nothing-new' | 'missing' | 'not-allowed' } | { kind: 'content'; file: NamedFile };

/** Tells when a file has new content and is no longer being written. It is to be asked at intervals. */
export class FileWatcher {
  private readonly handle: Pick<FileSystemFileHandle, 'getFile'>;
  private lastStamp: string | undefined;
  private givenStamp: string | undefined;
  private misses = 0;

  constructor(handle: Pick<FileSystemFileHandle, 'getFile'>) {
    this.handle = handle;
  }

  /** Makes a later look give the content again, changed or not. */
  reset(): void {
    this.givenStamp = undefined;
  }

  async look(): Promise<Sighting> {
    try {
      const file = await this.handle.getFile();
      const stamp = `${file.lastModified} ${file.size}`;
      const isAtRest = stamp === this.lastStamp && file.size > 0;
      this.lastStamp = stamp;
      // Reading fails if the file has changed since `getFile`, or is locked.
      const content = isAtRest && stamp !== this.givenStamp && (await file.arrayBuffer());
      if (isAtRest) this.misses = 0;
      if (!content) return { kind: 'nothing-new' };
      this.givenStamp = stamp;
      return { kind: 'content', file: { name: file.name, bytes: new Uint8Array(content) } };
    } catch (error) {
      this.reset();
      if (error instanceof Error && error.name === 'NotAllowedError')
        return { kind: 'not-allowed' };
      return { kind: ++this.misses < MISSES_UNTIL_GONE ? 'nothing-new' : 'missing' };
    }
  }
}
