import type { Span } from '../../worker/protocol.ts';
import { reportFailure, useWorkspace } from '../workspace/store.ts';
import { editTemplate, whenIdle } from '../workspace/sync.ts';
import { monaco, rangeOf, spanOf, type Editor, type Model } from './monaco.ts';

const { Alt, CtrlCmd, Shift } = monaco.KeyMod;
const { DownArrow, KeyA, KeyY, KeyZ, UpArrow } = monaco.KeyCode;

/** The body, or the labelled part, that an offset lies in. */
function storyAt(model: Model, offset: number): Span {
  const regions = useWorkspace.getState().view?.regions ?? [];
  const region = regions.findLast(({ start }) => start <= offset);
  if (!region) return { start: 0, end: regions[0] ? regions[0].start - 1 : model.getValueLength() };
  const { lineNumber } = model.getPositionAt(region.start);
  return { start: model.getOffsetAt({ lineNumber: lineNumber + 1, column: 1 }), end: region.end };
}

/** The commands that have to act on the Word file, because on its text they would lose formatting or be refused. */
export function bindWordKeys(editor: Editor, model: Model): monaco.IDisposable[] {
  const bind = (label: string, keybindings: number[], run: () => void): monaco.IDisposable =>
    editor.addAction({
      id: `galley.${label}`,
      label,
      keybindings,
      keybindingContext: 'editorTextFocus',
      run,
    });

  function selectStory(): void {
    const position = editor.getPosition();
    if (position) editor.setSelection(rangeOf(model, storyAt(model, model.getOffsetAt(position))));
  }

  /** Each move starts from the selection that the one before it has left. */
  let lastMove = Promise.resolve();
  function move(direction: 1 | -1): void {
    lastMove = lastMove.then(whenIdle).then(() => {
      const selection = editor.getSelection();
      if (selection) editTemplate({ kind: 'move', selection: spanOf(model, selection), direction });
    }, reportFailure);
  }

  return [
    bind('Move Paragraph Up', [Alt | UpArrow], () => move(-1)),
    bind('Move Paragraph Down', [Alt | DownArrow], () => move(1)),
    bind('Undo', [CtrlCmd | KeyZ], () => editTemplate({ kind: 'undo' })),
    bind('Redo', [CtrlCmd | KeyY, CtrlCmd | Shift | KeyZ], () => editTemplate({ kind: 'redo' })),
    bind('Select This Part', [CtrlCmd | KeyA], selectStory),
  ];
}
