import { useEffect, useState, type ReactElement } from 'react';
import { Confirm, type Question } from '../../ui/Confirm.tsx';
import { count } from '../../ui/count.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { formatTime } from '../history.ts';
import { eraseDeleted, listUserProjects, undeleteProject, type ListedProject } from '../manage.ts';
import { DAYS_IN_BIN } from '../storage/projects.ts';
import { useTurns } from '../turns.ts';
import { ProjectRow } from './ProjectRow.tsx';
import { closeDialog } from './shown.ts';

const SEARCHABLE_FROM = 8;

function Bin({ projects }: { projects: ListedProject[] }): ReactElement {
  const [question, setQuestion] = useState<Question>();
  function askToErase(): void {
    setQuestion({
      title: `Delete ${count(projects.length, 'project')} for good?`,
      explanation:
        "Templates, data and history are removed from this browser. This can't be undone.",
      action: 'Delete for good',
      onConfirm: eraseDeleted,
    });
  }
  return (
    <>
      <div className="rows-heading">
        <h3>Deleted in the last {DAYS_IN_BIN} days</h3>
        <button type="button" className="button quiet" onClick={askToErase}>
          Delete for good…
        </button>
      </div>
      <ul className="rows" aria-label="Deleted projects">
        {projects.map(({ id, name, deletedAt = 0 }) => (
          <li key={id}>
            <div className="row-text">
              <strong className="truncate">{name}</strong>
              <small>Deleted {formatTime(deletedAt)}</small>
            </div>
            <button
              type="button"
              className="button"
              aria-label={`Restore ${name}`}
              onClick={() => void undeleteProject(id)}
            >
              Restore
            </button>
          </li>
        ))}
      </ul>
      <Confirm question={question} onClose={() => setQuestion(undefined)} />
    </>
  );
}

export function ProjectsDialog(): ReactElement {
  const [projects, setProjects] = useState<ListedProject[]>();
  const [search, setSearch] = useState('');
  const turns = useTurns((state) => state.finished);
  useEffect(() => void listUserProjects().then(setProjects), [turns]);

  const kept = projects?.filter(({ deletedAt }) => deletedAt === undefined);
  const deleted = projects?.filter(({ deletedAt }) => deletedAt !== undefined) ?? [];
  const found = kept?.filter(({ name, fileName }) =>
    `${name} ${fileName}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  return (
    <Dialog title="All projects" width={620} onClose={closeDialog}>
      <p className="dialog-lead">
        They are kept in this browser only. Download a project to keep it safe or to hand it on.
      </p>
      {(search !== '' || (kept?.length ?? 0) >= SEARCHABLE_FROM) && (
        <label className="field rows-search">
          <span className="visually-hidden">Search projects</span>
          <input
            type="search"
            placeholder="Search"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </label>
      )}
      {found?.length === 0 ? (
        <p className="no-rows">
          {search ? 'No project has that name.' : 'None yet. What you open or change appears here.'}
        </p>
      ) : (
        <ul className="rows" aria-label="Projects">
          {found?.map((project) => (
            <ProjectRow key={project.id} project={project} />
          ))}
        </ul>
      )}
      {deleted.length > 0 && <Bin projects={deleted} />}
    </Dialog>
  );
}
