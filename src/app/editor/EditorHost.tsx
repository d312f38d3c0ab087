import { useEffect, useRef, type ReactElement } from 'react';
import { afterFirstPreview } from '../preview/first-preview.ts';
import { notify, useWorkspace } from '../workspace/store.ts';

export type EditorLoader = () => Promise<{ mountEditor: (host: HTMLElement) => () => void }>;

async function loadInTurn(load: EditorLoader): ReturnType<EditorLoader> {
  await afterFirstPreview();
  const loaded = await load();
  // Starting Monaco and making three editors would together be one long task.
  await new Promise((resolve) => setTimeout(resolve));
  return loaded;
}

/** Loads Monaco once a project is open and shown, so that the first preview doesn't wait for it. */
export function EditorHost({ load }: { load: EditorLoader }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const openCount = useWorkspace((state) => state.openCount);

  useEffect(() => {
    if (openCount === 0) return;
    let isCurrent = true;
    let unmount: (() => void) | undefined;
    loadInTurn(load).then(
      ({ mountEditor }) => {
        if (isCurrent && host.current) unmount = mountEditor(host.current);
      },
      () => notify('The editor could not be loaded. Check the connection, and reload the page.'),
    );
    return () => {
      isCurrent = false;
      unmount?.();
    };
  }, [load, openCount]);

  return <div className="editor-host" ref={host} />;
}
