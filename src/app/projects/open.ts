import { decodeText, type NamedFile } from '../../worker/protocol.ts';
import { reportFailure, notify, useWorkspace } from '../workspace/store.ts';
import { editData, openProject, whenIdle } from '../workspace/sync.ts';
import { scheduleSave, whenSaved } from './autosave.ts';
import { defaultSettings, newProjectId, withoutEnding, type Project } from './project.ts';
import { firstExample, loadStarter, type Starter } from './starters.ts';
import { deleteProject, listProjects, loadProject } from './storage.ts';

async function readFile(file: File): Promise<NamedFile> {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    throw new Error(`${file.name} can't be read. If it is a folder, choose the files in it.`, {
      cause: error,
    });
  }
}

/** The project that is left stays under Recent, unless it is an example that nobody changed. */
async function switchTo(project: Project, isNew: boolean): Promise<void> {
  const previous = await openProject(project);
  if (isNew) scheduleSave(project);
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

/** A template becomes a new project, with the given data or else the data that is open. */
async function switchToTemplate(file: File, json: string | undefined): Promise<void> {
  const template = await readFile(file);
  const current = useWorkspace.getState().project;
  const settings = current?.template.name === file.name ? current.settings : defaultSettings;
  const data = json ?? current?.data ?? '{}';
  await switchTo(
    {
      id: newProjectId(),
      name: withoutEnding(file.name),
      template,
      data,
      settings,
      isUntouched: false,
    },
    true,
  );
}

/** If either file is refused, everything stays as it was. */
export function openFiles({ template, data }: { template?: File; data?: File }): Promise<void> {
  return inTurn(async () => {
    const json = data && decodeText(await readFile(data)).text;
    if (template) await switchToTemplate(template, json);
    else if (json !== undefined) editData(json);
  });
}

export function openDroppedFiles(files: File[]): void {
  const dataFiles = files.filter((file) => /\.jsonc?$/i.test(file.name));
  const templates = files.filter((file) => !dataFiles.includes(file));
  if (templates.length > 1 || dataFiles.length > 1) {
    notify('Drop one template and one JSON file at a time.');
    return;
  }
  void openFiles({ template: templates[0], data: dataFiles[0] });
}
