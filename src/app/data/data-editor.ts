import { createEditor, createModel } from '../editor/monaco.ts';
import { showProblems } from '../editor/problem-markers.ts';
import { useWorkspace } from '../workspace/store.ts';
import { editData } from '../workspace/sync.ts';

/** Shows the open project's data in `host`, and gives the function that removes it. */
export function mountEditor(host: HTMLElement): () => void {
  const { project, openCount } = useWorkspace.getState();
  let shown = project?.data ?? '';
  const model = createModel(shown, 'json');
  const editor = createEditor(host, { model, ariaLabel: 'Data' });

  model.onDidChangeContent(() => {
    if (useWorkspace.getState().openCount !== openCount) return;
    shown = model.getValue();
    editData(shown);
  });

  const unsubscribe = useWorkspace.subscribe((state) => {
    const data = state.project?.data;
    if (data === undefined || data === shown || state.openCount !== openCount) return;
    // A data file that was opened comes in as an edit, so undo brings the earlier data back.
    shown = data;
    model.pushStackElement();
    model.pushEditOperations(null, [{ range: model.getFullModelRange(), text: data }], () => null);
    model.pushStackElement();
    editor.setPosition({ lineNumber: 1, column: 1 });
    editor.setScrollTop(0);
  });
  const hideProblems = showProblems(editor, model, 'data');

  return () => {
    unsubscribe();
    hideProblems();
    editor.dispose();
    model.dispose();
  };
}
