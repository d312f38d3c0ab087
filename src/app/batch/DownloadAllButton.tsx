import { Files } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWorkspace } from '../workspace/store.ts';
import { useBatchDialog } from './store.ts';

export function DownloadAllButton(): ReactElement | undefined {
  const hasSeveral = useWorkspace((state) => state.data.recordNames.length > 1);
  if (!hasSeveral) return undefined;
  return (
    <button
      type="button"
      className="button download-all"
      aria-label="Download all"
      onClick={() => useBatchDialog.setState({ isOpen: true })}
    >
      <Files size={14} aria-hidden />
      <span>Download all</span>
    </button>
  );
}
