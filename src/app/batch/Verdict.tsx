import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

const ICONS = { good: CircleCheck, warning: TriangleAlert, error: CircleAlert };

interface VerdictProps {
  tone: keyof typeof ICONS;
  title: string;
  children?: ReactNode;
}

export function Verdict({ tone, title, children }: VerdictProps): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className="batch-verdict" data-tone={tone} role="status">
      <Icon size={16} aria-hidden />
      <div>
        <strong>{title}</strong>
        {children && <p>{children}</p>}
      </div>
    </div>
  );
}
