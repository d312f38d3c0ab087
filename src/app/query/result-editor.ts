import { publishEditor } from '../editor/editor-handle.ts';
import { createEditor, createModel } from '../editor/monaco.ts';
import { showProblems } from '../editor/problem-markers.ts';
import { useWorkspace, type WorkspaceState } from '../workspace/store.ts';

/** Shows the query's result in `host`, in the place of the data's editor. Gives the function that removes it. */
export function mountEditor(host: HTMLElement): () => void {
  let shown = '';
  const model = createModel(shown, 'json', 'Result');
  const editor = createEditor(host, {
    model,
    ariaLabel: "The query's result",
    readOnly: true,
    readOnlyMessage: { value: 'This is the result of the query. Change the query or its tables.' },
  });
  let problems = showProblems(model, 'data');

  // A result may be megabytes long, so it is put in only when it can be seen.
  function update({ queried, jsonTab }: WorkspaceState): void {
    const text = queried?.data ?? '';
    if (jsonTab !== 'data' || text === shown) return;
    shown = text;
    const view = editor.saveViewState();
    model.setValue(text);
    editor.restoreViewState(view);
    problems.dispose();
    problems = showProblems(model, 'data');
  }

  update(useWorkspace.getState());
  const unsubscribe = useWorkspace.subscribe(update);
  const published = publishEditor(editor, model, 'data');
  return () => {
    unsubscribe();
    for (const disposable of [published, problems, editor, model]) disposable.dispose();
  };
}
