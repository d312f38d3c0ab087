import { create } from 'zustand';
import type { NamedFile } from '../../../worker/protocol.ts';
import { messageOf, useWorkspace } from '../../workspace/store.ts';
import { whenIdle } from '../../workspace/sync.ts';
import { whenSaved } from '../autosave.ts';
import { replaceKeepingVersion } from '../history.ts';
import { catchUp } from '../other-tabs.ts';
import { fingerprint, type Project } from '../project.ts';
import { reading, writing, type WatchedFile } from '../storage/database.ts';
import { FileWatcher } from './file-watcher.ts';

const INTERVAL = 350;

/** `clash`: the file and the template here have both changed. `paused`: the browser wants consent again. */
export type StepState = 'in-step' | 'clash' | 'paused' | 'missing' | 'unreadable';

export interface Step {
  link: LinkToFile;
  state: StepState;
  /** Why the file is unreadable. */
  reason?: string;
  /** Of the content that was last taken from the file. */
  fingerprint: string;
}

/** Absent while the open project keeps in step with no file. */
export const useStep = create<{ step?: Step }>(() => ({}));

export function findWatched(id: string): Promise<WatchedFile | undefined> {
  return reading((transaction) => transaction.objectStore('watched').get(id)).catch(
    () => undefined,
  );
}

/** Takes a file's content as the open project's template each time it is saved. It never writes to the file. */
export class LinkToFile {
  readonly id: string;
  readonly handle: FileSystemFileHandle;
  private taken: string;
  private readonly watcher: FileWatcher;
  private mayReplaceEdits = false;
  private isStopped = false;

  constructor(watched: WatchedFile) {
    this.id = watched.id;
    this.handle = watched.handle;
    this.taken = watched.fingerprint;
    this.watcher = new FileWatcher(watched.handle);
  }

  async run(): Promise<void> {
    this.show('in-step');
    while (!this.isStopped) {
      const sighting = await this.watcher.look();
      if (sighting.kind === 'missing') this.show('missing');
      if (sighting.kind === 'not-allowed') this.show('paused');
      if (sighting.kind === 'content') {
        // Of two tabs, one takes the change and the other follows it.
        await navigator.locks.request(`galley.watched.${this.id}`, () =>
          this.takeAndShow(sighting.file),
        );
      }
      await new Promise((resolve) => setTimeout(resolve, INTERVAL));
    }
  }

  stop(): void {
    this.isStopped = true;
    useStep.setState({ step: undefined });
  }

  /** Takes the file's content even though the template was edited here. */
  replaceEdits(): void {
    this.mayReplaceEdits = true;
    this.watcher.reset();
  }

  /** Without storage the link lasts until the page is left. */
  async remember(): Promise<void> {
    const watched = { id: this.id, handle: this.handle, fingerprint: this.taken };
    await writing((transaction) => transaction.objectStore('watched').put(watched)).catch(
      () => undefined,
    );
  }

  private show(state: StepState, reason?: string): void {
    const { step } = useStep.getState();
    const isShown =
      step?.state === state && step.reason === reason && step.fingerprint === this.taken;
    if (!this.isStopped && !isShown)
      useStep.setState({ step: { link: this, state, reason, fingerprint: this.taken } });
  }

  private async takeAndShow(file: NamedFile): Promise<void> {
    const { mayReplaceEdits } = this;
    this.mayReplaceEdits = false;
    try {
      const outcome = await this.take(file, mayReplaceEdits);
      if (outcome === 'overtaken') this.watcher.reset();
      else this.show(outcome);
    } catch (error) {
      this.show('unreadable', messageOf(error));
    }
  }

  /** Rejects if the file is no template, as when it is half written. */
  private async take(file: NamedFile, mayReplaceEdits: boolean): Promise<StepState | 'overtaken'> {
    const print = fingerprint(file.bytes);
    if (print === this.taken && !mayReplaceEdits) return 'in-step';
    await catchUp();
    await whenIdle();
    const fromFile = [this.taken, (await findWatched(this.id))?.fingerprint];
    const template = useWorkspace.getState().project?.template;
    const here = template && fingerprint(template.bytes);
    if (here !== print) {
      if (!fromFile.includes(here) && !mayReplaceEdits) return 'clash';
      const next = (current: Project): Project | undefined =>
        current.template === template && !this.isStopped
          ? { ...current, template: file }
          : undefined;
      if (!(await replaceKeepingVersion(this.id, 'file-changed', next))) return 'overtaken';
    }
    this.taken = print;
    await whenSaved();
    if (!this.isStopped) await this.remember();
    return 'in-step';
  }
}
