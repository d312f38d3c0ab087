import { Files } from 'lucide-react';
import type { ReactElement } from 'react';
import { reportFailure, useWorkspace } from '../workspace/store.ts';
import { openBatch } from './actions.ts';

export function DownloadAllButton(): ReactElement | undefined {
  const hasSeveral = useWorkspace((state) => state.data.recordNames.length > 1);
  if (!hasSeveral) return undefined;
  return (
    <button
      type="button"
      className="button download-all"
      aria-label="Download all"
      onClick={() => void openBatch().catch(reportFailure)}
    >
      <Files size={14} aria-hidden />
      <span>Download all</span>
    </button>
  );
}
