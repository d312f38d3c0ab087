import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { choose } from './import-data.ts';
import type { OpenTable } from './store.ts';
import { Unfilled } from './Unfilled.tsx';

interface RemarksProps {
  table: OpenTable;
  kept: string[];
  onKept: (labels: string[]) => void;
}

/** What the table lacks, and what in it deserves a second look. */
export function Remarks({ table, ...keeping }: RemarksProps): ReactElement {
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
      {list.length === 0 && unfilled.length > 0 && <Unfilled fields={unfilled} {...keeping} />}
      {list.length > 0 && <p>The rest of the document keeps the values that it has now.</p>}
      {list.length > 0 && unfilled.length > 0 && (
        <p>No column fills {unfilled.map(({ label }) => label).join(', ')}.</p>
      )}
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
