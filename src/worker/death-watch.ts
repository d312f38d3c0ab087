/** A worker that dies sends no event. So it holds a lock for life, and the page waits for that lock. */

interface Message {
  lifeLock?: string;
}

/** Only a secure page has locks. Elsewhere a dead worker is known by its silence. */
const locks = navigator.locks as LockManager | undefined;

/** The page's end. */
export function watchForDeath(worker: Worker, onDeath: () => void): void {
  worker.addEventListener('message', ({ data: { lifeLock } }: MessageEvent<Message>) => {
    if (lifeLock !== undefined) void locks?.request(lifeLock, onDeath);
  });
}

/** The worker's end. */
export function holdLifeLock(page: { postMessage(message: Message): void }): void {
  if (!locks) return;
  const lifeLock = `galley-worker-${crypto.randomUUID()}`;
  const hold = (): Promise<never> => {
    page.postMessage({ lifeLock });
    return new Promise(() => undefined);
  };
  // A browser that blocks storage refuses locks too.
  locks.request(lifeLock, hold).catch(() => undefined);
}
