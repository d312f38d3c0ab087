import { Tabs } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface TabbedPaneProps<Tab extends string> {
  label: string;
  /** The title of each tab. */
  tabs: Record<Tab, string>;
  value: Tab;
  onChange: (tab: Tab) => void;
  detail?: ReactNode;
  actions?: ReactNode;
  /** A `Tabs.Content` for each tab. */
  children: ReactNode;
}

export function TabbedPane<Tab extends string>(props: TabbedPaneProps<Tab>): ReactElement {
  const { label, tabs, value, onChange, detail, actions, children } = props;
  return (
    <Tabs.Root asChild value={value} onValueChange={(tab) => onChange(tab as Tab)}>
      <section className="pane" aria-label={label}>
        <div className="pane-header">
          <Tabs.List className="tabs" aria-label={label}>
            {Object.entries<string>(tabs).map(([tab, title]) => (
              <Tabs.Trigger key={tab} value={tab}>
                {title}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <div className="pane-detail">{detail}</div>
          {actions}
        </div>
        <div className="pane-body">{children}</div>
      </section>
    </Tabs.Root>
  );
}
