import { useId, useState, type ReactElement } from 'react';
import { Dialog } from '../../ui/Dialog.tsx';
import { renameProject } from '../manage.ts';
import { closeDialog, showDialog } from './shown.ts';

const LONGEST_NAME = 120;

interface RenameDialogProps {
  id: string;
  name: string;
  returnsToList?: boolean;
}

/** After the menu and the dialog have moved the focus themselves. */
function selectSoon(input: HTMLInputElement | null): void {
  setTimeout(() => input?.select());
}

export function RenameDialog({ id, name, returnsToList }: RenameDialogProps): ReactElement {
  const formId = useId();
  const [typed, setTyped] = useState(name);
  const close = (): void => (returnsToList ? showDialog({ kind: 'projects' }) : closeDialog());

  const actions = (
    <>
      <button type="button" className="button" onClick={close}>
        Cancel
      </button>
      <button type="submit" form={formId} className="button primary" disabled={!typed.trim()}>
        Rename
      </button>
    </>
  );
  return (
    <Dialog title="Rename project" width={420} actions={actions} onClose={close}>
      <form
        id={formId}
        onSubmit={(event) => {
          event.preventDefault();
          void renameProject(id, typed.trim()).then(close);
        }}
      >
        <label className="field">
          <span>Name</span>
          <input
            ref={selectSoon}
            autoFocus
            value={typed}
            maxLength={LONGEST_NAME}
            onChange={({ target }) => setTyped(target.value)}
          />
        </label>
      </form>
    </Dialog>
  );
}
