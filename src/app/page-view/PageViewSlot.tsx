import { Component, lazy, Suspense, type ReactElement, type ReactNode } from 'react';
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

/** A fault in the word processor must not take the rest of the app with it. */
class Guard extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    const text = 'The page view has stopped working. Your edits are kept.';
    return this.state.hasFailed ? <PageMessage text={text} isFailure /> : this.props.children;
  }
}

/** Loads the word processor on first use, and starts it afresh for each project. */
export function PageViewSlot(): ReactElement {
  const openCount = useWorkspace((state) => state.openCount);
  return (
    <Suspense fallback={<PageMessage text="Loading the page view…" />}>
      <Guard key={openCount}>
        <PageView />
      </Guard>
    </Suspense>
  );
}
