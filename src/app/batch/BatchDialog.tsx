import './batch.css';
import { useEffect, useRef, type ReactElement } from 'react';
import { saveFile } from '../download/save-file.ts';
import { count } from '../ui/count.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { cancelRun, closeBatch, skippedIn, startRun } from './actions.ts';
import { CheckSummary } from './CheckSummary.tsx';
import { FileChoices } from './FileChoices.tsx';
import { ProgressBar } from './ProgressBar.tsx';
import { RunSummary } from './RunSummary.tsx';
import { useBatch, type Batch } from './store.ts';

function askBeforeLeaving(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

function Actions({ batch }: { batch: Batch }): ReactElement {
  const { stage } = batch;
  const wanted = batch.count - skippedIn(batch).length;
  const closer = useRef<HTMLButtonElement>(null);
  const starter = useRef<HTMLButtonElement>(null);
  const lastKind = useRef(stage.kind);

  // The button that had the focus goes when a run starts or ends.
  useEffect(() => {
    if (stage.kind === 'running' || stage.kind === 'done') closer.current?.focus();
    else if (lastKind.current === 'running') starter.current?.focus();
    lastKind.current = stage.kind;
  }, [stage.kind]);

  if (stage.kind === 'running') {
    return (
      <button
        key="cancel"
        ref={closer}
        type="button"
        className="button"
        onClick={() => cancelRun(batch)}
      >
        Cancel
      </button>
    );
  }
  if (stage.kind === 'done') {
    return (
      <>
        {stage.result.count > 0 && (
          <button type="button" className="button" onClick={() => saveFile(stage.name, stage.file)}>
            Save again
          </button>
        )}
        <button
          key="done"
          ref={closer}
          type="button"
          className="button primary"
          onClick={closeBatch}
        >
          Done
        </button>
      </>
    );
  }
  return (
    <>
      <button type="button" className="button" onClick={closeBatch}>
        Cancel
      </button>
      <button
        key="start"
        ref={starter}
        type="button"
        className="button primary"
        disabled={stage.kind === 'checking' || wanted === 0}
        onClick={() => void startRun(batch)}
      >
        Download {count(wanted, 'document')}
      </button>
    </>
  );
}

function Body({ batch }: { batch: Batch }): ReactElement {
  const { stage } = batch;
  if (stage.kind === 'running')
    return (
      <>
        <ProgressBar label="Making the documents" progress={stage.progress} />
        <p className="batch-hint">
          They are made on this computer. Keep this tab open until the download starts.
        </p>
      </>
    );
  if (stage.kind === 'done') return <RunSummary batch={batch} {...stage} />;
  return (
    <>
      {stage.kind === 'ready' && stage.failure && (
        <p role="alert" className="batch-failure">
          {stage.failure}
        </p>
      )}
      <CheckSummary batch={batch} />
      <FileChoices batch={batch} />
    </>
  );
}

export function BatchDialog(): ReactElement | undefined {
  const batch = useBatch((state) => state.batch);
  const isRunning = batch?.stage.kind === 'running';
  useEffect(() => {
    if (!isRunning) return undefined;
    addEventListener('beforeunload', askBeforeLeaving);
    return () => removeEventListener('beforeunload', askBeforeLeaving);
  }, [isRunning]);

  if (!batch) return undefined;
  return (
    <Dialog
      title="Download all"
      width={620}
      actions={<Actions batch={batch} />}
      onClose={closeBatch}
    >
      <div className="batch">
        <Body batch={batch} />
      </div>
    </Dialog>
  );
}
