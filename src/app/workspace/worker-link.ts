/** The line to the worker: whose turn it is, what the worker holds, and what is yet to reach it. */
import { SessionClient } from '../../worker/client.ts';
import type { EditCommand, NamedFile, Settings } from '../../worker/protocol.ts';
import type { SentData } from './send-data.ts';

/** In milliseconds. */
export const TIMEOUT_FOR_FILES = 60_000;

interface Link {
  /** What the worker holds, or nothing for a new worker. */
  sent?: { settings: Settings; files: NamedFile[]; data?: SentData };
  /** Waiting to be sent. */
  commands: EditCommand[];
  commandsUnderWay: EditCommand[];
  isEditUnderWay: boolean;
  /** A lost worker's work is being repeated. What ends a second worker too is not tried a third time. */
  isSecondTry: boolean;
}

export const link: Link = {
  commands: [],
  commandsUnderWay: [],
  isEditUnderWay: false,
  isSecondTry: false,
};

export const client = new SessionClient(() => (link.sent = undefined));

let queue: Promise<unknown> = Promise.resolve();

/** Runs a task when all earlier ones are done. */
export function enqueue<T>(task: () => Promise<T>): Promise<T> {
  const result = queue.then(task);
  queue = result.catch(() => undefined);
  return result;
}
