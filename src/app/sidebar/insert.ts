import { placeholderStyles, type ReferenceEntry } from '../../worker/protocol.ts';
import { kindOfFile } from '../projects/files.ts';
import { editors } from '../workspace/editors.ts';
import { notify, reportFailure, useWorkspace } from '../workspace/store.ts';
import { askAndAct, editTemplate } from '../workspace/sync.ts';

/** What a dragged field carries: its path, as JSON. */
export const FIELD_DRAG_TYPE = 'application/x-galley-field';

const NEEDS_BRACES = 'A placeholder can’t show this. Choose Convert to braces, above the problems.';

function usesPlaceholders(): boolean {
  return placeholderStyles.includes(useWorkspace.getState().project?.settings.delimiters ?? '{ }');
}

/** Puts the tag for a field at the template's caret. */
export function insertField(path: string[], asTable = false): void {
  const editor = editors.get('template');
  if (!editor) return;
  // The page view knows the caret's offset only once the worker has its edits.
  askAndAct(
    async (session) => session.assisting.insertion(path, editor.selection().start, asTable),
    (insertion) => {
      if (insertion && 'rows' in insertion)
        editTemplate({ kind: 'table', offset: editor.selection().start, rows: insertion.rows });
      else if (insertion) editor.type(insertion);
      else if (usesPlaceholders()) notify(NEEDS_BRACES);
    },
  ).catch(reportFailure);
}

function inDelimiters(inside: string): string {
  return (useWorkspace.getState().project?.settings.delimiters ?? '{ }').replace(' ', () => inside);
}

export function insertQrPlaceholder(inside: string): void {
  const tag = inDelimiters(inside);
  const offset = (): number => editors.get('template')?.selection().start ?? 0;
  askAndAct(
    (session) => session.assisting.qrPlaceholder(tag),
    (png) => editTemplate({ kind: 'qr-placeholder', offset: offset(), tag, png }),
  ).catch(reportFailure);
}

export function insertFileTag(name: string): void {
  const kind = kindOfFile(name);
  if (kind === 'font') return;
  const sign = { template: '?include ', picture: '%', pdf: '?pdfinclude ', other: '?insert ' }[
    kind
  ];
  if (usesPlaceholders()) notify(NEEDS_BRACES);
  else editors.get('template')?.type({ text: inDelimiters(sign + JSON.stringify(name)) });
}

/** The tag at the caret and its sample data in the shown record, as one step of undo. */
async function insertWithSample({ name, snippet, placeholder }: ReferenceEntry): Promise<void> {
  const editor = editors.get('template');
  if (!editor) return;
  const { linkUndo } = await import('../editor/linked-undo.ts');
  await askAndAct(
    async (session) => session.assisting.sampleSnippet(name, useWorkspace.getState().record),
    (sample) => {
      if (!sample) {
        editor.type({ text: snippet, placeholder });
        return;
      }
      const { field, data, schema } = sample;
      const text = snippet.replace(placeholder, field);
      linkUndo({ template: [{ ...editor.selection(), text }], data, schema });
      editors.get('data')?.apply(data);
      if (schema.length > 0) editors.get('schema')?.apply(schema);
      editor.type({ text });
    },
  );
}

export function insertSnippet(entry: ReferenceEntry): void {
  const { snippet, placeholder, hasSample } = entry;
  if (hasSample) return void insertWithSample(entry).catch(reportFailure);
  const [text = '', after] = snippet.split('…');
  editors.get('template')?.type({ text, after, placeholder });
}
