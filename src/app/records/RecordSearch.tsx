import { useEffect, useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { FoundRecords } from '../../worker/protocol.ts';
import { count } from '../ui/count.ts';
import { reportFailure } from '../workspace/store.ts';
import { ask } from '../workspace/sync.ts';

interface RecordSearchProps {
  onChoose: (index: number) => void;
}

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

function search(query: string): Promise<FoundRecords> {
  return ask(({ filling }) => filling.search(query));
}

function summarise({ records, total }: FoundRecords): string {
  if (total === 0) return 'No record has these words.';
  const found = count(total, 'record');
  return records.length < total ? `The first ${records.length} of ${found}` : found;
}

function scrollIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

export function RecordSearch({ onChoose }: RecordSearchProps): ReactElement {
  const id = useId();
  const [query, setQuery] = useState('');
  const [found, setFound] = useState<FoundRecords>();
  const [active, setActive] = useState(0);
  const records = found?.records ?? [];
  useEffect(() => void search(query).then(setFound, reportFailure), [query]);

  /** What is listed may be a keystroke behind. */
  async function chooseActive(): Promise<void> {
    const chosen = (await search(query)).records[active];
    if (chosen) onChoose(chosen.index);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step) setActive(Math.max(0, Math.min(records.length - 1, active + step)));
    else if (event.key === 'Enter') chooseActive().catch(reportFailure);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <input
        role="combobox"
        aria-label="Words to find"
        aria-expanded
        aria-controls={id}
        aria-activedescendant={records[active] && `${id}-${active}`}
        placeholder="A name, a number, any value"
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      <ul id={id} role="listbox" aria-label="Records" tabIndex={-1}>
        {records.map(({ index, label }, at) => (
          <li
            key={index}
            id={`${id}-${at}`}
            ref={at === active ? scrollIntoView : undefined}
            role="option"
            aria-selected={at === active}
            onClick={() => onChoose(index)}
          >
            <span className="record-number">{index + 1}</span>
            <span className="truncate">{label}</span>
          </li>
        ))}
      </ul>
      <p role="status">{found && summarise(found)}</p>
    </>
  );
}
