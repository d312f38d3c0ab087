import type { ReactElement, ReactNode } from 'react';

interface PaneProps {
  title: string;
  /** The name of the region, where it differs from the title. */
  label?: string;
  /** Stands right after the title. */
  switcher?: ReactNode;
  detail?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Pane(props: PaneProps): ReactElement {
  const { title, label = title, switcher, detail, actions, children } = props;
  return (
    <section className="pane" aria-label={label}>
      <div className="pane-header">
        <h2>{title}</h2>
        {switcher}
        <div className="pane-detail">{detail}</div>
        {actions}
      </div>
      <div className="pane-body">{children}</div>
    </section>
  );
}
