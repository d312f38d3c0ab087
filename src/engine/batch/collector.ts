import type { FilledDocument } from '../formats/format.ts';

/** Takes the next bytes of the file that is being made. */
export type Write = (chunk: Uint8Array) => void;

/** Gathers the documents of many records in one file. It throws a `GalleyError` if that can't hold them. */
export interface Collector {
  /** Makes the next document, which may add to its run's findings. It replaces one that was not added. */
  prepare(filled: FilledDocument): Promise<void>;
  /** Puts the prepared document into the file. `name` has no ending. */
  add(name: string): void;
  finish(): void;
}
