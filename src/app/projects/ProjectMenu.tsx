import { ChevronDown } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { Confirm, type Question } from '../ui/Confirm.tsx';
import { Menu, MenuGroup, MenuItem } from '../ui/Menu.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { deleteOpenProject, openRecent, openStarter } from './open.ts';
import { blanks, examples, type Starter } from './starters.ts';
import { listProjects, type ProjectSummary } from './storage.ts';

const WHEN = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
});

function RecentProjects(): ReactElement | undefined {
  const openId = useWorkspace((state) => state.project?.id);
  const [projects, setProjects] = useState<ProjectSummary[]>([]);
  useEffect(() => {
    // Storage that fails is reported when saving.
    listProjects().then(setProjects, () => undefined);
  }, []);

  const others = projects.filter(({ id, isUntouched }) => id !== openId && !isUntouched);
  if (others.length === 0) return undefined;
  return (
    <MenuGroup label="Recent">
      {others.map(({ id, name, usedAt }) => (
        <MenuItem key={id} detail={WHEN.format(usedAt)} onSelect={() => openRecent(id)}>
          {name}
        </MenuItem>
      ))}
    </MenuGroup>
  );
}

function starterItem(starter: Starter): ReactElement {
  return (
    <MenuItem key={starter.label} onSelect={() => openStarter(starter)}>
      {starter.label}
    </MenuItem>
  );
}

export function ProjectMenu(): ReactElement {
  const name = useWorkspace((state) => state.project?.name) ?? 'Projects';
  const [question, setQuestion] = useState<Question>();

  function askToDelete(): void {
    setQuestion({
      title: `Delete "${name}"?`,
      explanation: "Its template and data are removed from this browser. This can't be undone.",
      action: 'Delete',
      onConfirm: deleteOpenProject,
    });
  }

  const trigger = (
    <button type="button" className="button quiet project-name" aria-label={`Project: ${name}`}>
      <span className="truncate">{name}</span>
      <ChevronDown size={14} aria-hidden />
    </button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        <MenuGroup>{blanks.map(starterItem)}</MenuGroup>
        <MenuGroup label="Examples">{examples.map(starterItem)}</MenuGroup>
        <RecentProjects />
        <MenuGroup>
          <MenuItem onSelect={askToDelete}>Delete this project…</MenuItem>
        </MenuGroup>
      </Menu>
      <Confirm question={question} onClose={() => setQuestion(undefined)} />
    </>
  );
}
