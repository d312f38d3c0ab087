import { useWorkspace } from '../workspace/store.ts';
import { monaco, type Editor } from './monaco.ts';

/** The command of a completion that has closed its tag. */
export const CLOSED_TAG = 'galley.closedTag';

/** What the user may type next without doubling it. */
let spare = '';

export function closingDelimiter(): string {
  return useWorkspace.getState().project?.settings.delimiters.split(' ')[1] ?? '}';
}

monaco.editor.registerCommand(CLOSED_TAG, () => {
  spare = closingDelimiter();
});

/** A brace typed out of habit, straight after a completion has added it, is swallowed. */
export function swallowSpareBrace(editor: Editor): void {
  editor.onDidChangeCursorPosition(() => {
    spare = '';
  });
  editor.onKeyDown((event) => {
    if (spare === '' || event.browserEvent.key !== spare.charAt(0)) return;
    spare = spare.slice(1);
    event.preventDefault();
  });
}
