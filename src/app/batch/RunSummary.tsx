import type { ReactElement } from 'react';
import type { RunResult } from '../../worker/batch-protocol.ts';
import { count } from '../ui/count.ts';
import { skippedIn } from './actions.ts';
import { RecordList } from './RecordList.tsx';
import type { Batch } from './store.ts';
import { Verdict } from './Verdict.tsx';

interface RunSummaryProps {
  batch: Batch;
  result: RunResult;
  name: string;
  file: Blob;
}

function sizeOf({ size }: Blob): string {
  return size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`;
}

export function RunSummary({ batch, result, name, file }: RunSummaryProps): ReactElement {
  const { failed, incomplete, notes } = result;
  const skipped = skippedIn(batch).length;
  return (
    <section aria-label="Result">
      {result.count > 0 && (
        <Verdict tone="good" title={`${count(result.count, 'document')} downloaded.`}>
          Look for {name} ({sizeOf(file)}) in your downloads.
          {skipped > 0 && ` You left out ${count(skipped, 'record')}.`}
        </Verdict>
      )}
      {failed.length > 0 && (
        <>
          <Verdict
            tone="error"
            title={`No document could be made for ${count(failed.length, 'record')}.`}
          >
            {result.count === 0 && 'Nothing was downloaded. '}Choose a record to see it and put it
            right.
          </Verdict>
          <RecordList label="Records that failed" batch={batch} records={failed} />
        </>
      )}
      {notes.length > 0 && (
        <Verdict tone="warning" title="The documents differ from the template.">
          {notes.map((note) => (
            <span key={note} className="batch-note">
              {note}
            </span>
          ))}
        </Verdict>
      )}
      {incomplete.length > 0 && (
        <>
          <Verdict
            tone="warning"
            title={`A picture or other content is missing from ${count(incomplete.length, 'document')}.`}
          />
          <RecordList label="Incomplete documents" batch={batch} records={incomplete} />
        </>
      )}
    </section>
  );
}
