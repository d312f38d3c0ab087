import type { ReactElement } from 'react';
import { FileButton } from '../ui/FileButton.tsx';
import { Pane } from '../ui/Pane.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { openQueryOrTable, TABLE_ENDINGS } from './actions.ts';
import { BindFields } from './BindFields.tsx';
import { TableList } from './TableList.tsx';
import './query.css';

function Outcome(): ReactElement | undefined {
  const isSample = useWorkspace((state) => state.queried?.isSample);
  const diagnostics = useWorkspace((state) => state.diagnostics);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  const ofQuery = diagnostics.find(
    ({ severity, location }) => severity === 'error' && location.source === 'query',
  );
  let text: string | undefined;
  if (ofQuery) text = `The document can't be filled in. ${ofQuery.message}`;
  else if (diagnostics.some(({ code }) => code === 'no-rows'))
    text = 'Nothing in the tables matches. Enter other values, or open newer tables.';
  else if (isSample) text = 'The tables are missing, so the document shows made-up values.';
  else if (error)
    text =
      'This template has mistakes, so the document may not come out right. Its author can mend them under Design.';
  return text === undefined ? undefined : (
    <p className="form-banner" data-kind="fault">
      {text}
    </p>
  );
}

/** Fill in, for a project whose data comes from a query: its variables and its tables. */
export function QueryForm(): ReactElement {
  const hasBinds = useWorkspace((state) => !!state.queried?.binds?.length);
  const actions = (
    <FileButton label="Open tables" accept={TABLE_ENDINGS} isMultiple onFile={openQueryOrTable} />
  );
  return (
    <Pane title="Form" actions={actions}>
      <div className="form-frame">
        <div className="form query-form">
          <p className="form-banner">
            This document is filled from tables{hasBinds && ', by the values below'}. To bring a
            table up to date, open a file of the same name.
          </p>
          <BindFields isPlain />
          <div role="status">
            <Outcome />
          </div>
          <TableList canRemove={false} />
        </div>
      </div>
    </Pane>
  );
}
