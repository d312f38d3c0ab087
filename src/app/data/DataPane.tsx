import type { ReactElement } from 'react';
import { EditorHost, type EditorLoader } from '../editor/EditorHost.tsx';
import { openFiles } from '../projects/open.ts';
import { FileButton } from '../ui/FileButton.tsx';
import { Pane } from '../ui/Pane.tsx';

const loadEditor: EditorLoader = () => import('./data-editor.ts');

export function DataPane(): ReactElement {
  const open = (
    <FileButton
      label="Open data"
      accept=".json,.jsonc"
      onFile={(data) => void openFiles({ data })}
    />
  );
  return (
    <Pane title="Data" detail="JSON" actions={open}>
      <EditorHost load={loadEditor} />
    </Pane>
  );
}
