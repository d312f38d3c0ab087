import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type {
  DataSummary,
  Diagnostic,
  FieldNode,
  Place,
  Preview,
  Span,
  TemplateView,
} from '../../worker/protocol.ts';
import type { Project } from '../projects/project.ts';

export type JsonSource = 'data' | 'schema';

export interface WorkspaceState {
  project?: Project;
  /** Goes up each time a project is opened, so that editors and the preview start afresh. */
  openCount: number;
  /** Always for the text that the editor holds: it is not updated while edits are under way. */
  view?: TemplateView;
  data: DataSummary;
  fields: FieldNode[];
  jsonTab: JsonSource;
  sideTab: 'fields' | 'tags' | 'files' | 'outline';
  record: number;
  /** `startedAt` is when work on it began, by `performance.now()`. */
  preview?: { content: Preview; startedAt: number; openCount: number };
  renderTime?: number;
  diagnostics: Diagnostic[];
  /** The last round was stopped, so `diagnostics` may be out of date. */
  isUnchecked?: boolean;
  saveState: 'saved' | 'saving' | 'failed';
  /** Something that went wrong, shown until it is dismissed. */
  notice?: string;
  /** Why the last edit was refused. An object, so that the same reason can be given twice. */
  refusal?: { reason: string };
  /** What the section at the caret covers. */
  sectionSummary?: string;
  /** A place that its editor should show and select. */
  reveal?: Place;
  /** The tag or section at the caret. `wasSought` says that the caret was moved there, not typed there. */
  atCaret?: Span & { wasSought: boolean };
}

export const useWorkspace = create<WorkspaceState>(() => ({
  openCount: 0,
  data: { recordNames: [''], isBroken: false },
  fields: [],
  jsonTab: 'data',
  sideTab: 'fields',
  record: 0,
  diagnostics: [],
  saveState: 'saved',
}));

export function notify(notice: string): void {
  useWorkspace.setState({ notice });
}

export function reportFailure(error: unknown): void {
  notify(error instanceof Error ? error.message : String(error));
}

export function reveal({ source, start, end }: Place): void {
  // An editor in a hidden tab can't take the focus.
  if (source !== 'template') flushSync(() => useWorkspace.setState({ jsonTab: source }));
  useWorkspace.setState({ reveal: { source, start, end } });
}
