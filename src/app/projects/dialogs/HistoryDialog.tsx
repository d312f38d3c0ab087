import { Download } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { Dialog } from '../../ui/Dialog.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { whenSaved } from '../autosave.ts';
import { downloadVersion, firstChangeAfter, formatTime, restoreVersion } from '../history.ts';
import type { Occasion } from '../storage/database.ts';
import { listVersions, type ListedVersion } from '../storage/versions.ts';
import { closeDialog } from './shown.ts';

const OCCASIONS: Record<Occasion, string> = {
  opened: 'As it was opened',
  editing: 'While editing',
  data: 'Before the data was replaced',
  schema: 'Before the schema was replaced',
  query: 'Before the query was replaced',
  tables: 'Before a table was removed or replaced',
  files: 'Before a file was removed or replaced',
  'file-changed': 'Before the template was read from its file',
  'link-changed': 'Before a new version came from the link',
  restore: 'Before a version was restored',
  'page-view': 'Before the page view dropped content',
};

const NAMED_PARTS = ['template', 'data', 'schema', 'query', 'tables', 'files', 'settings'];

function VersionRow({ version }: { version: ListedVersion }): ReactElement {
  const time = formatTime(version.changedAt);
  const changes = NAMED_PARTS.filter((name) => version.changes.includes(name));
  const [firstChange, setFirstChange] = useState<string>();
  // A version that can't be read says so when it is restored.
  useEffect(() => void firstChangeAfter(version).then(setFirstChange, () => undefined), [version]);

  function restore(): void {
    closeDialog();
    void restoreVersion(version);
  }
  return (
    <li>
      <div className="row-text">
        <strong>{OCCASIONS[version.occasion]}</strong>
        <small>
          {time}
          {changes.length > 0 && ` · then changed: ${changes.join(', ')}`}
        </small>
        {firstChange && <small className="truncate">{firstChange}</small>}
      </div>
      <IconButton
        label={`Download the version of ${time}`}
        icon={Download}
        onClick={() => void downloadVersion(version)}
      />
      <button
        type="button"
        className="button"
        aria-label={`Restore the version of ${time}`}
        onClick={restore}
      >
        Restore
      </button>
    </li>
  );
}

export function HistoryDialog({ id }: { id: string }): ReactElement {
  const [versions, setVersions] = useState<ListedVersion[] | 'unavailable'>();
  useEffect(() => {
    whenSaved()
      .then(() => listVersions(id))
      .then(setVersions, () => setVersions('unavailable'));
  }, [id]);

  return (
    <Dialog title="History" onClose={closeDialog}>
      <p className="dialog-lead">
        A version is kept before your first change, every five minutes while you work, and before
        anything is replaced. Restoring one keeps the present state too.
      </p>
      {versions === 'unavailable' && (
        <p className="no-rows">There is no history, because the browser's storage can't be read.</p>
      )}
      {versions?.length === 0 && <p className="no-rows">Nothing has been changed yet.</p>}
      {Array.isArray(versions) && versions.length > 0 && (
        <ul className="rows" aria-label="Versions">
          {versions.map((version) => (
            <VersionRow key={version.revision} version={version} />
          ))}
        </ul>
      )}
    </Dialog>
  );
}
