// Monaco with three of its languages. Its JSON support loads every feature, and fails if they come late.
import 'monaco-editor/features/register.all';
import 'monaco-editor/languages/definitions/css/register';
import 'monaco-editor/languages/definitions/html/register';
import 'monaco-editor/languages/definitions/markdown/register';
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import JsonWorker from 'monaco-editor/languages/features/json/json.worker?worker';
import { jsonDefaults } from 'monaco-editor/languages/features/json/register';
import type { Span } from '../../worker/protocol.ts';
import { followTheme } from './editor-theme.ts';
import './editor.css';

export { monaco };
export type Editor = monaco.editor.IStandaloneCodeEditor;
export type Model = monaco.editor.ITextModel;

self.MonacoEnvironment = {
  getWorker: (_id, label) => (label === 'json' ? new JsonWorker() : new EditorWorker()),
};

// The engine checks and completes the data, so that the editor and Problems always agree.
jsonDefaults.setDiagnosticsOptions({
  validate: false,
  allowComments: true,
  enableSchemaRequest: false,
});
jsonDefaults.setModeConfiguration({
  tokens: true,
  foldingRanges: true,
  selectionRanges: true,
  documentSymbols: true,
  documentFormattingEdits: true,
  documentRangeFormattingEdits: true,
});
followTheme(monaco.editor);
void document.fonts
  .load("13px 'JetBrains Mono Variable'")
  .then(() => monaco.editor.remeasureFonts());

export function createEditor(
  host: HTMLElement,
  options: monaco.editor.IStandaloneEditorConstructionOptions,
): Editor {
  return monaco.editor.create(host, {
    model: null,
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontFamily: "'JetBrains Mono Variable', ui-monospace, Consolas, monospace",
    fontSize: 13,
    lineHeight: 21,
    lineNumbersMinChars: 3,
    minimap: { enabled: false },
    padding: { top: 10, bottom: 10 },
    scrollBeyondLastLine: false,
    scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    unusualLineTerminators: 'off',
    bracketPairColorization: { enabled: false },
    colorDecorators: false,
    links: false,
    occurrencesHighlight: 'off',
    quickSuggestions: { other: 'on', strings: 'on', comments: 'on' },
    suggest: { showWords: false, matchOnWordStartOnly: false },
    suggestLineHeight: 22,
    gotoLocation: { alternativeDefinitionCommand: '' },
    dropIntoEditor: { enabled: true, showDropSelector: 'never' },
    stickyScroll: { enabled: false },
    unicodeHighlight: { ambiguousCharacters: false, invisibleCharacters: false },
    wordBasedSuggestions: 'off',
    tabSize: 2,
    ...options,
  });
}

/** `name` is what Monaco calls it in its own messages. */
export function createModel(text: string, language: string, name: string): Model {
  const model = monaco.editor.createModel(
    text,
    language,
    monaco.Uri.from({ scheme: 'galley', path: `/${name}` }),
  );
  model.updateOptions({
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  model.setEOL(
    text.includes('\r\n')
      ? monaco.editor.EndOfLineSequence.CRLF
      : monaco.editor.EndOfLineSequence.LF,
  );
  return model;
}

/** Makes a provider serve this model alone. */
export function selectorOf({ uri }: Model): monaco.languages.LanguageFilter {
  return { scheme: uri.scheme, pattern: uri.fsPath };
}

export function rangeOf(model: Model, { start, end }: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function spanOf(model: Model, range: monaco.Range): Span {
  return {
    start: model.getOffsetAt(range.getStartPosition()),
    end: model.getOffsetAt(range.getEndPosition()),
  };
}
