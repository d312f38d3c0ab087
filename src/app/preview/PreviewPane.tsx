import { ChevronLeft, ChevronRight, Highlighter, TriangleAlert } from 'lucide-react';
import { useEffect, useState, type ReactElement, type SyntheticEvent } from 'react';
import { watchForFiles } from '../shell/DropZone.tsx';
import { toggleViewOption, useViewOptions } from '../shell/view-options.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Pane } from '../ui/Pane.tsx';
import { reveal, useWorkspace } from '../workspace/store.ts';
import { showRecord } from '../workspace/sync.ts';
import { followPreviews } from './follow-previews.ts';
import { frameSource, PreviewFrame } from './frame.ts';
import { RemoteConsent } from './RemoteConsent.tsx';

function RecordStepper(): ReactElement | undefined {
  const total = useWorkspace((state) => state.data.recordNames.length);
  const record = useWorkspace((state) => state.record);
  if (total < 2) return undefined;
  return (
    <div className="stepper" role="group" aria-label="Record">
      <IconButton
        label="Previous record"
        icon={ChevronLeft}
        disabled={record === 0}
        onClick={() => showRecord(record - 1)}
      />
      <span aria-live="polite">
        {record + 1} of {total}
      </span>
      <IconButton
        label="Next record"
        icon={ChevronRight}
        disabled={record >= total - 1}
        onClick={() => showRecord(record + 1)}
      />
    </div>
  );
}

function MissingToggle(): ReactElement {
  const isOn = useViewOptions((state) => state.marksMissing);
  return (
    <IconButton
      label="Highlight missing values"
      icon={Highlighter}
      aria-pressed={isOn}
      onClick={() => toggleViewOption('marksMissing')}
    />
  );
}

function goToTag(start: number): void {
  const tag = useWorkspace
    .getState()
    .view?.decorations.find(
      (decoration) => decoration.start === start && decoration.kind.endsWith('-tag'),
    );
  reveal({ source: 'template', start, end: tag?.end ?? start });
}

function Caveat(): ReactElement {
  const isOutOfDate = useWorkspace((state) => state.data.isBroken);
  const isTruncated = useWorkspace((state) => state.preview?.content.isTruncated);
  const text = isOutOfDate
    ? 'Out of date: the data has a mistake.'
    : 'This long document is cut short here. The download has all of it.';
  return (
    <div role="status" className="floating-note-slot">
      {(isOutOfDate || isTruncated) && (
        <p className="floating-note">
          <TriangleAlert size={14} aria-hidden /> {text}
        </p>
      )}
    </div>
  );
}

export function PreviewPane(): ReactElement {
  const [frame, setFrame] = useState<PreviewFrame>();
  const isWord = useWorkspace((state) => state.view?.format === 'docx');
  useEffect(() => frame && followPreviews(frame), [frame]);
  useEffect(() => frame && watchForFiles(frame.document), [frame]);

  function takeFrame({ currentTarget }: SyntheticEvent<HTMLIFrameElement>): void {
    if (currentTarget.contentDocument)
      setFrame(new PreviewFrame(currentTarget.contentDocument, goToTag));
  }

  return (
    <Pane
      title="Preview"
      label="Result"
      detail={isWord && 'Approximate: Word sets the final page breaks'}
      actions={
        <>
          <RemoteConsent />
          <RecordStepper />
          <MissingToggle />
        </>
      }
    >
      <iframe
        className="preview-frame"
        title="Preview"
        sandbox="allow-same-origin"
        srcDoc={frameSource}
        onLoad={takeFrame}
      />
      <Caveat />
    </Pane>
  );
}
