import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { givesPages } from '../projects/files.ts';
import { useWorkspace } from '../workspace/store.ts';
import { changeSettings } from '../workspace/changes.ts';

interface PageListProps {
  setting: 'prependFiles' | 'appendFiles';
  label: string;
  /** The files that can give pages. */
  choices: string[];
}

function PageList({ setting, label, choices }: PageListProps): ReactElement {
  const names = useWorkspace((state) => state.project?.settings[setting]) ?? [];
  const change = (next: string[]): void =>
    changeSettings({ [setting]: next.length > 0 ? next : undefined });
  return (
    <div className="page-list">
      <label className="field">
        <span>{label}</span>
        <select value="" onChange={({ target }) => change([...names, target.value])}>
          <option value="">Add a file…</option>
          {choices.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <ol aria-label={label}>
        {names.map((name, index) => (
          <li key={index}>
            <span className="truncate">{name}</span>
            <button
              type="button"
              className="row-action"
              aria-label={`Leave out ${name}`}
              title="Leave out"
              onClick={() => change(names.toSpliced(index, 1))}
            >
              <X size={13} aria-hidden />
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

/** Which of the project's files go before and after each PDF. It shows once there is one that could. */
export function AddedPages(): ReactElement | undefined {
  const files = useWorkspace((state) => state.project?.files) ?? [];
  const isUsed = useWorkspace(({ project }) =>
    Boolean(project?.settings.prependFiles ?? project?.settings.appendFiles),
  );
  const choices = files.map(({ name }) => name).filter(givesPages);
  if (choices.length === 0 && !isUsed) return undefined;
  return (
    <section className="added-pages" aria-label="Added pages">
      <PageList setting="prependFiles" label="Pages before each PDF" choices={choices} />
      <PageList setting="appendFiles" label="Pages after each PDF" choices={choices} />
    </section>
  );
}
