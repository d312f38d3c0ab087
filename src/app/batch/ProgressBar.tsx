import type { ReactElement } from 'react';
import { timeLeft } from '../../worker/batch-protocol.ts';
import type { Progress } from './runner.ts';

function describe({ done, total, milliseconds }: Progress): string {
  const left = timeLeft(done, total, milliseconds);
  return `${done.toLocaleString('en-US')} of ${total.toLocaleString('en-US')}${left && `, ${left}`}`;
}

export function ProgressBar({
  label,
  progress,
}: {
  label: string;
  progress?: Progress;
}): ReactElement {
  return (
    <div className="batch-progress">
      <strong>{label}…</strong>
      <span>{progress && describe(progress)}</span>
      <progress aria-label={label} value={progress?.done ?? 0} max={progress?.total ?? 1} />
    </div>
  );
}
