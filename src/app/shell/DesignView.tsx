import type { ReactElement } from 'react';
import { DataPane } from '../data/DataPane.tsx';
import { TemplatePane } from '../editor/TemplatePane.tsx';
import { PreviewPane } from '../preview/PreviewPane.tsx';
import { ProblemsPane } from '../problems/ProblemsPane.tsx';
import { SidebarLayout } from '../sidebar/SidebarLayout.tsx';
import { Split } from '../ui/Split.tsx';
import { useIsNarrow } from '../ui/use-is-narrow.ts';
import { reveal, useWorkspace } from '../workspace/store.ts';

function goToTag(start: number): void {
  const tag = useWorkspace
    .getState()
    .view?.decorations.find(
      (decoration) => decoration.start === start && decoration.kind.endsWith('-tag'),
    );
  reveal({ source: 'template', start, end: tag?.end ?? start });
}

export function DesignView(): ReactElement {
  const orientation = useIsNarrow() ? 'vertical' : 'horizontal';
  return (
    <Split
      id="problems"
      label="Resize the list of problems"
      orientation="vertical"
      secondSize={128}
    >
      <SidebarLayout>
        <Split id="preview" label="Resize the result" orientation={orientation} secondSize="48%">
          <Split id="data" label="Resize the data" orientation="vertical" secondSize="36%">
            <TemplatePane />
            <DataPane />
          </Split>
          <PreviewPane onPick={goToTag} />
        </Split>
      </SidebarLayout>
      <ProblemsPane />
    </Split>
  );
}
