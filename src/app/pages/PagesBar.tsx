import { ChevronDown, ChevronUp, Minus, Plus, TriangleAlert } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import { Elapsed } from '../pdf/Elapsed.tsx';
import { usePdfProgress } from '../pdf/pdf-maker.ts';
import { PdfWarnings } from '../pdf/PdfWarnings.tsx';
import { Popup } from '../ui/Popup.tsx';
import { count } from '../ui/count.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { usePages } from './store.ts';
import type { Position, Zoom } from './viewer/viewer.ts';

const ZOOMS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];

function percent(zoom: number): string {
  return `${Math.round(zoom * 100)}%`;
}

function setZoom(zoom: Zoom | undefined): void {
  if (zoom) usePages.setState({ zoom });
}

function ZoomControls({ shownZoom }: { shownZoom: number }): ReactElement {
  const zoom = usePages((state) => state.zoom);
  const smaller = ZOOMS.findLast((step) => step < shownZoom - 0.01);
  const larger = ZOOMS.find((step) => step > shownZoom + 0.01);
  return (
    <div className="stepper">
      <IconButton label="Zoom out" icon={Minus} onClick={() => setZoom(smaller)} />
      <select
        aria-label="Zoom"
        value={zoom}
        onChange={({ target }) => setZoom(Number(target.value) || 'fit')}
      >
        <option value="fit">Fit</option>
        {ZOOMS.map((step) => (
          <option key={step} value={step}>
            {percent(step)}
          </option>
        ))}
      </select>
      <IconButton label="Zoom in" icon={Plus} onClick={() => setZoom(larger)} />
    </div>
  );
}

interface PageStepperProps {
  position: Position;
  onPage: (page: number) => void;
}

function PageStepper({ position: { page, pageCount }, onPage }: PageStepperProps): ReactElement {
  return (
    <div className="stepper page-stepper">
      <span>{pageCount === 1 ? '1 page' : `Page ${page} of ${pageCount}`}</span>
      {pageCount > 1 && (
        <>
          <IconButton label="Previous page" icon={ChevronUp} onClick={() => onPage(page - 1)} />
          <IconButton label="Next page" icon={ChevronDown} onClick={() => onPage(page + 1)} />
        </>
      )}
    </div>
  );
}

function Warnings(): ReactElement | undefined {
  const warnings = usePages((state) => state.warnings);
  if (warnings.length === 0) return undefined;
  return (
    <Popover.Root>
      <Popover.Trigger className="button quiet pages-warnings">
        <TriangleAlert size={14} aria-hidden /> {count(warnings.length, 'warning')}
      </Popover.Trigger>
      <Popup className="pages-popover" label="The PDF's warnings" side="top">
        <PdfWarnings warnings={warnings} />
      </Popup>
    </Popover.Root>
  );
}

function Activity(): ReactElement {
  const isShown = usePages((state) => state.isShown);
  const isUpdating = usePages((state) => state.isUpdating);
  const progress = usePdfProgress((state) => state.progress);
  const counted = progress && progress.total > 1 ? ` ${progress.done} of ${progress.total}` : '';
  return (
    <span className="pages-activity truncate">
      {isUpdating && `${isShown ? 'Updating…' : 'Laying out the pages…'}${counted}`}
      {isUpdating && !progress && <Elapsed prefix=" " />}
    </span>
  );
}

interface PagesBarProps {
  onPage: (page: number) => void;
  onRetry: () => void;
}

export function PagesBar({ onPage, onRetry }: PagesBarProps): ReactElement {
  const { isShown, isUpdating, position, failure } = usePages();
  if (failure !== undefined && !isUpdating) {
    return (
      <div className="pages-bar pages-failure" role="alert">
        <p>The pages can't be shown, so this is the live preview. {failure}</p>
        <button type="button" className="button" onClick={onRetry}>
          Try again
        </button>
      </div>
    );
  }
  return (
    <div className="pages-bar">
      {isShown && position && <PageStepper position={position} onPage={onPage} />}
      <Activity />
      <Warnings />
      {isShown && position && <ZoomControls shownZoom={position.shownZoom} />}
    </div>
  );
}
