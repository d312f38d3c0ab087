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
import type { QueryOutcome, TableFileSummary } from '../../worker/querying.ts';
import type { Project } from '../projects/project.ts';

export type JsonSource = 'data' | 'schema';

export interface Message {
  text: string;
  /** It tells of something that went well, and goes by itself. */
  isNews?: boolean;
  action?: { label: string; run: () => unknown };
}

export interface WorkspaceState {
  project?: Project;
  /** Goes up each time a project is opened, so that editors and the preview start afresh. */
  openCount: number;
  /** Always for the text that the editor holds: it is not updated while edits are under way. */
  view?: TemplateView;
  data: DataSummary;
  fields: FieldNode[];
  /** While a query gives the data: the last of each thing that it gave. */
  queried?: Omit<QueryOutcome, 'diagnostics'>;
  tables: TableFileSummary[];
  jsonTab: JsonSource | 'query';
  sideTab: 'fields' | 'tags' | 'files' | 'outline';
  record: number;
  /** `startedAt` is when work on it began, by `performance.now()`. */
  preview?: { content: Preview; startedAt: number; openCount: number };
  renderTime?: number;
  diagnostics: Diagnostic[];
  /** The last round was stopped, so `diagnostics` may be out of date. */
  isUnchecked?: boolean;
  saveState: 'saved' | 'saving' | 'failed';
  notice?: Message;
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
  tables: [],
  jsonTab: 'data',
  sideTab: 'fields',
  record: 0,
  diagnostics: [],
  saveState: 'saved',
}));

/** Tells of something that went wrong, until it is dismissed. */
export function notify(text: string, action?: Message['action']): void {
  useWorkspace.setState({ notice: { text, action } });
}

export function announce(text: string, action?: Message['action']): void {
  useWorkspace.setState({ notice: { text, action, isNews: true } });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function reportFailure(error: unknown): void {
  notify(messageOf(error));
}

export function reveal({ source, start, end }: Place): void {
  // An editor in a hidden tab can't take the focus.
  if (source !== 'template') flushSync(() => useWorkspace.setState({ jsonTab: source }));
  useWorkspace.setState({ reveal: { source, start, end } });
}
