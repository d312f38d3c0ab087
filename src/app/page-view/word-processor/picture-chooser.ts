import type { DocxEditorInstance } from '@docx-editor.dev/core/editor';
import { normalizeImageBytes, useDocxEditor } from '@docx-editor.dev/react';
import { readFile } from '../../projects/files.ts';
import { notify, reportFailure } from '../../workspace/store.ts';

async function insertPicture(editor: DocxEditorInstance, file: File): Promise<void> {
  const picture = normalizeImageBytes((await readFile(file)).bytes);
  if (!picture.ok) {
    notify(
      `${file.name} is damaged, too large, or not a PNG, JPEG or GIF. Choose another picture.`,
    );
    return;
  }
  const { bytes: data, mime, widthPoints, heightPoints } = picture;
  const command = { type: 'insertImage', data, mime, widthPoints, heightPoints } as const;
  const result = await editor.executeImageCommand(command);
  if (!result.ok) notify(`${file.name} could not be inserted here: ${result.reason}`);
  editor.focus();
}

/** Gives a function that asks for a picture and puts it at the caret. */
export function usePictureChooser(): () => void {
  const editor = useDocxEditor();
  return () => {
    const input = document.createElement('input');
    input.type = 'file';
    input.accept = 'image/png,image/jpeg,image/gif';
    input.addEventListener('change', () => {
      const file = input.files?.[0];
      if (editor && file) insertPicture(editor, file).catch(reportFailure);
    });
    input.click();
  };
}
