import { CircleAlert, ClipboardPaste, Eraser } from 'lucide-react';
import type { ReactElement } from 'react';
import { DATA_ENDINGS, openPasteDialog } from '../import/import-data.ts';
import { openFiles } from '../projects/open.ts';
import { count } from '../ui/count.ts';
import { FileButton } from '../ui/FileButton.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { Pane } from '../ui/Pane.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { clearForm, undoRemoval } from './changes.ts';
import { Fields } from './Fields.tsx';
import { isTemplateError, useForm } from './form-store.ts';
import { goToField } from './preview-link.ts';

function Introduction(): ReactElement {
  const isSample = useForm((state) => state.isSample);
  const total = useWorkspace((state) => state.data.recordNames.length);
  const record = useWorkspace((state) => state.record);
  const rows = useWorkspace((state) => state.project?.dataRows);
  const hasFaults = useWorkspace((state) => state.diagnostics.some(isTemplateError));
  const row = rows?.length === total ? rows[record] : undefined;
  return (
    <>
      {hasFaults && (
        <p className="form-banner" data-kind="fault">
          This template has mistakes, so the document may not come out right. Its author can mend
          them under Design.
        </p>
      )}
      {isSample && (
        <p className="form-banner">
          The form starts with sample values. Type over them, or open a spreadsheet to make a
          document for each row.
        </p>
      )}
      {total > 1 && (
        <p className="form-banner">
          Document {record + 1} of {total}
          {row !== undefined && `, from row ${row}`}. A change applies to this one only, unless you
          choose Use for all.
        </p>
      )}
    </>
  );
}

function Status(): ReactElement {
  const problems = useForm((state) => state.problems);
  const removal = useForm((state) => state.removal);
  const [first] = problems.keys();
  return (
    <div className="form-status" role="status">
      {removal && (
        <span>
          {removal.description}{' '}
          <button type="button" className="button" onClick={undoRemoval}>
            Undo
          </button>
        </span>
      )}
      {first !== undefined && (
        <button
          type="button"
          className="button quiet form-problem"
          onClick={() => goToField(first)}
        >
          <CircleAlert size={14} aria-hidden /> {count(problems.size, 'field')} to check
        </button>
      )}
    </div>
  );
}

function Form(): ReactElement | undefined {
  const fields = useForm((state) => state.fields);
  const record = useForm((state) => state.source?.record);
  if (!fields) return undefined;
  if (record === undefined)
    return (
      <p className="form-banner" data-kind="fault">
        The data has a mistake and can't be shown as a form. Correct it under Design, or open other
        data.
      </p>
    );
  return (
    <>
      <Introduction />
      {fields.length === 0 && <p className="form-banner">This template has nothing to fill in.</p>}
      <Fields key={record} fields={fields} path={[]} />
    </>
  );
}

export function FormPane(): ReactElement {
  const actions = (
    <>
      <FileButton
        label="Open data"
        accept={DATA_ENDINGS}
        onFile={(data) => void openFiles({ data })}
      />
      <button type="button" className="button quiet" onClick={openPasteDialog}>
        <ClipboardPaste size={14} aria-hidden /> Paste cells
      </button>
      <IconButton label="Clear the form" icon={Eraser} onClick={clearForm} />
    </>
  );
  return (
    <Pane title="Form" actions={actions}>
      <div className="form-frame">
        <div className="form">
          <Form />
        </div>
        <Status />
      </div>
    </Pane>
  );
}
