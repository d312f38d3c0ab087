import type { Source, TextEdit } from '../../worker/protocol.ts';
import { addEditor, type Typing } from '../workspace/editors.ts';
import { useWorkspace } from '../workspace/store.ts';
import { monaco, rangeOf, spanOf, type Editor, type Model } from './monaco.ts';

interface SnippetController extends monaco.editor.IEditorContribution {
  insert(snippet: string, options: { adjustWhitespace: boolean }): void;
}

export const models = new Map<Source, Model>();

/** In Monaco's snippet syntax. */
export function toSnippet({ text, after = '', placeholder }: Typing): string {
  const convert = (part: string): string => {
    const escaped = part.replace(/[$}\\]/g, '\\$&');
    return placeholder ? escaped.replaceAll(placeholder, () => `\${1:${placeholder}}`) : escaped;
  };
  return `${convert(text)}\${0}${convert(after)}`;
}

function apply(editor: Editor, model: Model, edits: TextEdit[]): void {
  editor.pushUndoStop();
  editor.executeEdits(
    'galley',
    edits.map((edit) => ({ range: rangeOf(model, edit), text: edit.text })),
  );
  editor.pushUndoStop();
}

/** The text in between is not retyped, so in Word it keeps its formatting. */
function surround(editor: Editor, model: Model, selection: monaco.Range, typing: Typing): void {
  const { text, after = '', placeholder = '' } = typing;
  const { start, end } = spanOf(model, selection);
  apply(editor, model, [
    { start, end: start, text },
    { start: end, end, text: after },
  ]);
  const places = [
    { part: text, offset: start },
    { part: after, offset: end + text.length },
  ].filter(({ part }) => placeholder !== '' && part.includes(placeholder));
  const selections = places.map(({ part, offset }) => {
    const at = offset + part.indexOf(placeholder);
    const range = rangeOf(model, { start: at, end: at + placeholder.length });
    return monaco.Selection.fromRange(range, monaco.SelectionDirection.LTR);
  });
  if (selections.length > 0) editor.setSelections(selections);
}

function type(editor: Editor, model: Model, typing: Typing): void {
  if (typing.replaces && editor.getSelection()?.isEmpty())
    editor.setSelection(rangeOf(model, typing.replaces));
  const selection = editor.getSelection();
  editor.focus();
  if (selection && !selection.isEmpty() && typing.after) surround(editor, model, selection, typing);
  else
    editor
      .getContribution<SnippetController>('snippetController2')
      ?.insert(toSnippet(typing), { adjustWhitespace: false });
}

/** Lets the rest of the app reach an editor, and shows in it the places that the app points at. */
export function publishEditor(editor: Editor, model: Model, source: Source): monaco.IDisposable {
  models.set(source, model);
  const remove = addEditor(source, {
    selection: () =>
      spanOf(model, editor.getSelection() ?? model.getFullModelRange().collapseToStart()),
    apply: (edits) => apply(editor, model, edits),
    type: (typing) => type(editor, model, typing),
  });
  const unsubscribe = useWorkspace.subscribe(({ reveal }, previous) => {
    if (reveal === previous.reveal || reveal?.source !== source) return;
    const range = rangeOf(model, reveal);
    // Its tab may have come to the front only just now.
    editor.layout();
    editor.setSelection(range);
    editor.revealRangeInCenterIfOutsideViewport(range);
    editor.focus();
  });
  return {
    dispose() {
      unsubscribe();
      remove();
      models.delete(source);
    },
  };
}
