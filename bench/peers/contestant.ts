/** A process that does one job with one engine, a turn for each message, so that its peak memory is that engine's. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataOf } from './data.ts';
import { engines, type EngineName } from './engines.ts';
import { jobs, type JobName } from './jobs.ts';

export interface Turn {
  times: number[];
  peakBytes: number;
}

const TURN_MILLISECONDS = 500;

const [engineName, jobName, folder] = process.argv.slice(2) as [EngineName, JobName, string];
const job = jobs[jobName];
const records = Array.from({ length: job.documents }, (_item, serial) => dataOf(job.rows, serial));
const template = readFileSync(join(folder, `${engineName}.template`));
const compile = await engines[engineName].load(template, folder);

async function doJob(): Promise<Uint8Array[]> {
  const render = await compile();
  const outputs: Uint8Array[] = [];
  for (const record of records) outputs.push(await render(record));
  return outputs;
}

/** Repeats the job until a turn's time is used up. */
async function takeTurn(): Promise<Turn> {
  const times: number[] = [];
  const end = performance.now() + TURN_MILLISECONDS;
  let outputs: Uint8Array[];
  do {
    const start = performance.now();
    outputs = await doJob();
    times.push(performance.now() - start);
  } while (performance.now() < end);
  for (const [serial, bytes] of outputs.entries())
    writeFileSync(join(folder, `${engineName}.${serial}`), bytes);
  return { times, peakBytes: process.resourceUsage().maxRSS * 1024 };
}

process.on('message', () => void takeTurn().then((turn) => process.send?.(turn)));
process.send?.('ready');
