import type { ReactElement } from 'react';
import { count } from '../ui/count.ts';
import { choose } from './actions.ts';
import { ProgressBar } from './ProgressBar.tsx';
import { RecordList } from './RecordList.tsx';
import type { Batch } from './store.ts';
import { Verdict } from './Verdict.tsx';

export function CheckSummary({ batch }: { batch: Batch }): ReactElement | undefined {
  const { stage, check, choices } = batch;
  if (stage.kind === 'checking')
    return <ProgressBar label="Checking the records" progress={stage.progress} />;
  if (!check) return undefined;
  const { templateErrors, common, records } = check;
  const all = count(batch.count, 'record');
  const isOne = records.length === 1;
  return (
    <section aria-label="Check">
      {templateErrors > 0 && (
        <Verdict tone="error" title={`The template has ${count(templateErrors, 'mistake')}.`}>
          Every document may be incomplete or wrong. Ask whoever made the template, or see Problems
          in Design.
        </Verdict>
      )}
      {common.length > 0 && (
        <Verdict tone="warning" title="In every record:">
          {common.join(' ')}
        </Verdict>
      )}
      {common.length + records.length === 0 && (
        <Verdict tone="good" title={`All ${all} are complete.`} />
      )}
      {records.length > 0 && (
        <>
          <Verdict
            tone="warning"
            title={`${records.length.toLocaleString('en-US')} of ${all} ${isOne ? 'has' : 'have'} missing or invalid values.`}
          >
            Choose a record to see it and put it right.
          </Verdict>
          <RecordList label="Records to look at" batch={batch} records={records} />
          <label className="checkbox">
            <input
              type="checkbox"
              checked={choices.skipsFaulty}
              onChange={({ target }) => choose({ skipsFaulty: target.checked })}
            />
            Leave {isOne ? 'this record' : 'these records'} out
          </label>
        </>
      )}
    </section>
  );
}
