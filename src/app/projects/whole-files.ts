/** Files that hold a whole project: .galley files and AOP requests. */
import type { PortableProject, ReadRequest } from '../../worker/project-files.ts';
import type { NamedFile } from '../../worker/protocol.ts';
import { setMode } from '../shell/mode.ts';
import { useWorkspace } from '../workspace/store.ts';
import { askAboutFiles } from '../workspace/sync.ts';
import { showDialog } from './dialogs/shown.ts';
import { readFile } from './files.ts';
import { newProjectId, type Project } from './project.ts';
import { switchToNew } from './switching.ts';

function toProject(portable: PortableProject): Project {
  const settings = { ...portable.settings, allowRemote: false };
  return { ...portable, settings, id: newProjectId(), isUntouched: false };
}

export async function readProjectFile(file: NamedFile): Promise<Project> {
  return toProject(await askAboutFiles(({ projectFiles }) => projectFiles.read(file)));
}

export async function switchToProjectFile(file: File): Promise<void> {
  await switchToNew(await readProjectFile(await readFile(file)));
  setMode('fill-in');
}

/** Nothing if the file is not a request. */
export async function readRequest(file: File): Promise<ReadRequest | undefined> {
  if (!/\.jsonc?$/i.test(file.name)) return undefined;
  const read = await readFile(file);
  return askAboutFiles(({ projectFiles }) => projectFiles.readRequest(read));
}

/** `given` takes the place of the request's template. With neither, the user is asked for one. */
export async function switchToRequest(request: ReadRequest, given?: NamedFile): Promise<void> {
  const { notes, template: own, ...rest } = request;
  const template = given ?? own;
  if (!template) {
    showDialog({
      kind: 'request-template',
      request,
      open: useWorkspace.getState().project?.template,
    });
    return;
  }
  await switchToNew(toProject({ ...rest, template }));
  if (notes.length > 0) showDialog({ kind: 'request-notes', notes });
}
