import { TriangleAlert, X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { IconButton } from '../ui/IconButton.tsx';
import { announce, useWorkspace } from '../workspace/store.ts';
import { Elapsed } from './Elapsed.tsx';
import { usePdfProgress } from './pdf-maker.ts';
import { PdfWarnings } from './PdfWarnings.tsx';
import { showWarnings, usePdfTask, type Task } from './task.ts';
import './pdf.css';

function dismiss(): void {
  showWarnings([]);
}

function tellOfFont(): void {
  dismiss();
  announce('The font is added to the project. Download or print again to use it.');
}

function TaskProgress({ task }: { task: Task }): ReactElement {
  const ofMaking = usePdfProgress((state) => state.progress);
  const progress = task.progress ?? ofMaking;
  return (
    <div className="popup notice pdf-task">
      <strong>{task.label}…</strong>
      <span aria-hidden>
        {progress ? (
          `Page ${progress.done} of ${progress.total}`
        ) : (
          <Elapsed prefix="Laying out, " />
        )}
      </span>
      <progress aria-label={task.label} value={progress?.done} max={progress?.total} />
      <button type="button" className="button" onClick={task.cancel}>
        Cancel
      </button>
    </div>
  );
}

/** The progress of a download or a print, and then the PDF's warnings. */
export function PdfNotice(): ReactElement | undefined {
  const { task, warnings } = usePdfTask();
  const openCount = useWorkspace((state) => state.openCount);
  useEffect(dismiss, [openCount]);
  if (task) return <TaskProgress task={task} />;
  if (warnings.length === 0) return undefined;
  return (
    <div className="popup notice pdf-notice" role="alert">
      <TriangleAlert size={16} aria-hidden />
      <div>
        <p>
          <strong>Check the PDF before you send it.</strong>
        </p>
        <PdfWarnings warnings={warnings} onFont={tellOfFont} />
      </div>
      <IconButton label="Dismiss" icon={X} onClick={dismiss} />
    </div>
  );
}
