import { Copy, Download, Pencil, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { downloadProject } from '../../download/download.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { reportFailure, useWorkspace } from '../../workspace/store.ts';
import { formatTime } from '../history.ts';
import { deleteProject, duplicateProject, type ListedProject } from '../manage.ts';
import { findProject, openKept } from '../switching.ts';
import { closeDialog, showDialog } from './shown.ts';

export function ProjectRow({ project }: { project: ListedProject }): ReactElement {
  const { id, name, fileName, changedAt } = project;
  const isOpen = useWorkspace((state) => state.project?.id === id);
  const closeAnd = (act: (id: string) => Promise<void>) => (): void => {
    closeDialog();
    void act(id);
  };
  return (
    <li>
      <button type="button" className="row-text" onClick={closeAnd(openKept)}>
        <span className="row-title">
          <strong className="truncate">{name}</strong>
          {isOpen && <span className="badge">open</span>}
        </span>
        <small className="truncate">
          {changedAt === undefined ? 'Not saved' : formatTime(changedAt)} · {fileName}
        </small>
      </button>
      <IconButton
        label={`Rename ${name}`}
        icon={Pencil}
        onClick={() => showDialog({ kind: 'rename', id, name, returnsToList: true })}
      />
      <IconButton label={`Duplicate ${name}`} icon={Copy} onClick={closeAnd(duplicateProject)} />
      <IconButton
        label={`Download ${name}`}
        icon={Download}
        onClick={() => void findProject(id).then(downloadProject, reportFailure)}
      />
      <IconButton label={`Delete ${name}`} icon={Trash2} onClick={() => void deleteProject(id)} />
    </li>
  );
}
