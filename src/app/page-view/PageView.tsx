import { TriangleAlert } from 'lucide-react';
import {
  useCallback,
  useRef,
  type DragEvent,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { FIELD_DRAG_TYPE, insertField } from '../sidebar/insert.ts';
import { PageEditor } from './page-editor.ts';
import { PageMessage } from './PageViewSlot.tsx';
import { ProblemCards } from './ProblemCards.tsx';
import { usePageView } from './store.ts';
import type { WordProcessor } from './word-processor/contract.ts';
import { WordProcessorView } from './word-processor/WordProcessorView.tsx';

const MOST_LOSSES_NAMED = 4;

function LossWarning({ losses, accept }: { losses: string[]; accept: () => void }): ReactElement {
  const more = losses.length - MOST_LOSSES_NAMED;
  const named = [...losses.slice(0, MOST_LOSSES_NAMED), ...(more > 0 ? [`${more} more`] : [])];
  return (
    <div className="page-banner" role="alert">
      <TriangleAlert size={16} aria-hidden />
      <p>
        Editing here can drop {new Intl.ListFormat('en').format(named)}. The text view keeps
        everything. If you go on, the present version stays in the history.
      </p>
      <button type="button" className="button" onClick={accept}>
        Edit anyway
      </button>
    </div>
  );
}

function directionOf(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const key = event.key.toLowerCase();
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
  return key === 'y' ? 'redo' : undefined;
}

function isIn({ target }: { target: EventTarget }, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

function hideHover(): void {
  if (usePageView.getState().hovered) usePageView.setState({ hovered: undefined });
}

export function PageView(): ReactElement {
  const phase = usePageView((state) => state.phase);
  const editor = useRef<PageEditor>(undefined);
  const lastKey = useRef('');
  const connect = useCallback((processor: WordProcessor) => {
    const connected = (editor.current = new PageEditor(processor));
    return () => connected.dispose();
  }, []);

  /** Takes the keys that the word processor must not see. */
  function takeKey(event: KeyboardEvent): void {
    if (isIn(event, 'input, textarea, dialog') || event.key === 'Shift') return;
    // Tab types a tab, so Escape and then Tab is the way out.
    const leaves = event.key === 'Tab' && lastKey.current === 'Escape';
    lastKey.current = event.key;
    const direction = directionOf(event);
    const asksForFix = (event.ctrlKey || event.metaKey) && event.key === '.';
    if (leaves || direction || asksForFix) event.stopPropagation();
    if (direction || asksForFix) event.preventDefault();
    if (direction) editor.current?.travel(direction);
    if (asksForFix) event.currentTarget.querySelector<HTMLElement>('.problem-fix')?.focus();
  }

  function followPointer(event: PointerEvent): void {
    if (isIn(event, '.page-area') && event.buttons === 0)
      editor.current?.marks.followPointer(event.clientX, event.clientY);
    else if (!isIn(event, '.page-card')) hideHover();
  }

  /** The caret follows a field that is dragged from the Fields panel, to show where it will go. */
  function followField(event: DragEvent): void {
    const { dataTransfer, clientX, clientY } = event;
    if (!dataTransfer.types.includes(FIELD_DRAG_TYPE) || !isIn(event, '.page-area')) return;
    event.preventDefault();
    event.stopPropagation();
    editor.current?.moveCaretTo(clientX, clientY);
    if (event.type === 'drop')
      insertField(JSON.parse(dataTransfer.getData(FIELD_DRAG_TYPE)) as string[]);
  }

  return (
    <div
      className="page-view"
      aria-busy={phase.kind === 'opening'}
      onKeyDownCapture={takeKey}
      onPointerMove={followPointer}
      onPointerLeave={hideHover}
      onScrollCapture={hideHover}
      onDragOverCapture={followField}
      onDropCapture={followField}
    >
      <div inert={phase.kind === 'failed'}>
        <WordProcessorView
          onReady={connect}
          onTravel={(direction) => editor.current?.travel(direction)}
        >
          {phase.kind === 'asking' && <LossWarning {...phase} />}
        </WordProcessorView>
      </div>
      <ProblemCards />
      {phase.kind === 'failed' && (
        <PageMessage
          text={`The page view can't open this file (${phase.reason}). The template is unchanged. Edit it as text, or save it from Word as an ordinary .docx, not a Strict one, and open it again.`}
          isFailure
        />
      )}
    </div>
  );
}
