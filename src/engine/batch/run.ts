import type { DataRecord } from '../data/records.ts';
import { GalleyError } from '../galley-error.ts';
import { messageOf } from '../message-of.ts';
import { isError } from './check/record-problems.ts';
import type { Watcher } from './check/watcher.ts';
import type { Collector, Write } from './collector.ts';
import type { FileNames } from './file-names.ts';
import type { Filler } from './filler.ts';

/** What became of a record. `crash` is why its document couldn't be written, where no finding says so. */
export type Outcome =
  | { isWritten: boolean; watcher: Watcher; crash?: undefined }
  | { isWritten: false; watcher?: undefined; crash: string };

/** Makes one file of many records, a record at a time, so that the caller can report, pause or stop. */
export class BatchRun {
  /** How many documents the file has so far. */
  count = 0;
  private readonly filler: Filler;
  private readonly collector: Collector;
  private readonly names: FileNames | undefined;

  private constructor(filler: Filler, collector: Collector, names?: FileNames) {
    this.filler = filler;
    this.collector = collector;
    this.names = names;
  }

  /** A ZIP file of `count` documents. */
  static async zip(
    filler: Filler,
    names: FileNames,
    count: number,
    write: Write,
  ): Promise<BatchRun> {
    const { Archive } = await import('./archive.ts');
    const output = filler.template.outputFor(filler.options);
    return new BatchRun(filler, new Archive(output, count, write), names);
  }

  /** One document. */
  static async merged(filler: Filler, write: Write): Promise<BatchRun> {
    const { mergerFor } = await import('./merge/index.ts');
    const { template, options } = filler;
    return new BatchRun(filler, await mergerFor(template, template.outputFor(options), write));
  }

  /**
   * A record with an error is left out, and so is one that `accepts` refuses. Only what ends the
   * whole run is thrown.
   */
  async add(record: DataRecord, accepts?: (watcher: Watcher) => boolean): Promise<Outcome> {
    try {
      const name = this.names?.next(record) ?? '';
      const { filled, watcher } = await this.filler.fill(record);
      const isSound = (): boolean => !this.filler.findingsOf(watcher).some(isError);
      if (isSound()) await this.collector.prepare(filled);
      const isAccepted = accepts?.(watcher) ?? true;
      if (!isAccepted || !isSound()) return { isWritten: false, watcher };
      this.collector.add(name);
      this.count++;
      return { isWritten: true, watcher };
    } catch (error) {
      if (error instanceof GalleyError && error.code !== 'no-pdf') throw error;
      return { isWritten: false, crash: messageOf(error) };
    }
  }

  /** Only for a run with at least one document. */
  finish(): void {
    this.collector.finish();
  }
}
