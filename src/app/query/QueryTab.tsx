import { useState, type ReactElement } from 'react';
import { EditorHost, type EditorLoader } from '../editor/EditorHost.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { copyResultToData, switchQuery } from './actions.ts';
import { BindFields } from './BindFields.tsx';
import { TableList } from './TableList.tsx';
import './query.css';

const loadQueryEditor: EditorLoader = () => import('./query-editor.ts');
const loadResultEditor: EditorLoader = () => import('./result-editor.ts');

function Side(): ReactElement {
  const isOff = useWorkspace((state) => state.project?.isQueryOff === true);
  const hasTables = useWorkspace((state) => state.tables.length > 0);
  return (
    <div className="query-side">
      <label className="checkbox">
        <input type="checkbox" checked={!isOff} onChange={() => switchQuery(isOff)} />
        Use as the data
      </label>
      <BindFields />
      <TableList />
      {!hasTables && (
        <p>
          Add CSV files or workbooks as tables. Without any, a query still gives its fields, with
          sample values.
        </p>
      )}
    </div>
  );
}

export function QueryTab(): ReactElement {
  const isEmpty = useWorkspace((state) => !state.project?.query);
  const isWanted = useWorkspace((state) => state.jsonTab === 'query' || !!state.project?.query);
  // The editor is made when it is first needed, and then kept for its undo.
  const [hasEditor, setHasEditor] = useState(false);
  if (isWanted && !hasEditor) setHasEditor(true);
  return (
    <div className="query-tab">
      <div className="query-editor">
        {hasEditor && <EditorHost load={loadQueryEditor} />}
        {isEmpty && (
          <div className="empty-editor">
            <p>
              Write or paste a query in Oracle's SQL, with <code>cursor(select …)</code> for lists.
              Its result fills the template. Your own data is kept meanwhile.
            </p>
          </div>
        )}
      </div>
      <Side />
    </div>
  );
}

/** What the Data tab shows while a query gives the data. */
export function QueryResult(): ReactElement {
  const hasResult = useWorkspace((state) => state.queried?.data !== undefined);
  return (
    <div className="query-result">
      <div className="query-note">
        <span>From the query. Your own data is kept.</span>
        <button type="button" className="button quiet" onClick={() => switchQuery(false)}>
          Use my data
        </button>
        <button
          type="button"
          className="button quiet"
          disabled={!hasResult}
          onClick={copyResultToData}
        >
          Edit a copy
        </button>
      </div>
      <div className="query-editor">
        <EditorHost load={loadResultEditor} />
      </div>
    </div>
  );
}
