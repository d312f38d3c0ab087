import { reportFailure } from '../workspace/store.ts';
import { isRewriting, whenIdle } from '../workspace/sync.ts';
import type { Editor, monaco } from './monaco.ts';

const COMMAND_KEYS = /^(Backspace|Delete|Home|End|Arrow\w+)$/;

/** What a key does, as something that can be done later. Nothing for a shortcut, or while a character is composed. */
function actionOf(editor: Editor, event: KeyboardEvent): (() => void) | undefined {
  const { key, target } = event;
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  if (COMMAND_KEYS.test(key))
    return () => target?.dispatchEvent(new KeyboardEvent('keydown', event));
  const text = key === 'Enter' ? '\n' : key;
  if (isShortcut || event.isComposing || text.length > 1) return undefined;
  return () => editor.trigger('keyboard', 'type', { text });
}

/**
 * Undo, redo and moves are made in the worker, and the editor learns their text afterwards. Keys that are pressed in
 * between would act on the old text and be lost, so they wait for the new.
 */
export function holdKeysWhileRewriting(host: HTMLElement, editor: Editor): monaco.IDisposable {
  const held: (() => void)[] = [];
  let isReleasing = false;

  async function release(): Promise<void> {
    while (held.length > 0) {
      await whenIdle();
      isReleasing = true;
      while (held.length > 0 && !isRewriting()) held.shift()?.();
      isReleasing = false;
    }
  }

  function giveUp(error: unknown): void {
    held.length = 0;
    isReleasing = false;
    reportFailure(error);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const mustWait = held.length > 0 || isRewriting();
    const action = mustWait && !isReleasing && editor.hasTextFocus() && actionOf(editor, event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    held.push(action);
    if (held.length === 1) release().catch(giveUp);
  }

  host.addEventListener('keydown', onKeyDown, true);
  return {
    dispose() {
      host.removeEventListener('keydown', onKeyDown, true);
      held.length = 0;
    },
  };
}
