import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface MenuProps {
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="popup menu"
          align={align}
          sideOffset={6}
          collisionPadding={8}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function MenuGroup({
  label,
  children,
}: {
  label?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <DropdownMenu.Group className="menu-group" aria-label={label}>
      {label && <DropdownMenu.Label className="menu-label">{label}</DropdownMenu.Label>}
      {children}
    </DropdownMenu.Group>
  );
}

interface MenuItemProps {
  detail?: string;
  onSelect: () => unknown;
  children: ReactNode;
}

export function MenuItem({ detail, onSelect, children }: MenuItemProps): ReactElement {
  return (
    <DropdownMenu.Item className="menu-item" onSelect={onSelect}>
      <span className="truncate">{children}</span>
      {detail && <span className="menu-detail">{detail}</span>}
    </DropdownMenu.Item>
  );
}

/** Opens in a new tab, so that the work stays open. */
export function MenuLink({ href, children }: { href: string; children: ReactNode }): ReactElement {
  return (
    <DropdownMenu.Item className="menu-item" asChild>
      <a href={href} target="_blank" rel="noreferrer">
        {children}
      </a>
    </DropdownMenu.Item>
  );
}
