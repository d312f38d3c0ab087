import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { choose } from './import-data.ts';
import type { OpenTable } from './store.ts';

interface RemarksProps {
  table: OpenTable;
  keepsRest: boolean;
  onKeepsRest: (keepsRest: boolean) => void;
}

/** What the table lacks, and what in it deserves a second look. */
export function Remarks({ table, keepsRest, onKeepsRest }: RemarksProps): ReactElement {
  const { unfilled, list, notes, total } = table.plan;
  return (
    <>
      {notes.length > 0 && (
        <ul className="import-notes" aria-label="Worth a look">
          {notes.map((note) => (
            <li key={note}>
              <TriangleAlert size={14} aria-hidden />
              {note}
            </li>
          ))}
        </ul>
      )}
      {unfilled.length > 0 && (
        <div className="import-unfilled">
          <strong>No column fills</strong>
          <ul aria-label="Fields that no column fills">
            {unfilled.map((label) => (
              <li className="badge" key={label}>
                {label}
              </li>
            ))}
          </ul>
          {list.length === 0 && (
            <label className="checkbox">
              <input
                type="checkbox"
                checked={keepsRest}
                onChange={({ target }) => onKeepsRest(target.checked)}
              />
              <span>
                Keep the values that these have now
                <small>They will be the same in every document. Otherwise they stay empty.</small>
              </span>
            </label>
          )}
        </div>
      )}
      {list.length > 0 && <p>The rest of the document keeps the values that it has now.</p>}
      {total && (
        <label className="checkbox">
          <input
            type="checkbox"
            checked={!table.request.choices.keepsTotal}
            onChange={({ target }) => void choose({ keepsTotal: !target.checked })}
          />
          <span>
            Leave out row {total.number}, which looks like a total <small>{total.text}</small>
          </span>
        </label>
      )}
    </>
  );
}
