import { Highlighter, TriangleAlert } from 'lucide-react';
import { useEffect, useState, type ReactElement, type SyntheticEvent } from 'react';
import { hasPages } from '../../worker/protocol.ts';
import { PagesLayer } from '../pages/PagesLayer.tsx';
import { PagesSwitch } from '../pages/PagesSwitch.tsx';
import { usePages, usePagesChoice } from '../pages/store.ts';
import { PrintButton } from '../print/PrintButton.tsx';
import { RecordStepper } from '../records/RecordStepper.tsx';
import { watchForFiles } from '../shell/DropZone.tsx';
import { toggleViewOption, useViewOptions } from '../shell/view-options.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Pane } from '../ui/Pane.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { followPreviews } from './follow-previews.ts';
import { frameSource, PreviewFrame, type PickHandler } from './frame.ts';
import { RemoteConsent } from './RemoteConsent.tsx';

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

function Caveat(): ReactElement {
  const isOutOfDate = useWorkspace((state) => state.data.isBroken);
  const isLive = usePages((state) => !state.isShown);
  const isTruncated = useWorkspace((state) => state.preview?.content.isTruncated) && isLive;
  const hasQuery = useWorkspace((state) => state.queried !== undefined);
  const text = isOutOfDate
    ? `Out of date: the ${hasQuery ? 'query' : 'data'} has a mistake.`
    : 'This long document is cut short here. The download has all of it.';
  return (
    <div role="status" className="floating-note-slot at-top">
      {(isOutOfDate || isTruncated) && (
        <p className="floating-note">
          <TriangleAlert size={14} aria-hidden /> {text}
        </p>
      )}
    </div>
  );
}

interface PreviewPaneProps {
  onPick: PickHandler;
  hasStepper?: boolean;
}

export function PreviewPane({ onPick, hasStepper = true }: PreviewPaneProps): ReactElement {
  const [frame, setFrame] = useState<PreviewFrame>();
  const isWord = useWorkspace((state) => hasPages(state.view?.format));
  const showsPages = usePagesChoice().isChosen;
  useEffect(() => frame && followPreviews(frame), [frame]);
  useEffect(() => frame && watchForFiles(frame.document), [frame]);

  function takeFrame({ currentTarget }: SyntheticEvent<HTMLIFrameElement>): void {
    if (currentTarget.contentDocument)
      setFrame(new PreviewFrame(currentTarget.contentDocument, onPick));
  }

  return (
    <Pane
      title="Preview"
      label="Result"
      switcher={<PagesSwitch />}
      detail={isWord && !showsPages && 'Approximate layout'}
      actions={
        <>
          <RemoteConsent />
          {hasStepper && <RecordStepper />}
          <MissingToggle />
          <PrintButton preview={frame?.document} />
        </>
      }
    >
      <div className="preview-stack">
        <iframe
          className="preview-frame"
          title="Preview"
          sandbox="allow-same-origin"
          srcDoc={frameSource}
          onLoad={takeFrame}
        />
        {showsPages && frame && <PagesLayer frame={frame} />}
        <Caveat />
      </div>
    </Pane>
  );
}
