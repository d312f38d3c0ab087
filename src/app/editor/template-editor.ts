import { narrowEdit, type FormatName, type TemplateView } from '../../worker/protocol.ts';
import { useWorkspace } from '../workspace/store.ts';
import { editTemplate, whenIdle } from '../workspace/sync.ts';
import { createEditor, createModel, monaco, rangeOf, type Editor, type Model } from './monaco.ts';
import { showProblems } from './problem-markers.ts';
import { TemplateDecorations } from './template-decorations.ts';

const LANGUAGES: Record<FormatName, string> = {
  docx: 'word-text',
  md: 'markdown',
  html: 'html',
  txt: 'plaintext',
  csv: 'plaintext',
};

/** In a Word template every character is content, so the editor must add or remove none of its own. */
const WORD_OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  autoIndent: 'none',
  guides: { indentation: false },
  renderControlCharacters: false,
  useTabStops: false,
  wrappingIndent: 'none',
};

monaco.languages.register({ id: LANGUAGES.docx });

/** Monaco's own undo would bring back text without its formatting, so the worker's is used. */
function bindWordUndo(editor: Editor): monaco.IDisposable[] {
  const { CtrlCmd, Shift } = monaco.KeyMod;
  const { KeyY, KeyZ } = monaco.KeyCode;
  const action = (
    kind: 'undo' | 'redo',
    label: string,
    keybindings: number[],
  ): monaco.IDisposable =>
    editor.addAction({
      id: `galley.${kind}`,
      label,
      keybindings,
      keybindingContext: 'editorTextFocus',
      run: () => editTemplate({ kind }),
    });
  return [
    action('undo', 'Undo', [CtrlCmd | KeyZ]),
    action('redo', 'Redo', [CtrlCmd | KeyY, CtrlCmd | Shift | KeyZ]),
  ];
}

function foldingRanges(
  model: Model,
  { regions, sections }: TemplateView,
): monaco.languages.FoldingRange[] {
  const lineOf = (offset: number): number => model.getPositionAt(offset).lineNumber;
  return [
    ...regions.map(({ start, end }) => ({ start: lineOf(start), end: lineOf(end) })),
    ...sections.map(({ open, close }) => ({
      start: lineOf(open.start),
      end: lineOf(close.start) - 1,
    })),
  ].filter(({ start, end }) => end > start);
}

/** Brings the editor's text in line with the file's, after a refused edit or an undo. */
function replaceText(editor: Editor, model: Model, text: string): void {
  const current = model.getValue();
  if (current === text) return;
  const edit = narrowEdit(current, { start: 0, end: current.length, text });
  model.pushEditOperations(null, [{ range: rangeOf(model, edit), text: edit.text }], () => null);
  const caret = model.getPositionAt(edit.start + edit.text.length);
  editor.setPosition(caret);
  editor.revealPositionInCenterIfOutsideViewport(caret);
}

/** Shows the open template in `host`, and gives the function that removes it. */
export function mountEditor(host: HTMLElement): () => void {
  const { view: firstView, openCount } = useWorkspace.getState();
  if (!firstView) return () => undefined;
  const isWord = firstView.format === 'docx';
  const model = createModel(firstView.text, LANGUAGES[firstView.format]);
  const editor = createEditor(host, {
    model,
    ariaLabel: 'Template',
    wordWrap: 'on',
    matchBrackets: 'never',
    autoClosingBrackets: 'never',
    autoClosingQuotes: 'never',
    ...(isWord && WORD_OPTIONS),
  });
  if (isWord) model.updateOptions({ insertSpaces: false, trimAutoWhitespace: false, tabSize: 4 });
  const decorations = new TemplateDecorations(editor, model);
  decorations.show(firstView);

  let isReplacing = false;
  model.onDidChangeContent(({ changes }) => {
    if (isReplacing || useWorkspace.getState().openCount !== openCount) return;
    const edits = changes.map(({ rangeOffset, rangeLength, text }) => ({
      start: rangeOffset,
      end: rangeOffset + rangeLength,
      text,
    }));
    editTemplate({ kind: 'edit', edits });
  });

  const unsubscribe = useWorkspace.subscribe((state, previous) => {
    if (!state.view || state.view === previous.view || state.openCount !== openCount) return;
    isReplacing = true;
    replaceText(editor, model, state.view.text);
    isReplacing = false;
    decorations.show(state.view);
  });
  const hideProblems = showProblems(editor, model, 'template');
  const folding = monaco.languages.registerFoldingRangeProvider(model.getLanguageId(), {
    async provideFoldingRanges() {
      await whenIdle();
      return model.isDisposed()
        ? []
        : foldingRanges(model, useWorkspace.getState().view ?? firstView);
    },
  });
  const disposables = [folding, ...(isWord ? bindWordUndo(editor) : []), editor, model];

  return () => {
    unsubscribe();
    hideProblems();
    for (const disposable of disposables) disposable.dispose();
  };
}
