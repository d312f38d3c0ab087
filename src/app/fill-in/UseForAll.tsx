import type { ReactElement } from 'react';
import { reportFailure, useWorkspace } from '../workspace/store.ts';
import { copyToAll } from './changes.ts';
import type { FieldProps } from './FieldRow.tsx';

/** For what the letters share and the spreadsheet lacks, such as their date. */
export function UseForAll({ field, path }: FieldProps): ReactElement | undefined {
  const total = useWorkspace((state) => state.data.recordNames.length);
  if (total < 2 || path.some((step) => typeof step === 'number')) return undefined;
  return (
    <button
      type="button"
      className="use-for-all"
      title={`Give all ${total} documents this value`}
      onClick={() => void copyToAll(field, path).catch(reportFailure)}
    >
      Use for all
    </button>
  );
}
