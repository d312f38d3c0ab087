import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { percentile } from '../statistics.ts';
import { checkOutput } from './check.ts';
import type { Turn } from './contestant.ts';
import { dataOf } from './data.ts';
import { expectedParagraphs, templateOf } from './documents.ts';
import { engines, type EngineName } from './engines.ts';
import { jobs, type Job, type JobName } from './jobs.ts';

export const MOST_SECONDS = 30;
/** The first half of an engine's turns warm it up. */
const TURNS = 8;
/** An engine that has used this much time has no further turn. */
const ENOUGH_MILLISECONDS = 8000;

export interface Result {
  engine: EngineName;
  /** Absent if a turn took too long, or the engine ran out of memory. */
  figures?: {
    median: number;
    /** The median of the first turn, before Node has optimised the engine's code. */
    atFirst: number;
    runs: number;
    peakBytes: number;
    outputBytes: number;
  };
}

interface Contestant {
  engine: EngineName;
  child: ChildProcess;
  turns: Turn[];
  hasFailed: boolean;
}

async function start(engine: EngineName, jobName: JobName, folder: string): Promise<Contestant> {
  const template = await templateOf(jobs[jobName].kind, engines[engine].dialect);
  writeFileSync(join(folder, `${engine}.template`), template);
  const child = fork(new URL('./contestant.ts', import.meta.url), [engine, jobName, folder]);
  await once(child, 'message', { signal: AbortSignal.timeout(MOST_SECONDS * 1000) });
  return { engine, child, turns: [], hasFailed: false };
}

async function giveTurn(contestant: Contestant): Promise<void> {
  const { child, turns, hasFailed } = contestant;
  const used = turns.flatMap(({ times }) => times).reduce((sum, time) => sum + time, 0);
  if (hasFailed || used > ENOUGH_MILLISECONDS) return;
  child.send('go');
  try {
    const signal = AbortSignal.timeout(MOST_SECONDS * 1000);
    const [turn] = (await once(child, 'message', { signal })) as [Turn];
    turns.push(turn);
  } catch {
    // An engine that threw is a fault of the benchmark, not a slow engine.
    if (child.exitCode === 1) throw new Error(`${contestant.engine} failed`);
    contestant.hasFailed = true;
    child.kill('SIGKILL');
  }
}

function resultOf({ engine, turns, hasFailed }: Contestant, job: Job, folder: string): Result {
  if (hasFailed) return { engine };
  let outputBytes = 0;
  for (let serial = 0; serial < job.documents; serial++) {
    const output = readFileSync(join(folder, `${engine}.${serial}`));
    checkOutput(engine, output, expectedParagraphs(job.kind, dataOf(job.rows, serial)));
    outputBytes += output.length;
  }
  const warmTurns = turns.slice(Math.floor(turns.length / 2));
  const times = warmTurns.flatMap((turn) => turn.times);
  const peakBytes = turns.at(-1)?.peakBytes ?? 0;
  return {
    engine,
    figures: {
      median: percentile(times, 0.5),
      atFirst: percentile(turns[0]?.times ?? [], 0.5),
      runs: times.length,
      peakBytes,
      outputBytes,
    },
  };
}

/** The engines take turns, so that all meet the same machine. */
export async function contest(jobName: JobName): Promise<Result[]> {
  const job = jobs[jobName];
  const folder = mkdtempSync(join(tmpdir(), 'galley-bench-'));
  const contestants: Contestant[] = [];
  try {
    for (const engine of Object.keys(engines) as EngineName[])
      contestants.push(await start(engine, jobName, folder));
    for (let turn = 0; turn < TURNS; turn++)
      for (const contestant of contestants) await giveTurn(contestant);
    return contestants.map((contestant) => resultOf(contestant, job, folder));
  } finally {
    for (const { child } of contestants) child.kill('SIGKILL');
    rmSync(folder, { recursive: true });
  }
}
