import { publishEditor } from '../editor/editor-handle.ts';
import { addLanguageFeatures } from '../editor/language-features.ts';
import { createEditor, createModel } from '../editor/monaco.ts';
import { showProblems } from '../editor/problem-markers.ts';
import { replaceText } from '../editor/replace-text.ts';
import { useWorkspace, type JsonSource } from '../workspace/store.ts';
import { editJson } from '../workspace/changes.ts';

/** Shows the open project's data or schema in `host`, and gives the function that removes it. */
export function mountJsonEditor(host: HTMLElement, source: JsonSource): () => void {
  const { project, openCount } = useWorkspace.getState();
  let shown = project?.[source] ?? '';
  const name = source === 'data' ? 'Data' : 'Schema';
  const model = createModel(shown, 'json', name);
  const editor = createEditor(host, { model, ariaLabel: name });

  model.onDidChangeContent(() => {
    const text = model.getValue();
    if (useWorkspace.getState().openCount !== openCount || text === shown) return;
    shown = text;
    editJson(source, text);
  });

  const unsubscribe = useWorkspace.subscribe((state) => {
    const text = state.project?.[source];
    if (text === undefined || text === shown || state.openCount !== openCount) return;
    shown = text;
    replaceText(editor, model, text);
  });
  const disposables = [
    publishEditor(editor, model, source),
    showProblems(model, source),
    ...(source === 'data' ? addLanguageFeatures(model, source) : []),
    editor,
    model,
  ];

  return () => {
    unsubscribe();
    for (const disposable of disposables) disposable.dispose();
  };
}
