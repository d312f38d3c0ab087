import { AlertDialog } from 'radix-ui';
import type { ReactElement } from 'react';

export interface Question {
  title: string;
  explanation: string;
  action: string;
  onConfirm: () => unknown;
}

export function Confirm({
  question,
  onClose,
}: {
  question: Question | undefined;
  onClose: () => void;
}): ReactElement {
  return (
    <AlertDialog.Root open={question !== undefined} onOpenChange={onClose}>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className="backdrop" />
        <AlertDialog.Content className="popup dialog">
          <AlertDialog.Title>{question?.title}</AlertDialog.Title>
          <AlertDialog.Description>{question?.explanation}</AlertDialog.Description>
          <div className="dialog-actions">
            <AlertDialog.Cancel className="button">Cancel</AlertDialog.Cancel>
            <AlertDialog.Action className="button primary" onClick={question?.onConfirm}>
              {question?.action}
            </AlertDialog.Action>
          </div>
        </AlertDialog.Content>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
