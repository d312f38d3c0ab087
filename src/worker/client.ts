import { wrap, type Remote } from 'comlink';
import { limits } from '../engine/limits.ts';
import { watchForDeath } from './death-watch.ts';
import { watchTasks } from './hang-watch.ts';
import type { Session } from './session.ts';

/** The worker died or stopped answering. The next call starts a new one, with nothing open. */
export class WorkerLost extends Error {}

/** It ended of itself, perhaps for a reason that won't come again. */
export class WorkerDied extends WorkerLost {}

/** The worker was ended for a task that hung. The next one gives a diagnostic for that task, so the work is worth repeating. */
export class TaskHung extends WorkerLost {}

interface Connection {
  worker: Worker;
  endWatch: () => void;
  session: Remote<Session>;
  /** Rejects each call that is under way. */
  calls: Set<(loss: WorkerLost) => void>;
}

const DIED = 'Rendering failed, perhaps for lack of memory. Your work is kept. Try again.';
const HUNG = "D3 code or a schema's pattern hung, and was stopped. Try again to go on without it.";

function timedOut(milliseconds: number): WorkerLost {
  return new WorkerLost(
    `Rendering took more than ${milliseconds / 1000} s, and was stopped. Your work is kept. Use less data, or the command line.`,
  );
}

/** The page's end of the worker. */
export class SessionClient {
  private readonly onLost: () => void;
  private connection: Connection | undefined;

  /** `onLost` is to forget what the worker held. It is also called for one that is lost between calls. */
  constructor(onLost: () => void) {
    this.onLost = onLost;
  }

  /** Starts the worker ahead of the first call. */
  connect(): Connection {
    if (this.connection) return this.connection;
    const worker = new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });
    const onDeath = (): void => this.end(connection, new WorkerDied(DIED));
    const connection: Connection = {
      worker,
      endWatch: watchTasks(worker, () => this.end(connection, new TaskHung(HUNG))),
      session: wrap<Session>(worker),
      calls: new Set(),
    };
    worker.addEventListener('error', onDeath);
    watchForDeath(worker, onDeath);
    return (this.connection = connection);
  }

  /** Ends the worker at once. Calls that are under way reject with `WorkerLost`. */
  stop(): void {
    if (this.connection) this.end(this.connection, new WorkerLost('Rendering was stopped.'));
  }

  /** Runs `work`, and stops the worker if that takes longer than `timeout` milliseconds. */
  call<T>(
    work: (session: Remote<Session>) => Promise<T>,
    timeout = limits.answerSeconds * 1000,
  ): Promise<T> {
    const connection = this.connect();
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.end(connection, timedOut(timeout)), timeout);
      const giveUp = (loss: WorkerLost): void => {
        clearTimeout(timer);
        reject(loss);
      };
      connection.calls.add(giveUp);
      work(connection.session)
        .finally(() => {
          clearTimeout(timer);
          connection.calls.delete(giveUp);
        })
        .then(resolve, reject);
    });
  }

  private end(connection: Connection, loss: WorkerLost): void {
    if (this.connection !== connection) return;
    this.connection = undefined;
    connection.endWatch();
    connection.worker.terminate();
    this.onLost();
    for (const giveUp of connection.calls) giveUp(loss);
  }
}
