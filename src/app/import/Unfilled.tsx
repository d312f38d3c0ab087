import type { ReactElement } from 'react';
import type { UnfilledField } from '../../worker/import-plan.ts';

interface UnfilledProps {
  fields: UnfilledField[];
  /** The labels of those that keep their value. */
  kept: string[];
  onKept: (labels: string[]) => void;
}

/** The fields that no column fills. Each value is shown, so that one person's doesn't get into all letters unseen. */
export function Unfilled({ fields, kept, onKept }: UnfilledProps): ReactElement {
  const keepable = fields.filter(({ value }) => value !== undefined).map(({ label }) => label);
  const keepsAll = keepable.every((label) => kept.includes(label));
  function toggle(label: string): void {
    onKept(kept.includes(label) ? kept.filter((other) => other !== label) : [...kept, label]);
  }
  return (
    <div className="import-unfilled">
      <p>
        <strong>No column fills these.</strong>{' '}
        {keepable.length > 0 &&
          'Tick those that are the same in every document; the rest stay empty.'}
        {keepable.length > 1 && (
          <button className="button quiet" onClick={() => onKept(keepsAll ? [] : keepable)}>
            {keepsAll ? 'Tick none' : 'Tick all'}
          </button>
        )}
      </p>
      <ul aria-label="Fields that no column fills">
        {fields.map(({ label, value }) => (
          <li key={label}>
            <label className="checkbox">
              <input
                type="checkbox"
                disabled={value === undefined}
                checked={kept.includes(label)}
                onChange={() => toggle(label)}
              />
              <span>
                {label} <small>{value}</small>
              </span>
            </label>
          </li>
        ))}
      </ul>
    </div>
  );
}
