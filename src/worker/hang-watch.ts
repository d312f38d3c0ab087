/** D3 code and a schema's patterns can hang where nothing can stop them. The page then ends the worker, and tells the next one not to try. */
import { watchFromOutside } from '../engine/content/d3/outside-watch.ts';

/** They travel beside Comlink's messages, which ignores them. */
interface Message {
  hungTasks?: string[];
  started?: { task: string; seconds: number };
  hasEnded?: boolean;
}

interface Port {
  postMessage(message: Message): void;
  addEventListener(type: 'message', listener: (event: { data: Message }) => void): void;
}

const hungTasks = new Set<string>();

/** The page's end. Gives a function that ends the watch. */
export function watchTasks(worker: Port, onHang: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  worker.postMessage({ hungTasks: [...hungTasks] });
  worker.addEventListener('message', ({ data: { started, hasEnded } }) => {
    if (hasEnded) clearTimeout(timer);
    if (!started) return;
    timer = setTimeout(() => {
      hungTasks.add(started.task);
      onHang();
    }, started.seconds * 1000);
  });
  return () => clearTimeout(timer);
}

/** The worker's end. */
export function reportTasks(page: Port): void {
  page.addEventListener('message', ({ data }) => {
    if (!data.hungTasks) return;
    watchFromOutside({
      hung: new Set(data.hungTasks),
      started: (task, seconds) => page.postMessage({ started: { task, seconds } }),
      ended: () => page.postMessage({ hasEnded: true }),
    });
  });
}
