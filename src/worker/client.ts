import { wrap, type Remote } from 'comlink';
import { watchDrawings } from './drawing-watch.ts';
import type { Session } from './session.ts';

/** The worker died or stopped answering. The next call starts a new one, with nothing open. */
export class WorkerLost extends Error {}

/** The worker was ended for D3 code that hung. The next one gives a diagnostic for that code, so the work is worth repeating. */
export class DrawingHung extends WorkerLost {}

const HANG = 'drawing-hung';

interface Connection {
  worker: Worker;
  endWatch: () => void;
  session: Remote<Session>;
}

/** The page's end of the worker. */
export class SessionClient {
  private connection: Connection | undefined;

  /** Starts the worker ahead of the first call. */
  connect(): Connection {
    if (!this.connection) {
      const worker = new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });
      const endWatch = watchDrawings(worker, () => worker.dispatchEvent(new Event(HANG)));
      this.connection = { worker, endWatch, session: wrap<Session>(worker) };
    }
    return this.connection;
  }

  /** Ends the worker at once. Calls that are under way reject with `WorkerLost`. */
  stop(): void {
    const worker = this.connection?.worker;
    worker?.dispatchEvent(new Event('error'));
    worker?.terminate();
    this.connection?.endWatch();
    this.connection = undefined;
  }

  /** Runs `work`, and stops the worker if that takes longer than `timeout` milliseconds. */
  call<T>(work: (session: Remote<Session>) => Promise<T>, timeout = 20_000): Promise<T> {
    const { worker, session, endWatch } = this.connect();
    return new Promise((resolve, reject) => {
      const giveUp = (cause?: Event): void => {
        clearTimeout(timer);
        endWatch();
        worker.terminate();
        if (this.connection?.worker === worker) this.connection = undefined;
        reject(
          cause?.type === HANG
            ? new DrawingHung(
                'D3 code hung, and was stopped. Try again to go on without its drawing.',
              )
            : new WorkerLost(
                'Rendering took too long or failed, and was stopped. Your work is kept.',
              ),
        );
      };
      const timer = setTimeout(giveUp, timeout);
      worker.addEventListener('error', giveUp);
      worker.addEventListener(HANG, giveUp);
      work(session)
        .finally(() => {
          clearTimeout(timer);
          worker.removeEventListener('error', giveUp);
          worker.removeEventListener(HANG, giveUp);
        })
        .then(resolve, reject);
    });
  }
}
