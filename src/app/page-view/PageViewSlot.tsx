import { lazy, Suspense, type ReactElement } from 'react';
import { useWorkspace } from '../workspace/store.ts';
import './page-view.css';
import { showInText } from './switching.ts';

export function PageMessage({ text, isFailure }: { text: string; isFailure?: true }): ReactElement {
  return (
    <div className="page-message" role={isFailure ? 'alert' : 'status'}>
      <p>{text}</p>
      {isFailure && (
        <button type="button" className="button" onClick={() => showInText()}>
          Use the text view
        </button>
      )}
    </div>
  );
}

function NotLoaded(): ReactElement {
  const text = 'The page view could not be loaded. Check the connection, and reload the page.';
  return <PageMessage text={text} isFailure />;
}

const PageView = lazy(() =>
  import('./PageView.tsx').then(
    (loaded) => ({ default: loaded.PageView }),
    () => ({ default: NotLoaded }),
  ),
);

/** Loads the word processor on first use, and starts it afresh for each project. */
export function PageViewSlot(): ReactElement {
  const openCount = useWorkspace((state) => state.openCount);
  return (
    <Suspense fallback={<PageMessage text="Loading the page view…" />}>
      <PageView key={openCount} />
    </Suspense>
  );
}
