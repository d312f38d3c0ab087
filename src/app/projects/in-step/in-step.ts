/** Starts and stops keeping the open project's template in step with a file on disk. */
import { reportFailure, useWorkspace } from '../../workspace/store.ts';
import { readFile } from '../files.ts';
import { canKeepVersion } from '../history.ts';
import { switchToTemplate } from '../open.ts';
import { fingerprint } from '../project.ts';
import { writing } from '../storage/database.ts';
import { inTurn } from '../turns.ts';
import { canWatchFiles, pickTemplate } from './file-access.ts';
import { findWatched, LinkToFile, useStep } from './link-to-file.ts';

function currentLink(): LinkToFile | undefined {
  return useStep.getState().step?.link;
}

async function resumeFor(id: string): Promise<void> {
  const watched = await findWatched(id);
  if (watched && useWorkspace.getState().project?.id === id && !currentLink())
    void new LinkToFile(watched).run();
}

export function watchFilesOfProjects(): void {
  if (!canWatchFiles()) return;
  useWorkspace.subscribe(({ project }, previous) => {
    if (!project || project.id === previous.project?.id) return;
    currentLink()?.stop();
    void resumeFor(project.id);
  });
}

/** A file with the template's name belongs to the open project. Any other starts a new one. */
async function linkTo(handle: FileSystemFileHandle): Promise<void> {
  const file = await readFile(await handle.getFile());
  if (useWorkspace.getState().project?.template.name !== file.name) await switchToTemplate(file);
  const { project } = useWorkspace.getState();
  if (!project) return;
  // Where the two differ, neither is known to be the newer, so the link starts with that question.
  const isSame = fingerprint(project.template.bytes) === fingerprint(file.bytes);
  const link = new LinkToFile({
    id: project.id,
    handle,
    fingerprint: isSame ? fingerprint(file.bytes) : '',
  });
  currentLink()?.stop();
  void link.run();
  await link.remember();
}

export async function keepInStep(): Promise<void> {
  const handle = await pickTemplate().catch(reportFailure);
  if (handle) await inTurn(() => linkTo(handle));
}

export async function stopKeepingInStep(link: LinkToFile): Promise<void> {
  link.stop();
  await writing((transaction) => transaction.objectStore('watched').delete(link.id)).catch(
    () => undefined,
  );
}

/** The edits made here go into the history. */
export function takeFileOverEdits(link: LinkToFile): Promise<void> {
  return inTurn(async () => {
    if (await canKeepVersion(link.id)) link.replaceEdits();
  });
}

/** The browser asks only in answer to a click. */
export async function resumeKeepingInStep(link: LinkToFile): Promise<void> {
  await link.handle.requestPermission({ mode: 'read' }).catch(reportFailure);
}
