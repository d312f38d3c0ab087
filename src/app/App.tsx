import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { BatchDialog } from './batch/BatchDialog.tsx';
import { ImportDialog } from './import/ImportDialog.tsx';
import { useTurns } from './projects/turns.ts';
import { DesignView } from './shell/DesignView.tsx';
import { DropZone } from './shell/DropZone.tsx';
import { setMode, useMode, type Mode } from './shell/mode.ts';
import { Notice } from './shell/Notice.tsx';
import { TopBar } from './shell/TopBar.tsx';
import { FillInView } from './fill-in/FillInView.tsx';

export function App(): ReactElement {
  const mode = useMode((state) => state.mode);
  const isOpening = useTurns(({ begun, finished }) => begun > finished);
  return (
    <Tabs.Root className="app" value={mode} onValueChange={(chosen) => setMode(chosen as Mode)}>
      <TopBar />
      <main aria-busy={isOpening}>
        <Tabs.Content value="design" tabIndex={-1}>
          <DesignView />
        </Tabs.Content>
        <Tabs.Content value="fill-in" tabIndex={-1}>
          <FillInView />
        </Tabs.Content>
      </main>
      <ImportDialog />
      <BatchDialog />
      <Notice />
      <DropZone />
    </Tabs.Root>
  );
}
