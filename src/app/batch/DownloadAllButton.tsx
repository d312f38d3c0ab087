import { Files } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { reportFailure, useWorkspace } from '../workspace/store.ts';
import { openBatch } from './actions.ts';
import { useBatch } from './store.ts';

export function DownloadAllButton(): ReactElement | undefined {
  const hasSeveral = useWorkspace((state) => state.data.recordNames.length > 1);
  const isOpen = useBatch((state) => state.batch !== undefined);
  const button = useRef<HTMLButtonElement>(null);
  // The focus comes back when the dialog closes.
  useEffect(() => {
    const element = button.current;
    return isOpen ? () => element?.focus() : undefined;
  }, [isOpen]);

  if (!hasSeveral) return undefined;
  return (
    <button
      ref={button}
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
