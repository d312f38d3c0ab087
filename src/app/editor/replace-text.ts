import type { Editor, Model } from './monaco.ts';

/** What is opened or generated comes in as an edit, so undo brings the earlier text back. */
export function replaceText(editor: Editor, model: Model, text: string): void {
  model.pushStackElement();
  model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
  model.pushStackElement();
  editor.setPosition({ lineNumber: 1, column: 1 });
  editor.setScrollTop(0);
}
