import type { ReactElement } from 'react';
import { BatchDialog } from './batch/BatchDialog.tsx';
import { DataPane } from './data/DataPane.tsx';
import { TemplatePane } from './editor/TemplatePane.tsx';
import { ImportDialog } from './import/ImportDialog.tsx';
import { PreviewPane } from './preview/PreviewPane.tsx';
import { ProblemsPane } from './problems/ProblemsPane.tsx';
import { DropZone } from './shell/DropZone.tsx';
import { Notice } from './shell/Notice.tsx';
import { TopBar } from './shell/TopBar.tsx';
import { SidebarLayout } from './sidebar/SidebarLayout.tsx';
import { Split } from './ui/Split.tsx';

const isNarrow = matchMedia('(max-width: 700px)').matches;

export function App(): ReactElement {
  return (
    <>
      <TopBar />
      <main>
        <Split
          id="problems"
          label="Resize the list of problems"
          orientation="vertical"
          secondSize={128}
        >
          <SidebarLayout>
            <Split
              id="preview"
              label="Resize the result"
              orientation={isNarrow ? 'vertical' : 'horizontal'}
              secondSize="48%"
            >
              <Split id="data" label="Resize the data" orientation="vertical" secondSize="36%">
                <TemplatePane />
                <DataPane />
              </Split>
              <PreviewPane />
            </Split>
          </SidebarLayout>
          <ProblemsPane />
        </Split>
      </main>
      <ImportDialog />
      <BatchDialog />
      <Notice />
      <DropZone />
    </>
  );
}
