/** Where someone who starts to write expects the caret. */
import { isFromBlank } from '../projects/starters.ts';
import { useWorkspace } from '../workspace/store.ts';
import { monaco, type Editor, type Model } from './monaco.ts';

/** Before the labelled parts of a Word template. Other templates have none. */
function endOfBody(model: Model): monaco.Position | undefined {
  const [first] = useWorkspace.getState().view?.regions ?? [];
  return first && model.getPositionAt(first.start - 1);
}

/** A new template can be typed in at once, after what it starts with. */
export function focusIfNew(editor: Editor, model: Model): void {
  const { project } = useWorkspace.getState();
  if (!project?.isUntouched || !isFromBlank(project)) return;
  const { lineNumber } = model.getPositionAt(model.getValue().lastIndexOf('}'));
  const afterLastTag = { lineNumber, column: model.getLineMaxColumn(lineNumber) };
  editor.setPosition(endOfBody(model) ?? afterLastTag);
  editor.focus();
}

/** A click in the space below a short template is meant for its body, and not for the empty footer that ends it. */
export function leadClicksToBody(editor: Editor, model: Model): monaco.IDisposable {
  return editor.onMouseUp(({ target }) => {
    const isBelow =
      target.type === monaco.editor.MouseTargetType.CONTENT_EMPTY && target.detail.isAfterLines;
    const endsEmpty = model.getLineLength(model.getLineCount()) === 0;
    if (!isBelow || !endsEmpty || !editor.getSelection()?.isEmpty()) return;
    const end = endOfBody(model);
    if (end && editor.getVisibleRanges().some((range) => range.containsPosition(end)))
      editor.setPosition(end);
  });
}
