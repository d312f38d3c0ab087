import 'monaco-editor/languages/definitions/sql/register';
import { publishEditor } from '../editor/editor-handle.ts';
import { addCompletion } from '../editor/language-features.ts';
import { createEditor, createModel } from '../editor/monaco.ts';
import { showProblems } from '../editor/problem-markers.ts';
import { replaceText } from '../editor/replace-text.ts';
import { useWorkspace } from '../workspace/store.ts';
import { changeQuery } from '../workspace/changes.ts';
import { ask } from '../workspace/sync.ts';

/** Shows the open project's query in `host`, and gives the function that removes it. */
export function mountEditor(host: HTMLElement): () => void {
  const { project, openCount } = useWorkspace.getState();
  let shown = project?.query ?? '';
  const model = createModel(shown, 'sql', 'Query');
  const editor = createEditor(host, {
    model,
    ariaLabel: 'Query',
    folding: false,
  });

  model.onDidChangeContent(() => {
    const text = model.getValue();
    if (useWorkspace.getState().openCount !== openCount || text === shown) return;
    shown = text;
    changeQuery({ query: text, isQueryOff: undefined });
  });

  const unsubscribe = useWorkspace.subscribe((state) => {
    const text = state.project?.query ?? '';
    if (text === shown || state.openCount !== openCount) return;
    shown = text;
    replaceText(editor, model, text);
  });
  const disposables = [
    publishEditor(editor, model, 'query'),
    showProblems(model, 'query'),
    addCompletion(model, '.', (offset) => {
      const text = model.getValue();
      return ask(({ querying }) => querying.complete(text, offset));
    }),
    editor,
    model,
  ];

  return () => {
    unsubscribe();
    for (const disposable of disposables) disposable.dispose();
  };
}
