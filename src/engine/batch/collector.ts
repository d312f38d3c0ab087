import type { FilledDocument } from '../formats/format.ts';

/** Takes the next bytes of the file that is being made. */
export type Write = (chunk: Uint8Array) => void;

/** Gathers the documents of many records in one file. It throws a `GalleyError` if that can't hold them. */
export interface Collector {
  /** `name` has no ending. */
  add(filled: FilledDocument, name: string): Promise<void>;
  finish(): void;
}
