import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

type IconButtonProps = ComponentProps<'button'> & { label: string; icon: LucideIcon };

export function IconButton({ label, icon: Icon, ...button }: IconButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="button quiet icon"
      aria-label={label}
      title={label}
      {...button}
    >
      <Icon size={16} aria-hidden />
    </button>
  );
}
