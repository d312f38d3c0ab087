import { useEffect, useRef, type ReactElement } from 'react';
import type { PreviewFrame } from '../preview/frame.ts';
import { PagesFollower } from './follow-pages.ts';
import { PagesBar } from './PagesBar.tsx';
import { usePages } from './store.ts';
import './pages.css';

/** The PDF, over the live preview in `frame`. */
export function PagesLayer({ frame }: { frame: PreviewFrame }): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const follower = useRef<PagesFollower>(undefined);
  const isShown = usePages((state) => state.isShown);
  const isUpdating = usePages((state) => state.isUpdating);
  useEffect(() => {
    if (!scroller.current) return;
    const own = new PagesFollower(scroller.current, frame);
    follower.current = own;
    return () => own.stop();
  }, [frame]);

  return (
    <>
      <div
        ref={scroller}
        className="pages"
        role="document"
        aria-label="Pages"
        aria-busy={isUpdating}
        tabIndex={0}
        data-shown={isShown}
        onClick={({ nativeEvent }) => follower.current?.pick(nativeEvent)}
      />
      <PagesBar
        onPage={(page) => follower.current?.viewer.goToPage(page)}
        onRetry={() => follower.current?.retry()}
      />
    </>
  );
}
