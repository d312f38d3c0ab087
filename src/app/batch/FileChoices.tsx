import type { ReactElement } from 'react';
import { FORMAT_NAMES } from '../download/save-file.ts';
import { choose } from './actions.ts';
import { NameBuilder } from './NameBuilder.tsx';
import type { Batch } from './store.ts';

const MERGED: Record<string, string> = {
  csv: 'All rows in one table',
  txt: 'One after another',
};

export function FileChoices({ batch }: { batch: Batch }): ReactElement {
  const { outputs, choices } = batch;
  const kinds = [
    { merges: false, title: 'Separate files', help: 'A file for each record, in one ZIP' },
    {
      merges: true,
      title: 'One document',
      help: MERGED[choices.output] ?? 'Each on a new page, for printing',
    },
  ];
  return (
    <>
      <div role="radiogroup" aria-label="Download as" className="batch-kinds">
        {kinds.map(({ merges, title, help }) => (
          <label key={title} className="checkbox">
            <input
              type="radio"
              name="batch-kind"
              checked={choices.merges === merges}
              onChange={() => choose({ merges })}
            />
            <span>
              <strong>{title}</strong> <small>{help}</small>
            </span>
          </label>
        ))}
      </div>
      {outputs.length > 1 && (
        <label className="field">
          Format
          <select
            value={choices.output}
            onChange={({ target }) => choose({ output: target.value })}
          >
            {outputs.map((output) => (
              <option key={output} value={output}>
                {FORMAT_NAMES[output] ?? output} (.{output})
              </option>
            ))}
          </select>
        </label>
      )}
      {!choices.merges && <NameBuilder batch={batch} />}
    </>
  );
}
