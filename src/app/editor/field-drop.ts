import { FIELD_DRAG_TYPE, insertField } from '../sidebar/insert.ts';
import type { Editor, monaco } from './monaco.ts';

/** Takes a field that is dragged from the Fields panel. The caret follows the pointer, to show where it will go. */
export function acceptFields(host: HTMLElement, editor: Editor): monaco.IDisposable {
  const controller = new AbortController();
  function follow(event: DragEvent): void {
    const { dataTransfer, clientX, clientY } = event;
    if (!dataTransfer?.types.includes(FIELD_DRAG_TYPE)) return;
    event.preventDefault();
    event.stopPropagation();
    const position = editor.getTargetAtClientPoint(clientX, clientY)?.position;
    if (position) editor.setPosition(position);
    editor.focus();
    if (event.type === 'drop')
      insertField(JSON.parse(dataTransfer.getData(FIELD_DRAG_TYPE)) as string[]);
  }
  for (const type of ['dragover', 'drop'] as const)
    host.addEventListener(type, follow, { capture: true, signal: controller.signal });
  return { dispose: () => controller.abort() };
}
