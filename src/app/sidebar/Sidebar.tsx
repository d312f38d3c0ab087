import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { TabbedPane } from '../ui/TabbedPane.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { FieldsPanel } from './FieldsPanel.tsx';
import { FilesPanel } from './FilesPanel.tsx';
import { OutlinePanel } from './OutlinePanel.tsx';
import './sidebar.css';
import { TagsPanel } from './TagsPanel.tsx';

const TABS = { fields: 'Fields', tags: 'Tags', files: 'Files', outline: 'Outline' };

export function Sidebar(): ReactElement {
  const tab = useWorkspace((state) => state.sideTab);
  return (
    <TabbedPane
      label="Side panel"
      tabs={TABS}
      value={tab}
      onChange={(sideTab) => useWorkspace.setState({ sideTab })}
    >
      <Tabs.Content value="fields" className="side-panel" tabIndex={-1}>
        <FieldsPanel />
      </Tabs.Content>
      <Tabs.Content value="tags" className="side-panel" tabIndex={-1}>
        <TagsPanel />
      </Tabs.Content>
      <Tabs.Content value="files" className="side-panel" tabIndex={-1}>
        <FilesPanel />
      </Tabs.Content>
      <Tabs.Content value="outline" className="side-panel" tabIndex={-1}>
        <OutlinePanel />
      </Tabs.Content>
    </TabbedPane>
  );
}
