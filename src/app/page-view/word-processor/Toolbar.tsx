import { DocxEditor, useChromeTranslate } from '@docx-editor.dev/react';
import type { ReactElement } from 'react';

export interface ToolbarProps {
  onTravel: (direction: 'undo' | 'redo') => void;
}

export function Toolbar(_props: ToolbarProps): ReactElement {
  const t = useChromeTranslate();
  return (
    <div className="docx-editor page-toolbar">
      <DocxEditor.Menu t={t} />
      <DocxEditor.Toolbar t={t} overflow={false} />
    </div>
  );
}
