import type { ReactElement, ReactNode } from 'react';

interface PaneProps {
  title: string;
  /** The name of the region, where it differs from the title. */
  label?: string;
  detail?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Pane({ title, label = title, detail, actions, children }: PaneProps): ReactElement {
  return (
    <section className="pane" aria-label={label}>
      <div className="pane-header">
        <h2>{title}</h2>
        <div className="pane-detail">{detail}</div>
        {actions}
      </div>
      <div className="pane-body">{children}</div>
    </section>
  );
}
