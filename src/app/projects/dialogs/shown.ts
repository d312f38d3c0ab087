import { create } from 'zustand';
import type { ReadRequest } from '../../../worker/project-files.ts';
import type { NamedFile } from '../../../worker/protocol.ts';

export type ShownDialog =
  | { kind: 'projects' | 'gallery' }
  | { kind: 'history'; id: string }
  | { kind: 'rename'; id: string; name: string; returnsToList?: boolean }
  | { kind: 'request-notes'; notes: string[] }
  | { kind: 'request-template'; request: ReadRequest; open?: NamedFile };

export const useShownDialog = create<{ shown?: ShownDialog }>(() => ({}));

export function showDialog(shown: ShownDialog): void {
  useShownDialog.setState({ shown });
}

export function closeDialog(): void {
  useShownDialog.setState({ shown: undefined });
}
