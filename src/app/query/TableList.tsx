import { Table2, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { TableFileSummary } from '../../worker/querying.ts';
import { count } from '../ui/count.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { changeTable, removeTable } from './actions.ts';

function Questions({ fileName, questions }: TableFileSummary): ReactElement[] {
  return questions.map(({ about, text, options, answer }) => (
    <label key={about} className="field">
      {text} means
      <select
        value={answer ?? ''}
        onChange={({ target }) => changeTable(fileName, { [about]: target.value })}
      >
        <option value="" disabled>
          Choose…
        </option>
        {options.map(({ way, meaning }) => (
          <option key={way} value={way}>
            {meaning}
          </option>
        ))}
      </select>
    </label>
  ));
}

function FileTables({
  file,
  canRemove,
}: {
  file: TableFileSummary;
  canRemove: boolean;
}): ReactElement {
  const { fileName, tables, failure } = file;
  return (
    <li>
      <div>
        {tables.map(({ name, rowCount, columns }) => (
          <details key={name}>
            <summary title={fileName}>
              <Table2 size={14} aria-hidden />
              <span className="truncate">{name}</span>
              <small>{count(rowCount, 'row')}</small>
            </summary>
            <p>{columns.join(', ')}</p>
          </details>
        ))}
        {failure && <p role="alert">{failure}</p>}
        <Questions {...file} />
      </div>
      {canRemove && (
        <IconButton label={`Remove ${fileName}`} icon={X} onClick={() => removeTable(fileName)} />
      )}
    </li>
  );
}

export function TableList({ canRemove = true }: { canRemove?: boolean }): ReactElement | undefined {
  const files = useWorkspace((state) => state.tables);
  if (files.length === 0) return undefined;
  return (
    <ul className="table-list" aria-label="Tables">
      {files.map((file) => (
        <FileTables key={file.fileName} file={file} canRemove={canRemove} />
      ))}
    </ul>
  );
}
