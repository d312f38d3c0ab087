import type { ReactElement } from 'react';
import { downloadProject } from '../download/download.ts';
import { NoticeBox } from '../shell/NoticeBox.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { retrySaving, unsavedProjects, useStorageFault, type StorageFault } from './autosave.ts';
import { showDialog } from './dialogs/shown.ts';

const EXPLANATIONS: Record<StorageFault, string> = {
  full: "The browser's storage is full, so your work is not being saved. Download the project to keep it, or delete others for good to make room.",
  newer:
    'A newer Galley has taken over the storage, so your work is not being saved. Download the project, then reload this page.',
  unavailable:
    "The browser's storage is switched off or failing, so your work is not being saved. Download the project to keep it.",
};

/** The open project, and any that was left before it could be saved. */
async function downloadUnsaved(): Promise<void> {
  const openId = useWorkspace.getState().project?.id;
  await downloadProject();
  for (const project of unsavedProjects()) {
    if (project.id !== openId) await downloadProject(project);
  }
}

export function StorageNotice(): ReactElement | undefined {
  const fault = useStorageFault((state) => state.fault);
  // Dismissed over an example, it comes back with the first real work and with each other project.
  const work = useWorkspace(({ project }) => [project?.id, project?.isUntouched].join());
  if (!fault) return undefined;
  const actions = [
    { label: 'Download project', run: downloadUnsaved },
    fault === 'full'
      ? { label: 'All projects', run: () => showDialog({ kind: 'projects' }) }
      : { label: 'Try again', run: retrySaving },
  ];
  return <NoticeBox key={`${fault} ${work}`} text={EXPLANATIONS[fault]} actions={actions} />;
}
