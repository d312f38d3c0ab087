/** D3 code can hang where its sandbox can't stop it. The page then ends the worker, and tells the next one not to try. */
import { watchFromOutside } from '../engine/content/d3/outside-watch.ts';
import { limits } from '../engine/limits.ts';

/** They travel beside Comlink's messages, which ignores them. */
interface Message {
  hungDrawings?: string[];
  startedDrawing?: string;
  hasEndedDrawing?: boolean;
}

interface Port {
  postMessage(message: Message): void;
  addEventListener(type: 'message', listener: (event: { data: Message }) => void): void;
}

/** The sandbox stops all other code sooner. */
const LONGEST_WAIT = (limits.drawingSeconds + 2) * 1000;

const hungDrawings = new Set<string>();

/** The page's end. Gives a function that ends the watch. */
export function watchDrawings(worker: Port, onHang: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  worker.postMessage({ hungDrawings: [...hungDrawings] });
  worker.addEventListener('message', ({ data: { startedDrawing, hasEndedDrawing } }) => {
    if (hasEndedDrawing) clearTimeout(timer);
    if (startedDrawing === undefined) return;
    timer = setTimeout(() => {
      hungDrawings.add(startedDrawing);
      onHang();
    }, LONGEST_WAIT);
  });
  return () => clearTimeout(timer);
}

/** The worker's end. */
export function reportDrawings(page: Port): void {
  page.addEventListener('message', ({ data }) => {
    if (!data.hungDrawings) return;
    watchFromOutside({
      hung: new Set(data.hungDrawings),
      started: (startedDrawing) => page.postMessage({ startedDrawing }),
      ended: () => page.postMessage({ hasEndedDrawing: true }),
    });
  });
}
