import { ChevronDown } from 'lucide-react';
import { useEffect, useRef, useState, type ChangeEvent, type ReactElement } from 'react';
import { useMode } from '../shell/mode.ts';
import { Menu, MenuGroup, MenuItem, MenuLink } from '../ui/Menu.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { ProjectDialogs } from './dialogs/ProjectDialogs.tsx';
import { showDialog, useShownDialog } from './dialogs/shown.ts';
import { PROJECT_ENDINGS } from './files.ts';
import { formatTime } from './history.ts';
import { deleteProject, duplicateProject, listUserProjects, type ListedProject } from './manage.ts';
import { openProjectFile } from './open.ts';
import { blanks } from './starters.ts';
import { openKept, openStarter } from './switching.ts';

const MOST_RECENT = 5;

function RecentProjects({ openId }: { openId: string | undefined }): ReactElement | undefined {
  const [projects, setProjects] = useState<ListedProject[]>([]);
  useEffect(() => void listUserProjects().then(setProjects), []);

  const others = projects.filter(({ id, deletedAt }) => id !== openId && deletedAt === undefined);
  if (others.length === 0) return undefined;
  return (
    <MenuGroup label="Recent">
      {others.slice(0, MOST_RECENT).map(({ id, name, changedAt }) => (
        <MenuItem
          key={id}
          detail={changedAt === undefined ? 'Not saved' : formatTime(changedAt)}
          onSelect={() => openKept(id)}
        >
          {name}
        </MenuItem>
      ))}
    </MenuGroup>
  );
}

function ThisProject({ id, name }: { id: string; name: string }): ReactElement {
  return (
    <MenuGroup label="This project">
      <MenuItem onSelect={() => showDialog({ kind: 'rename', id, name })}>Rename…</MenuItem>
      <MenuItem onSelect={() => duplicateProject(id)}>Duplicate</MenuItem>
      <MenuItem onSelect={() => showDialog({ kind: 'history', id })}>History…</MenuItem>
      <MenuItem onSelect={() => deleteProject(id)}>Delete</MenuItem>
    </MenuGroup>
  );
}

function openChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  const file = target.files?.[0];
  if (file) void openProjectFile(file);
  target.value = '';
}

export function ProjectMenu(): ReactElement {
  const id = useWorkspace((state) => state.project?.id);
  const name = useWorkspace((state) => state.project?.name) ?? 'Projects';
  const isDesigning = useMode((state) => state.mode === 'design');
  const input = useRef<HTMLInputElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  // The menu item that opened a dialog is gone when that closes.
  useEffect(
    () =>
      useShownDialog.subscribe(({ shown }) => {
        if (!shown) requestAnimationFrame(() => button.current?.focus());
      }),
    [],
  );

  const trigger = (
    <button
      ref={button}
      type="button"
      className="button quiet project-name"
      aria-label={`Project: ${name}`}
    >
      <span className="truncate">{name}</span>
      <ChevronDown size={14} aria-hidden />
    </button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        <MenuGroup>
          <MenuItem onSelect={() => showDialog({ kind: 'projects' })}>All projects…</MenuItem>
          <MenuItem detail=".galley" onSelect={() => input.current?.click()}>
            Open project…
          </MenuItem>
          <MenuItem onSelect={() => showDialog({ kind: 'gallery' })}>Examples…</MenuItem>
        </MenuGroup>
        {isDesigning && (
          <MenuGroup>
            {blanks.map((blank) => (
              <MenuItem key={blank.label} onSelect={() => openStarter(blank)}>
                {blank.label}
              </MenuItem>
            ))}
          </MenuGroup>
        )}
        {id !== undefined && <ThisProject id={id} name={name} />}
        <RecentProjects openId={id} />
        <MenuGroup>
          <MenuLink href={`${import.meta.env.BASE_URL}licenses.html`}>Licences</MenuLink>
        </MenuGroup>
      </Menu>
      <input ref={input} type="file" hidden accept={PROJECT_ENDINGS} onChange={openChosen} />
      <ProjectDialogs />
    </>
  );
}
