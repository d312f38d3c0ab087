import { decodeText, type Source } from '../../worker/protocol.ts';
import { importData } from '../import/import-data.ts';
import { reportFailure, notify, useWorkspace } from '../workspace/store.ts';
import { editJson, openProject, whenIdle } from '../workspace/sync.ts';
import { scheduleSave, whenSaved } from './autosave.ts';
import { addFiles, kindOfFile, readFile } from './files.ts';
import { defaultSettings, newProjectId, withoutEnding, type Project } from './project.ts';
import { firstExample, loadStarter, type Starter } from './starters.ts';
import { deleteProject, listProjects, loadProject } from './storage.ts';

/** The project that is left stays under Recent, unless it is an example that nobody changed. */
async function switchTo(project: Project, isNew: boolean, mayInventData = false): Promise<void> {
  const previous = await openProject(project, mayInventData);
  if (isNew) scheduleSave(useWorkspace.getState().project ?? project);
  if (previous?.isUntouched && previous.id !== project.id) {
    await whenSaved();
    await deleteProject(previous.id, true).catch(() => undefined);
  }
}

/** Openings happen one at a time, in the order asked for, and report their own failures. */
let lastOpening = Promise.resolve();

function inTurn(open: () => Promise<void>): Promise<void> {
  return (lastOpening = lastOpening.then(open).catch(reportFailure));
}

async function switchToLastUsed(): Promise<void> {
  const [summary] = await listProjects().catch(() => []);
  try {
    const project = summary && (await loadProject(summary.id));
    if (project) {
      await switchTo(project, false);
      return;
    }
  } catch (error) {
    reportFailure(error);
  }
  await switchTo(await loadStarter(firstExample), true);
}

export function openLastUsed(): Promise<void> {
  return inTurn(switchToLastUsed);
}

export function openStarter(starter: Starter): Promise<void> {
  return inTurn(async () => switchTo(await loadStarter(starter), true));
}

export function openRecent(id: string): Promise<void> {
  return inTurn(async () => {
    const project = await loadProject(id);
    if (project) await switchTo(project, false);
    else notify('That project was deleted in another tab.');
  });
}

export function deleteOpenProject(): Promise<void> {
  return inTurn(async () => {
    await whenIdle();
    await whenSaved();
    const { project } = useWorkspace.getState();
    if (project) await deleteProject(project.id);
    await switchToLastUsed();
  });
}

/** A template becomes a new project, with the given data, else the user's data that is open, else sample data. */
async function switchToTemplate(
  file: File,
  data: string | undefined,
  schema: string | undefined,
): Promise<void> {
  const template = await readFile(file);
  const current = useWorkspace.getState().project;
  // An example's files go with the example, but not with a new version of its template.
  const keepsFiles = current && (!current.hasSampleData || current.template.name === file.name);
  const project = {
    id: newProjectId(),
    name: withoutEnding(file.name),
    template,
    data: data ?? current?.data ?? '{}',
    schema: schema ?? current?.schema ?? '',
    hasSampleData: data === undefined && (current?.hasSampleData ?? true),
    settings: current?.template.name === file.name ? current.settings : defaultSettings,
    files: keepsFiles ? current.files : [],
    isUntouched: false,
  };
  const hasNoData = data === undefined && (project.hasSampleData || /^[\s{}]*$/.test(project.data));
  await switchTo(project, true, hasNoData);
  if (schema !== undefined) editJson('schema', schema);
}

type Files = Partial<Record<Source, File>>;

/** If any of the files is refused, everything stays as it was. */
export function openFiles(files: Files): Promise<void> {
  return inTurn(async () => {
    if (files.data && !files.template && !files.schema) {
      await importData(files.data);
      return;
    }
    const data = files.data && decodeText(await readFile(files.data)).text;
    const schema = files.schema && decodeText(await readFile(files.schema)).text;
    if (files.template) {
      await switchToTemplate(files.template, data, schema);
      return;
    }
    if (schema !== undefined) editJson('schema', schema);
    if (data !== undefined) editJson('data', data);
    useWorkspace.setState({ jsonTab: data === undefined ? 'schema' : 'data' });
  });
}

function sourceOf({ name }: File): Source {
  if (!/\.jsonc?$/i.test(name)) return 'template';
  return /schema\.jsonc?$/i.test(name) ? 'schema' : 'data';
}

export function openDroppedFiles(all: File[]): void {
  const pictures = all.filter(({ name }) => kindOfFile(name) === 'picture');
  const dropped = all.filter((file) => !pictures.includes(file));
  const files: Files = Object.fromEntries(dropped.map((file) => [sourceOf(file), file]));
  if (Object.keys(files).length < dropped.length)
    notify('Drop one template, one JSON file of data and one schema.json at a time.');
  else if (dropped.length > 0) void openFiles(files);
  if (pictures.length > 0) void inTurn(() => addFiles(pictures));
}
