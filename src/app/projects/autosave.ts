import { create } from 'zustand';
import { held } from '../workspace/held-edit.ts';
import { isLargeText } from '../workspace/large-text.ts';
import { notify, useWorkspace } from '../workspace/store.ts';
import { copyOf, type Project } from './project.ts';
import type { Occasion } from './storage/database.ts';
import { askForPersistence } from './storage/persistence.ts';
import { saveProject, storedData } from './storage/projects.ts';

/** `newer` means that a later release has taken the database over. */
export type StorageFault = 'full' | 'newer' | 'unavailable';

interface Save {
  project: Project;
  /** Keeps the state before it as a version. */
  occasion?: Occasion;
  /** It is tried again when its project changes. */
  fault?: StorageFault;
}

/** In milliseconds. Writing megabytes after every key would hold up the typing. */
const REST_BEFORE_LARGE_DATA = 700;

/** In order. A save stays here until it is written, so that failed ones are not lost. */
let waiting: Save[] = [];
let underWay: Save | undefined;
let saving: Promise<void> | undefined;

/** Why some work is not stored. */
export const useStorageFault = create<{ fault?: StorageFault }>(() => ({}));

function savesOf(id: string): Save[] {
  return waiting.filter(({ project }) => project.id === id);
}

export function discardSaves(id: string): void {
  waiting = waiting.filter(({ project }) => project.id !== id);
  if (!saving) publishState();
}

/** Keeps both tabs' work when they have changed the same project. */
function continueAsCopy({ id, name }: Project): void {
  const saves = savesOf(id);
  const [first] = saves;
  if (!first) return;
  const copy = copyOf(first.project);
  const identity = { id: copy.id, name: copy.name, origin: undefined };
  for (const save of saves) save.project = { ...save.project, ...identity };
  const { project } = useWorkspace.getState();
  if (project?.id === id) useWorkspace.setState({ project: { ...project, ...identity } });
  notify(`"${name}" was changed in another tab, so your changes here are saved as "${copy.name}".`);
}

/** A later state takes the place of one that failed, since it may be small enough. */
function noteFailure(save: Save, error: unknown): void {
  const [, next] = savesOf(save.project.id);
  if (next) {
    next.occasion ??= save.occasion;
    waiting = waiting.filter((other) => other !== save);
    return;
  }
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') save.fault = 'full';
  else save.fault = name === 'VersionError' ? 'newer' : 'unavailable';
}

function publishState(): void {
  const fault = waiting.find((save) => save.fault)?.fault;
  if (fault !== useStorageFault.getState().fault) useStorageFault.setState({ fault });
  const usual = held.edit ? 'saving' : 'saved';
  useWorkspace.setState({ saveState: fault ? 'failed' : usual });
}

function nextSave(): Save | undefined {
  return waiting.find(({ fault }) => !fault);
}

function bringsLargeData({ id, data }: Project): boolean {
  return isLargeText(data) && data !== storedData(id);
}

async function saveWaiting(): Promise<void> {
  for (let next; (next = nextSave());) {
    if (bringsLargeData(next.project))
      await new Promise((resolve) => setTimeout(resolve, REST_BEFORE_LARGE_DATA));
    const save = (underWay = nextSave());
    if (!save) break;
    try {
      if (await saveProject(save.project, save.occasion))
        waiting = waiting.filter((other) => other !== save);
      else continueAsCopy(save.project);
    } catch (error) {
      noteFailure(save, error);
    }
    underWay = undefined;
  }
  saving = undefined;
  publishState();
}

function start(): void {
  if (nextSave()) saving ??= saveWaiting();
}

/** Saves at once, but for large data. What changes during a write is written right after it. */
export function scheduleSave(project: Project, occasion?: Occasion): void {
  const last = savesOf(project.id).at(-1);
  if (last) last.fault = undefined;
  if (last && last !== underWay && !occasion) last.project = project;
  else waiting.push({ project, occasion });
  if (useWorkspace.getState().saveState === 'saved') useWorkspace.setState({ saveState: 'saving' });
  if (!project.isUntouched) askForPersistence();
  start();
}

export function retrySaving(): void {
  for (const save of waiting) save.fault = undefined;
  start();
}

/** Also resolves when saving has failed. */
export async function whenSaved(): Promise<void> {
  await saving;
}

/** The newest state of each project that is not stored yet. */
export function unsavedProjects(): Project[] {
  return [...new Map(waiting.map(({ project }) => [project.id, project])).values()];
}

export function unsavedState(id: string): Project | undefined {
  return savesOf(id).at(-1)?.project;
}

export function hasWaitingWork(): boolean {
  return waiting.some(({ project }) => !project.isUntouched);
}
