import { FileDown } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { create } from 'zustand';
import { openDroppedFiles } from '../projects/open.ts';

const useIsDragging = create(() => false);

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

/** Takes files dropped on a document, before Monaco or the browser can. */
export function watchForFiles(target: Document): () => void {
  const controller = new AbortController();
  const listen = (type: 'dragover' | 'drop', handle: (event: DragEvent) => void): void => {
    const listener = (event: DragEvent): void => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      useIsDragging.setState(type === 'dragover', true);
      handle(event);
    };
    target.addEventListener(type, listener, { capture: true, signal: controller.signal });
  };
  listen('dragover', () => undefined);
  listen('drop', (event) => openDroppedFiles([...(event.dataTransfer?.files ?? [])]));
  return () => controller.abort();
}

function hide(): void {
  useIsDragging.setState(false, true);
}

export function DropZone(): ReactElement | undefined {
  const isDragging = useIsDragging();
  useEffect(() => watchForFiles(document), []);
  if (!isDragging) return undefined;
  return (
    <div className="backdrop drop-zone" onDragLeave={hide} onPointerMove={hide}>
      <div className="popup">
        <FileDown size={28} aria-hidden />
        <strong>Drop a template, its data, or a project</strong>
        <span>Templates: Word, RTF, Markdown, HTML, text or CSV</span>
        <span>Data: Excel, CSV, JSON or XML</span>
        <span>Projects: a .galley file or an AOP request</span>
        <span>Pictures, fonts and PDFs join the project's files</span>
        <span>Nothing leaves this computer.</span>
      </div>
    </div>
  );
}
