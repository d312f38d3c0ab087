import type { ReactElement } from 'react';
import { GalleryDialog } from './GalleryDialog.tsx';
import { HistoryDialog } from './HistoryDialog.tsx';
import { ProjectsDialog } from './ProjectsDialog.tsx';
import { RenameDialog } from './RenameDialog.tsx';
import { RequestNotesDialog, RequestTemplateDialog } from './RequestDialogs.tsx';
import { useShownDialog } from './shown.ts';

export function ProjectDialogs(): ReactElement | undefined {
  const shown = useShownDialog((state) => state.shown);
  switch (shown?.kind) {
    case undefined:
      return undefined;
    case 'projects':
      return <ProjectsDialog />;
    case 'gallery':
      return <GalleryDialog />;
    case 'history':
      return <HistoryDialog id={shown.id} />;
    case 'rename':
      return <RenameDialog {...shown} />;
    case 'request-notes':
      return <RequestNotesDialog notes={shown.notes} />;
    case 'request-template':
      return <RequestTemplateDialog {...shown} />;
  }
}
