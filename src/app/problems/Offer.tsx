import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { reportFailure } from '../workspace/store.ts';

interface OfferProps {
  title?: string;
  onAccept: () => Promise<unknown>;
  children: ReactNode;
}

/** A button above the problems. It goes once it has done its work, and another may take its place. */
export function Offer({ title, onAccept, children }: OfferProps): ReactElement {
  function accept({ detail: clickCount }: MouseEvent): void {
    // The second half of a double click was not meant for the button that is there by then.
    if (clickCount < 2) onAccept().catch(reportFailure);
  }
  return (
    <button type="button" className="button quiet" title={title} onClick={accept}>
      {children}
    </button>
  );
}
