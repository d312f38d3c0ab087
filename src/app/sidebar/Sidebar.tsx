import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { TabbedPane } from '../ui/TabbedPane.tsx';
import { FieldsPanel } from './FieldsPanel.tsx';
import { OutlinePanel } from './OutlinePanel.tsx';
import './sidebar.css';
import { TagsPanel } from './TagsPanel.tsx';

const TABS = { fields: 'Fields', tags: 'Tags', outline: 'Outline' };

export function Sidebar(): ReactElement {
  const [tab, setTab] = useState<keyof typeof TABS>('fields');
  return (
    <TabbedPane label="Side panel" tabs={TABS} value={tab} onChange={setTab}>
      <Tabs.Content value="fields" className="side-panel" tabIndex={-1}>
        <FieldsPanel />
      </Tabs.Content>
      <Tabs.Content value="tags" className="side-panel" tabIndex={-1}>
        <TagsPanel />
      </Tabs.Content>
      <Tabs.Content value="outline" className="side-panel" tabIndex={-1}>
        <OutlinePanel />
      </Tabs.Content>
    </TabbedPane>
  );
}
