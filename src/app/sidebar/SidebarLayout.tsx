import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { preferences } from '../shell/preferences.ts';
import { useViewOptions } from '../shell/view-options.ts';
import { Sidebar } from './Sidebar.tsx';

const WIDTH_KEY = 'galley.sidebarWidth';
const USUAL_WIDTH = 232;

/** The side panel, if it is on show, beside the rest. The rest stays mounted either way. */
export function SidebarLayout({ children }: { children: ReactNode }): ReactElement {
  const showsSidebar = useViewOptions((state) => state.showsSidebar);
  return (
    <Group orientation="horizontal">
      {showsSidebar && (
        <>
          <Panel
            id="sidebar"
            minSize={212}
            maxSize="60%"
            defaultSize={Number(preferences.getItem(WIDTH_KEY)) || USUAL_WIDTH}
            groupResizeBehavior="preserve-pixel-size"
            onResize={({ inPixels }) =>
              preferences.setItem(WIDTH_KEY, String(Math.round(inPixels)))
            }
          >
            <Sidebar />
          </Panel>
          <Separator className="divider horizontal" aria-label="Resize the side panel" />
        </>
      )}
      <Panel id="work">{children}</Panel>
    </Group>
  );
}
