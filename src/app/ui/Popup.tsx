import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';

interface PopupProps extends Pick<Popover.PopoverContentProps, 'align' | 'side' | 'children'> {
  label: string;
  className: string;
}

/** What a `Popover.Root` opens. */
export function Popup({ label, className, ...props }: PopupProps): ReactElement {
  return (
    <Popover.Portal>
      <Popover.Content
        className={`popup ${className}`}
        aria-label={label}
        sideOffset={6}
        collisionPadding={8}
        {...props}
      />
    </Popover.Portal>
  );
}
