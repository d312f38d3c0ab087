import '@docx-editor.dev/core/styles/editor.css';
import { DocxEditor, useDocxEditor, useEditorState } from '@docx-editor.dev/react';
import { useLayoutEffect, useRef, type FocusEvent, type ReactElement, type ReactNode } from 'react';
import { EditorAdapter } from './adapter.ts';
import type { WordProcessor } from './contract.ts';
import { Toolbar, type ToolbarProps } from './Toolbar.tsx';
import './word-processor.css';

const FIT_WIDTH = { type: 'fit', fit: 'pageWidth', maxZoom: 1.25 } as const;

interface WordProcessorProps extends ToolbarProps {
  /** Gives a function that is called while the word processor can still save. */
  onReady: (processor: WordProcessor) => () => void;
  /** Stands between the toolbar and the pages. */
  children: ReactNode;
}

/** The editor puts it below the caret, even at the foot of the pane. */
function showWholePopup({ target }: FocusEvent): void {
  requestAnimationFrame(() =>
    target.closest('.docx-hyperlink-popup')?.scrollIntoView({ block: 'nearest' }),
  );
}

function Workspace({ onReady, children, ...toolbar }: WordProcessorProps): ReactElement {
  const editor = useDocxEditor();
  const isProtected = useEditorState(({ documentProtection }) => documentProtection?.enforced);
  const pages = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const scroller = (): Element | null | undefined =>
      pages.current?.querySelector('.page-scroller');
    return editor ? onReady(new EditorAdapter(editor, scroller)) : undefined;
  }, [editor, onReady]);

  return (
    <div className="word-processor">
      <Toolbar {...toolbar} />
      {isProtected && (
        <p className="page-banner">
          This file restricts editing. Use the text view, or stop the protection in Word.
        </p>
      )}
      {children}
      <div className="docx-editor page-area" ref={pages} onFocus={showWholePopup}>
        <DocxEditor.Viewport className="page-scroller">
          <DocxEditor.HeaderFooterChrome />
          <DocxEditor.NotesChrome />
          <DocxEditor.Content />
          <DocxEditor.HyperLink />
          <DocxEditor.ContextMenu />
        </DocxEditor.Viewport>
      </div>
    </div>
  );
}

export function WordProcessorView(props: WordProcessorProps): ReactElement {
  return (
    <DocxEditor.Root zoomMode={FIT_WIDTH}>
      <Workspace {...props} />
    </DocxEditor.Root>
  );
}
