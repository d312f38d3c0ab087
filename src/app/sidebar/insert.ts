import type { ReferenceEntry } from '../../worker/protocol.ts';
import { kindOfFile } from '../projects/files.ts';
import { editors } from '../workspace/editors.ts';
import { reportFailure, useWorkspace } from '../workspace/store.ts';
import { askAndAct, editTemplate } from '../workspace/sync.ts';

/** What a dragged field carries: its path, as JSON. */
export const FIELD_DRAG_TYPE = 'application/x-galley-field';

/** Puts the tag for a field at the template's caret. */
export function insertField(path: string[], asTable = false): void {
  const editor = editors.get('template');
  if (!editor) return;
  const offset = editor.selection().start;
  askAndAct(
    async (session) => session.insertion(path, offset, asTable),
    (insertion) => {
      if (insertion && 'rows' in insertion)
        editTemplate({ kind: 'table', offset, rows: insertion.rows });
      else if (insertion) editor.type(insertion);
    },
  ).catch(reportFailure);
}

function inDelimiters(inside: string): string {
  return (useWorkspace.getState().project?.settings.delimiters ?? '{ }').replace(' ', () => inside);
}

export function insertQrPlaceholder(inside: string): void {
  const tag = inDelimiters(inside);
  const offset = editors.get('template')?.selection().start ?? 0;
  askAndAct(
    (session) => session.qrPlaceholder(tag),
    (png) => editTemplate({ kind: 'qr-placeholder', offset, tag, png }),
  ).catch(reportFailure);
}

export function insertFileTag(name: string): void {
  const sign = { template: '?include ', picture: '%', other: '?insert ' }[kindOfFile(name)];
  editors.get('template')?.type({ text: inDelimiters(sign + JSON.stringify(name)) });
}

export function insertSnippet({ snippet, placeholder }: ReferenceEntry): void {
  const [text = '', after] = snippet.split('…');
  editors.get('template')?.type({ text, after, placeholder });
}
