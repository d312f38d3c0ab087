import type { ReactElement } from 'react';
import { useStorageFault } from '../projects/autosave.ts';
import { NoticeBox } from '../shell/NoticeBox.tsx';
import { reloadWhenSaved, useHasUpdate } from './offline.ts';

/** It waits while work can't be saved; and its style hides it while a dialog is open, whose work no save covers. */
export function UpdateNotice(): ReactElement | undefined {
  const hasUpdate = useHasUpdate();
  const canSave = useStorageFault((state) => state.fault === undefined);
  if (!hasUpdate || !canSave) return undefined;
  return (
    <div className="update-notice">
      <NoticeBox
        text="A new version of Galley is ready. Your work is saved."
        isNews
        actions={[{ label: 'Reload', run: reloadWhenSaved }]}
      />
    </div>
  );
}
