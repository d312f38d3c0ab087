import type { ReactElement } from 'react';
import type { ReadRequest } from '../../../worker/project-files.ts';
import type { NamedFile } from '../../../worker/protocol.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { FileButton } from '../../ui/FileButton.tsx';
import { readFile, TEMPLATE_ENDINGS } from '../files.ts';
import { inTurn } from '../turns.ts';
import { switchToRequest } from '../whole-files.ts';
import { closeDialog, showDialog } from './shown.ts';

export function RequestNotesDialog({ notes }: { notes: string[] }): ReactElement {
  const done = (
    <button type="button" className="button primary" onClick={closeDialog}>
      Continue
    </button>
  );
  return (
    <Dialog title="What was left out of the request" actions={done} onClose={closeDialog}>
      <p className="dialog-lead">The AOP request is open as a project. Its file is unchanged.</p>
      <ul className="request-notes">
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </Dialog>
  );
}

interface RequestTemplateProps {
  request: ReadRequest;
  /** The template of the open project. */
  open?: NamedFile;
}

export function RequestTemplateDialog({ request, open }: RequestTemplateProps): ReactElement {
  function openWith(template: File | NamedFile): void {
    closeDialog();
    void inTurn(async () => {
      try {
        await switchToRequest(
          request,
          template instanceof File ? await readFile(template) : template,
        );
      } catch (error) {
        showDialog({ kind: 'request-template', request, open });
        throw error;
      }
    });
  }
  const actions = (
    <>
      {open && (
        <button type="button" className="button" onClick={() => openWith(open)}>
          Use the open template
        </button>
      )}
      <FileButton label="Choose the template" accept={TEMPLATE_ENDINGS} onFile={openWith} />
    </>
  );
  return (
    <Dialog title="The request needs its template" actions={actions} onClose={closeDialog}>
      <p className="dialog-lead">
        This AOP request holds data, but leaves the template to the server, and Galley fetches
        nothing. Choose the template on this computer
        {open && `, or use ${open.name}, which is open`}.
      </p>
    </Dialog>
  );
}
