/** What the user changes of the open project, other than its template. Each change is saved and sent to the worker. */
import {
  usesQuery,
  type NamedFile,
  type QueryParts,
  type Settings,
} from '../../worker/protocol.ts';
import type { Occasion } from '../projects/storage/database.ts';
import { rememberRecord } from './last-record.ts';
import { useWorkspace, type JsonSource } from './store.ts';
import { changeProject } from './send-changes.ts';
import { scheduleRound } from './sync.ts';

const { getState, setState } = useWorkspace;

/** Whoever gives the project data means to use it. */
function queryAside(): QueryParts {
  const { project } = getState();
  return project && usesQuery(project) ? { isQueryOff: true } : {};
}

export function changeQuery(changes: QueryParts, occasion?: Occasion): void {
  changeProject(changes, occasion);
  scheduleRound();
}

/** With `keepsVersion`, the state before can be restored from the history. */
export function editJson(
  source: JsonSource,
  text: string,
  { isSample = false, keepsVersion = false } = {},
): void {
  const changes =
    source === 'data' ? { data: text, hasSampleData: isSample, ...queryAside() } : { schema: text };
  changeProject(changes, keepsVersion ? source : undefined);
  scheduleRound();
}

export function replaceSchema(schema: string): void {
  changeProject({ schema }, 'schema');
  setState({ jsonTab: 'schema' });
  scheduleRound();
}

/** Puts other data in the place of all that the project has. */
export function replaceData(data: string, dataRows?: number[]): void {
  changeProject({ data, dataRows, hasSampleData: false, ...queryAside() }, 'data');
  setState({ jsonTab: 'data' });
  showRecord(0);
}

export function changeSettings(changes: Partial<Settings>): void {
  const { project } = getState();
  if (project) changeProject({ settings: { ...project.settings, ...changes } });
  scheduleRound();
}

export function changeFiles(files: NamedFile[]): void {
  const losesFile = getState().project?.files.some((file) => !files.includes(file));
  changeProject({ files }, losesFile ? 'files' : undefined);
  scheduleRound();
}

export function showRecord(record: number): void {
  const { project } = getState();
  if (project) rememberRecord(project.id, record);
  setState({ record });
  scheduleRound();
}
