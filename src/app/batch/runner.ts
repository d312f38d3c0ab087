import type { Remote } from 'comlink';
import type { CheckResult, RunPlan, RunResult, Step } from '../../worker/batch-protocol.ts';
import { SessionClient } from '../../worker/client.ts';
import type { Session } from '../../worker/session.ts';
import type { Project } from '../projects/project.ts';

/** For one step, in milliseconds. A record's loops are stopped well before. */
const TIMEOUT = 180_000;

export interface Progress {
  done: number;
  total: number;
  milliseconds: number;
}

/** Checks and renders a project's records in a worker of its own, so that the page and the preview carry on. */
export class Runner {
  private readonly client = new SessionClient(() => (this.opening = undefined));
  private readonly project: Project;
  private opening: Promise<void> | undefined;

  constructor(project: Project) {
    this.project = project;
  }

  async check(onProgress: (progress: Progress) => void): Promise<CheckResult> {
    await this.call((session) => session.batch.startCheck());
    return this.follow((session) => session.batch.stepCheck(), onProgress);
  }

  async run(
    plan: RunPlan,
    onProgress: (progress: Progress) => void,
  ): Promise<RunResult & { file: Blob }> {
    await this.call((session) => session.batch.startRun(plan));
    // The browser keeps blobs outside the page, and on disk if they are large.
    const pieces: Blob[] = [];
    const result = await this.follow(
      (session) => session.batch.stepRun(),
      onProgress,
      (bytes) => pieces.push(new Blob([bytes])),
    );
    // With a text type, browsers may add an ending of their own to the name.
    return { ...result, file: new Blob(pieces, { type: 'application/octet-stream' }) };
  }

  /** Ends the worker and frees its memory. What is under way rejects; a later call starts anew. */
  stop(): void {
    this.client.stop();
  }

  private async follow<Result>(
    step: (session: Remote<Session>) => Promise<Step<Result>>,
    onProgress: (progress: Progress) => void,
    onBytes?: (bytes: Uint8Array<ArrayBuffer>) => void,
  ): Promise<Result> {
    const startedAt = performance.now();
    for (;;) {
      const { done, total, bytes, result } = await this.call(step);
      if (bytes?.length) onBytes?.(bytes);
      if (result) return result;
      onProgress({ done, total, milliseconds: performance.now() - startedAt });
    }
  }

  private async call<T>(work: (session: Remote<Session>) => Promise<T>): Promise<T> {
    const { template, settings, files, data, schema } = this.project;
    this.opening ??= this.client.call(async (session) => {
      await session.open(template, settings, files);
      await session.setSchema(schema);
      await session.setData(data);
    }, TIMEOUT);
    await this.opening;
    return this.client.call(work, TIMEOUT);
  }
}
