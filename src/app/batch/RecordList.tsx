import { ChevronRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { recordName, type RecordReport } from '../../worker/batch-protocol.ts';
import { showRecord } from '../workspace/changes.ts';
import { closeBatch } from './actions.ts';
import type { Batch } from './store.ts';

const PAGE = 50;
const MOST_PROBLEMS = 4;

function summary(problems: string[]): string {
  const rest = problems.length - MOST_PROBLEMS;
  return problems.slice(0, MOST_PROBLEMS).join(' ') + (rest > 0 ? ` And ${rest} more.` : '');
}

function show(index: number): void {
  closeBatch();
  showRecord(index);
}

interface RecordListProps {
  label: string;
  batch: Batch;
  records: RecordReport[];
}

/** Records with what is wrong with each. Choosing one leaves the dialog for it. */
export function RecordList({ label, batch, records }: RecordListProps): ReactElement {
  const [length, setLength] = useState(PAGE);
  return (
    <ul className="batch-records" aria-label={label}>
      {records.slice(0, length).map(({ index, caption, problems }) => (
        <li key={index}>
          <button type="button" onClick={() => show(index)}>
            <span className="truncate">
              <strong>{recordName(index, batch.count, batch.project.dataRows)}</strong> {caption}
            </span>{' '}
            <span className="batch-problems">{summary(problems)}</span>
            <ChevronRight size={14} aria-hidden />
          </button>
        </li>
      ))}
      {records.length > length && (
        <li>
          <button type="button" className="batch-more" onClick={() => setLength(length + 4 * PAGE)}>
            Show more ({(records.length - length).toLocaleString('en-US')} left)
          </button>
        </li>
      )}
    </ul>
  );
}
