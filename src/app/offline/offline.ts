import { create } from 'zustand';
import { whenSaved } from '../projects/autosave.ts';
import { notify, useWorkspace } from '../workspace/store.ts';
import { hasUnsavedWork, whenIdle } from '../workspace/sync.ts';

/** After the first preview, the editor is still loading. */
const DELAY = 1_500;
const UPDATE_INTERVAL = 3_600_000;

/** Whether a reload would bring a newer release. */
export const useHasUpdate = create(() => false);

/** Only Chromium tells. */
function isDataScarce(): boolean {
  const { connection } = navigator as { connection?: { saveData?: boolean; type?: string } };
  return connection?.saveData === true || connection?.type === 'cellular';
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  if (isDataScarce()) return;
  await serviceWorker.register(`${import.meta.env.BASE_URL}service-worker.js`);
  const registration = await serviceWorker.ready;
  registration.active?.postMessage(import.meta.url);
  setInterval(() => void registration.update().catch(() => undefined), UPDATE_INTERVAL);
}

/** Stores the app in the browser once the first preview is drawn. Where that is refused or data is scarce, it needs its server. */
export function workOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  let isControlled = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    if (isControlled) useHasUpdate.setState(true, true);
    isControlled = true;
  });
  const unsubscribe = useWorkspace.subscribe(({ renderTime }) => {
    if (renderTime === undefined) return;
    unsubscribe();
    setTimeout(() => void register().catch(() => undefined), DELAY);
  });
}

export async function reloadWhenSaved(): Promise<void> {
  await whenIdle().catch(() => undefined);
  await whenSaved();
  if (hasUnsavedWork()) notify('Your latest changes are not saved, so the page was not reloaded.');
  else location.reload();
}
