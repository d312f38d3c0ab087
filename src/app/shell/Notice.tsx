import { CircleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../ui/IconButton.tsx';
import { useWorkspace } from '../workspace/store.ts';

function dismiss(): void {
  useWorkspace.setState({ notice: undefined });
}

export function Notice(): ReactElement | undefined {
  const notice = useWorkspace((state) => state.notice);
  if (notice === undefined) return undefined;
  return (
    <div className="popup notice" role="alert">
      <CircleAlert size={16} aria-hidden />
      <p>{notice}</p>
      <IconButton label="Dismiss" icon={X} onClick={dismiss} />
    </div>
  );
}
