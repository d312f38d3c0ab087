import { useWorkspace } from '../workspace/store.ts';

/** In milliseconds. A template whose preview fails or hangs needs its editor most of all. */
const PATIENCE = 1_500;

let painted: Promise<void> | undefined;

/** For what must leave the network and the main thread to the first preview. It doesn't wait for long. */
export function afterFirstPreview(): Promise<void> {
  return (painted ??= new Promise((resolve) => {
    if (useWorkspace.getState().renderTime !== undefined) resolve();
    setTimeout(resolve, PATIENCE);
    const unsubscribe = useWorkspace.subscribe(({ renderTime }) => {
      if (renderTime === undefined) return;
      unsubscribe();
      requestAnimationFrame(() => setTimeout(resolve));
    });
  }));
}
