import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { IconButton } from './IconButton.tsx';

interface DialogProps {
  title: string;
  /** In pixels. On a phone it takes the whole screen. */
  width?: number;
  /** The buttons, which stay in view while the content scrolls. */
  actions?: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** It is open for as long as it is rendered. */
export function Dialog({
  title,
  width = 560,
  actions,
  onClose,
  children,
}: DialogProps): ReactElement {
  const [opener] = useState(document.activeElement);
  function returnFocus(event: Event): void {
    event.preventDefault();
    if (opener instanceof HTMLElement) opener.focus();
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="backdrop" />
        <Radix.Content
          className="popup sheet"
          style={{ maxWidth: width }}
          aria-describedby={undefined}
          onCloseAutoFocus={returnFocus}
          onInteractOutside={(event) => event.preventDefault()}
        >
          <div className="sheet-header">
            <Radix.Title>{title}</Radix.Title>
            <IconButton label="Close" icon={X} onClick={onClose} />
          </div>
          <div className="sheet-body">{children}</div>
          {actions && <div className="dialog-actions">{actions}</div>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
