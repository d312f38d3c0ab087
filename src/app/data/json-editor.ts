import { publishEditor } from '../editor/editor-handle.ts';
import { addLanguageFeatures } from '../editor/language-features.ts';
import { createEditor, createModel } from '../editor/monaco.ts';
import { showProblems } from '../editor/problem-markers.ts';
import { replaceText } from '../editor/replace-text.ts';
import { hasHugeLine, isLargeText } from '../workspace/large-text.ts';
import { useWorkspace, type JsonSource } from '../workspace/store.ts';
import { editJson } from '../workspace/changes.ts';

/** `onOutgrown` is called when other text has come, and it or the present one is too long for an edit. */
function mount(host: HTMLElement, source: JsonSource, onOutgrown: () => void): () => void {
  const { project, openCount } = useWorkspace.getState();
  let shown = project?.[source] ?? '';
  const name = source === 'data' ? 'Data' : 'Schema';
  // Monaco would colour such a line in one go, and hand all of it to the browser after each key.
  const isPlain = hasHugeLine(shown);
  const model = createModel(shown, isPlain ? 'plaintext' : 'json', name);
  const editor = createEditor(host, { model, ariaLabel: name, editContext: !isPlain });

  model.onDidChangeContent(() => {
    const text = model.getValue();
    if (useWorkspace.getState().openCount !== openCount || text === shown) return;
    shown = text;
    editJson(source, text);
  });

  const unsubscribe = useWorkspace.subscribe((state) => {
    const text = state.project?.[source];
    if (text === undefined || text === shown || state.openCount !== openCount) return;
    if (isLargeText(text) || isLargeText(shown)) {
      onOutgrown();
      return;
    }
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

/** Shows the open project's data or schema in `host`, and gives the function that removes it. */
export function mountJsonEditor(host: HTMLElement, source: JsonSource): () => void {
  let unmount: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function start(): void {
    unmount = mount(host, source, restart);
  }

  function stop(): void {
    clearTimeout(timer);
    unmount?.();
    unmount = undefined;
  }

  /** A new editor takes in megabytes several times as fast as an edit does. The earlier text is in the history. */
  function restart(): void {
    stop();
    timer = setTimeout(start);
  }

  start();
  return stop;
}
