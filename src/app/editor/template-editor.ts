import { hasPages, narrowEdit, type FormatName, type Span } from '../../worker/protocol.ts';
import { useWorkspace } from '../workspace/store.ts';
import { editTemplate } from '../workspace/sync.ts';
import { swallowSpareBrace } from './closing-brace.ts';
import { publishEditor } from './editor-handle.ts';
import { acceptFields } from './field-drop.ts';
import { focusIfNew, leadClicksToBody } from './first-caret.ts';
import { holdKeysWhileRewriting } from './held-keys.ts';
import { addLanguageFeatures } from './language-features.ts';
import {
  createEditor,
  createModel,
  monaco,
  rangeOf,
  spanOf,
  type Editor,
  type Model,
} from './monaco.ts';
import { showProblems } from './problem-markers.ts';
import { addStructure } from './structure.ts';
import { TemplateDecorations } from './template-decorations.ts';
import { bindWordKeys } from './word-keys.ts';

const LANGUAGES: Record<FormatName, string> = {
  docx: 'word-text',
  rtf: 'word-text',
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

const WORD = /[^\s!-/:-@[-^`{-~]+/g;

monaco.languages.register({ id: LANGUAGES.docx });

/** Brings the editor's text in line with the file's, after a refused edit or an undo. */
function replaceText(
  editor: Editor,
  model: Model,
  text: string,
  selection: Span | undefined,
): void {
  const current = model.getValue();
  if (current === text && !selection) return;
  const edit = narrowEdit(current, { start: 0, end: current.length, text });
  model.pushEditOperations(null, [{ range: rangeOf(model, edit), text: edit.text }], () => null);
  const end = edit.start + edit.text.length;
  const range = rangeOf(model, selection ?? { start: end, end });
  editor.setSelection(range);
  editor.revealPositionInCenterIfOutsideViewport(range.getStartPosition());
}

/** Gives a function that tells what was selected before the change that made a version of the text. */
function trackSelection(editor: Editor, model: Model): (versionId: number) => Span | undefined {
  let recent: { versionId: number; span: Span }[] = [{ versionId: 0, span: { start: 0, end: 0 } }];
  editor.onDidChangeCursorSelection(({ selection }) => {
    const versionId = model.getVersionId();
    const earlier = recent.filter((entry) => entry.versionId < versionId).slice(-1);
    recent = [...earlier, { versionId, span: spanOf(model, selection) }];
  });
  return (versionId) => recent.findLast((entry) => entry.versionId < versionId)?.span;
}

/** Shows the open template in `host`, and gives the function that removes it. */
export function mountEditor(host: HTMLElement): () => void {
  const { view: firstView, openCount } = useWorkspace.getState();
  if (!firstView) return () => undefined;
  const isWord = hasPages(firstView.format);
  const model = createModel(firstView.text, LANGUAGES[firstView.format], 'Template');
  const editor = createEditor(host, {
    model,
    ariaLabel: 'Template',
    wordWrap: 'on',
    matchBrackets: 'never',
    autoClosingBrackets: 'never',
    autoClosingQuotes: 'never',
    autoSurround: 'never',
    ...(isWord && WORD_OPTIONS),
  });
  if (isWord) model.updateOptions({ insertSpaces: false, trimAutoWhitespace: false, tabSize: 4 });
  swallowSpareBrace(editor);
  // HTML's own idea of a word takes in a tag's sign, and with it completion would not start afresh after "#".
  editor.onDidFocusEditorText(() =>
    monaco.languages.setLanguageConfiguration(model.getLanguageId(), { wordPattern: WORD }),
  );
  const decorations = new TemplateDecorations(editor, model);
  decorations.show(firstView);

  let isReplacing = false;
  const selectionBefore = trackSelection(editor, model);
  model.onDidChangeContent(({ changes, versionId }) => {
    if (isReplacing || useWorkspace.getState().openCount !== openCount) return;
    const edits = changes.map(({ rangeOffset, rangeLength, text }) => ({
      start: rangeOffset,
      end: rangeOffset + rangeLength,
      text,
    }));
    editTemplate({ kind: 'edit', edits, selection: selectionBefore(versionId) });
  });

  const unsubscribe = useWorkspace.subscribe((state, previous) => {
    if (!state.view || state.view === previous.view || state.openCount !== openCount) return;
    isReplacing = true;
    replaceText(editor, model, state.view.text, state.view.selection);
    isReplacing = false;
    decorations.show(state.view);
  });
  const disposables = [
    publishEditor(editor, model, 'template'),
    showProblems(model, 'template'),
    acceptFields(host, editor),
    ...addLanguageFeatures(model, 'template'),
    ...addStructure(model),
    ...(isWord ? bindWordKeys(editor, model) : []),
    holdKeysWhileRewriting(host, editor),
    leadClicksToBody(editor, model),
    editor,
    model,
  ];
  focusIfNew(editor, model);

  return () => {
    unsubscribe();
    for (const disposable of disposables) disposable.dispose();
  };
}
