import { useRef, useState, type ReactElement } from 'react';
import { count } from '../ui/count.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { ColumnTable } from './ColumnTable.tsx';
import { closeImport, finishImport } from './import-data.ts';
import { Questions } from './Questions.tsx';
import { ReadingOptions } from './ReadingOptions.tsx';
import { Remarks } from './Remarks.tsx';
import { useImport, type OpenTable } from './store.ts';

/** What was understood of a table, with a way to correct each part of it. */
export function TableDialog({ table }: { table: OpenTable }): ReactElement {
  const { title, plan, request } = table;
  const { failure, isFinishing } = useImport();
  const [kept, setKept] = useState<string[]>([]);
  const [wasTried, setWasTried] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  const open = plan.questions.find(({ about, answer }) => !(request.choices[about] ?? answer));

  function finish(): void {
    setWasTried(true);
    if (open) body.current?.querySelector<HTMLElement>(`[name="import-${open.about}"]`)?.focus();
    else void finishImport(kept);
  }

  const problem = failure ?? (wasTried && open && `First say what “${open.text}” means.`);
  const actions = (
    <>
      <p className="import-failure" role="alert">
        {problem}
      </p>
      <button className="button" onClick={closeImport}>
        Cancel
      </button>
      <button
        autoFocus
        className="button primary"
        disabled={plan.rowCount === 0}
        aria-busy={isFinishing}
        onClick={finish}
      >
        Use {count(plan.rowCount, 'row')}
      </button>
    </>
  );
  return (
    <Dialog title={title} width={1040} actions={actions} onClose={closeImport}>
      <div className="import" ref={body}>
        <Questions table={table} />
        <ReadingOptions table={table} />
        <ColumnTable table={table} />
        <Remarks table={table} kept={kept} onKept={setKept} />
      </div>
    </Dialog>
  );
}
