/** `?project=letters/welcome.galley` opens a file that the same site hosts. */
import type { NamedFile } from '../../worker/protocol.ts';
import { setMode } from '../shell/mode.ts';
import { announce, messageOf, notify, useWorkspace } from '../workspace/store.ts';
import { canKeepVersion, replaceKeepingVersion } from './history.ts';
import { fingerprint, type Project } from './project.ts';
import { listProjects } from './storage/projects.ts';
import { switchToKept, switchToLastUsed, switchToNew } from './switching.ts';
import { readProjectFile } from './whole-files.ts';

const PARAMETER = 'project';
const TIMEOUT = 30_000;

export function linkedAddress(): string | undefined {
  return new URLSearchParams(location.search).get(PARAMETER)?.trim() || undefined;
}

function resolve(address: string): URL {
  const url = URL.canParse(address, location.href) ? new URL(address, location.href) : undefined;
  if (url?.origin === location.origin && url.protocol === location.protocol) return url;
  throw new Error(
    `The link names ${address}, and Galley opens only projects on its own site. Download the file, and choose Open project in the project menu.`,
  );
}

async function fetchFile(url: URL): Promise<NamedFile> {
  const name = url.pathname.replace(/^.*\//, '').replaceAll('%20', ' ');
  let reason = "the server can't be reached. Check the connection";
  try {
    const signal = AbortSignal.timeout(TIMEOUT);
    const response = await fetch(url, { mode: 'same-origin', cache: 'no-cache', signal });
    if (response.ok) return { name, bytes: new Uint8Array(await response.arrayBuffer()) };
    reason = `the server answered ${response.status}. Check the link with whoever sent it`;
  } catch {
    // The first reason holds.
  }
  throw new Error(`${name} could not be loaded: ${reason}.`);
}

async function readLinked(url: URL, file: NamedFile): Promise<Project> {
  const project = await readProjectFile(file);
  const origin = { url: url.href, file: fingerprint(file.bytes), data: fingerprint(project.data) };
  return { ...project, origin };
}

/** What the user entered stays, with the files that it may name. */
function updated(current: Project, hosted: Project): Project {
  const binds = (hosted.binds ?? current.binds) ? { ...hosted.binds, ...current.binds } : undefined;
  const project = { ...hosted, id: current.id, name: current.name, binds };
  if (fingerprint(current.data) === current.origin?.data) return project;
  const { data, dataRows, hasSampleData } = current;
  const own = current.files.filter(({ name }) => !hosted.files.some((file) => file.name === name));
  return { ...project, data, dataRows, hasSampleData, files: [...hosted.files, ...own] };
}

async function refresh({ id, name, origin }: Project, url: URL): Promise<void> {
  const file = await fetchFile(url);
  if (fingerprint(file.bytes) === origin?.file) return;
  const hosted = await readLinked(url, file);
  if (!(await canKeepVersion(id))) return;
  // It gives way to a keystroke, and is then tried again.
  while (!(await replaceKeepingVersion(id, 'link-changed', (now) => updated(now, hosted)))) {
    if (useWorkspace.getState().project?.id !== id) return;
  }
  announce(
    `"${name}" has a new version, which is now in use. What you entered is kept, and the history has the earlier version.`,
  );
}

/** Once another project is open, a reload should come back to that one. */
function dropLinkOnLeaving(url: URL): void {
  const unsubscribe = useWorkspace.subscribe(({ project }) => {
    if (project?.origin?.url === url.href) return;
    unsubscribe();
    const page = new URL(location.href);
    page.searchParams.delete(PARAMETER);
    history.replaceState(null, '', page);
  });
}

function isReload(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload';
}

/** One address is one project, however often the link is followed. The kept one opens without waiting for the server. */
async function switchToAddress(url: URL): Promise<void> {
  const summaries = await listProjects().catch(() => []);
  const kept = summaries.find(({ origin, deletedAt }) => origin?.url === url.href && !deletedAt);
  const isKept = kept !== undefined && (await switchToKept(kept.id));
  if (!isKept) await switchToNew(await readLinked(url, await fetchFile(url)));
  dropLinkOnLeaving(url);
  const { project } = useWorkspace.getState();
  if (isKept && project) {
    await refresh(project, url).catch((error: unknown) =>
      notify(`This is the copy from your last visit. ${messageOf(error)}`),
    );
  }
}

export async function switchToLinked(address: string): Promise<void> {
  if (!isReload()) setMode('fill-in');
  try {
    await switchToAddress(resolve(address));
  } catch (error) {
    await switchToLastUsed();
    throw error;
  }
}
