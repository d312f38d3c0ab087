import { wrap, type Remote } from 'comlink';
import type { Session } from './session.ts';

/** The worker died or stopped answering. The next call starts a new one, with nothing open. */
export class WorkerLost extends Error {}

interface Connection {
  worker: Worker;
  session: Remote<Session>;
}

/** The page's end of the worker. */
export class SessionClient {
  private connection: Connection | undefined;

  /** Starts the worker ahead of the first call. */
  connect(): Connection {
    if (!this.connection) {
      const worker = new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });
      this.connection = { worker, session: wrap<Session>(worker) };
    }
    return this.connection;
  }

  /** Ends the worker at once. Calls that are under way reject with `WorkerLost`. */
  stop(): void {
    const worker = this.connection?.worker;
    worker?.dispatchEvent(new Event('error'));
    worker?.terminate();
    this.connection = undefined;
  }

  /** Runs `work`, and stops the worker if that takes longer than `timeout` milliseconds. */
  call<T>(work: (session: Remote<Session>) => Promise<T>, timeout = 20_000): Promise<T> {
    const { worker, session } = this.connect();
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        clearTimeout(timer);
        worker.terminate();
        if (this.connection?.worker === worker) this.connection = undefined;
        reject(
          new WorkerLost('Rendering took too long or failed, and was stopped. Your work is kept.'),
        );
      };
      const timer = setTimeout(giveUp, timeout);
      worker.addEventListener('error', giveUp);
      work(session)
        .finally(() => {
          clearTimeout(timer);
          worker.removeEventListener('error', giveUp);
        })
        .then(resolve, reject);
    });
  }
}
