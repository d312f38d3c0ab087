import { ContentError } from '../resources.ts';

/** Starts a library when it is first needed, and once only. A start that fails is tried again. */
export function library<T>(start: () => Promise<T>): () => Promise<T> {
  let started: Promise<T> | undefined;
  return () =>
    (started ??= start().catch((error: unknown) => {
      started = undefined;
      const reason = error instanceof Error ? ` (${error.message})` : '';
      throw new ContentError(
        `needs a part of Galley that could not be loaded${reason}. Check the connection, and start Galley again.`,
      );
    }));
}
