import type { TemplateView } from '../../worker/protocol.ts';
import { noteCaret } from '../workspace/caret.ts';
import { monaco, rangeOf, type Editor, type Model } from './monaco.ts';

const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;

/** Colours the tags and Word's marks, shows both ends of the section at the caret, and tells the preview what the caret is in. */
export class TemplateDecorations {
  private readonly editor: Editor;
  private readonly model: Model;
  private readonly colours: monaco.editor.IEditorDecorationsCollection;
  private readonly match: monaco.editor.IEditorDecorationsCollection;
  private view: TemplateView | undefined;
  private versionId = 0;

  constructor(editor: Editor, model: Model) {
    this.editor = editor;
    this.model = model;
    this.colours = editor.createDecorationsCollection();
    this.match = editor.createDecorationsCollection();
    editor.onDidChangeCursorPosition(({ reason }) =>
      this.followCaret(reason === monaco.editor.CursorChangeReason.Explicit),
    );
  }

  show(view: TemplateView): void {
    this.colours.set(
      view.decorations.map((decoration) => ({
        range: rangeOf(this.model, decoration),
        options:
          decoration.kind === 'label'
            ? {
                inlineClassName: 'view-label',
                className: 'view-label-line',
                isWholeLine: true,
                stickiness,
              }
            : { inlineClassName: `view-${decoration.kind}`, stickiness },
      })),
    );
    this.view = view;
    this.versionId = this.model.getVersionId();
    this.followCaret(false);
  }

  private followCaret(wasSought: boolean): void {
    const { model, view } = this;
    const position = this.editor.getPosition();
    // After a keystroke the offsets are out of date until the next view arrives.
    if (!view || !position || this.versionId !== model.getVersionId()) return;
    // Behind the page view, the caret is not the user's.
    if (this.editor.getContainerDomNode().closest('[hidden]')) return;
    const section = noteCaret(view, model.getOffsetAt(position), wasSought);
    if (!section) {
      this.match.clear();
      return;
    }
    const { open, close, extent } = section;
    const lines = rangeOf(model, {
      start: extent.start,
      end: Math.max(close.start, extent.end - 1),
    });
    this.match.set([
      ...[open, close].map((end) => ({
        range: rangeOf(model, end),
        options: { className: 'section-match', stickiness },
      })),
      { range: lines, options: { marginClassName: 'section-extent', stickiness } },
    ]);
  }
}
